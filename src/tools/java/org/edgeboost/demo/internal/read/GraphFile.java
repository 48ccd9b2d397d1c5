package org.edgeboost.demo.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** Reads a graph from a file, whose content says which format it has. */
public final class GraphFile {
  /** Formats are known by their start, which may lie below a long comment. */
  private static final int HEAD = 20_000;

  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?i)\\s*+(\\{\\s*(\"|$)|\\[\\s*([\\[{]|$)|(strict\\s+)?(di)?graph\\b[^\\[\\n,;\\t]*\\{|dl[\\s,]+n\\s*=|nodedef>|(c\\h.*\\R)*+p\\h+(edge|col|sp)\\h+\\d|\\(tlp\\s)",
          Pattern.MULTILINE);

  /** Formats whose lines would pass for edges, and give another graph. */
  private static final Pattern OTHER_ENDING = Pattern.compile("(?i).*\\.(adjlist|lgl|dot|gv|gw)");

  private GraphFile() {}

  /**
   * Reads a file, and tells {@code notes} of each judgement that the user may want to overrule.
   *
   * @throws Refusal where the file is broken or ambiguous
   */
  public static EdgeList read(Path file, Dialect dialect, Consumer<String> notes) {
    Archive.Entry entry = Archive.choose(Archive.unpack(file), dialect.entry(), notes);
    EdgeList list = read(entry, dialect, notes);
    SuspectNames.note(list.names(), notes);
    return list;
  }

  private static EdgeList read(Archive.Entry entry, Dialect dialect, Consumer<String> notes) {
    if (dialect.charset() == null && Xml.declaresCodePage(entry.bytes())) {
      return Xml.read(entry.bytes()).toEdgeList(dialect, notes);
    }
    String text = TextFile.decode(entry.bytes(), dialect.charset(), notes);
    DeclaredGraph declared = declared(entry.name(), text, dialect, notes);
    if (declared != null) {
      return declared.toEdgeList(dialect, notes);
    }
    List<String> lines = text.lines().toList();
    // Whoever names the columns of a SIF file wants it read as a table.
    DeclaredGraph sif =
        dialect.columns().isEmpty() && Sif.fits(entry.name(), firstLines(text))
            ? Sif.read(lines, dialect.header(), notes)
            : null;
    return sif == null
        ? EdgeTable.read(lines, dialect, notes)
        : sif.toEdgeList(dialect.withoutHeader(), notes);
  }

  private static List<String> firstLines(String text) {
    return StringUtils.left(text, HEAD).lines().filter(line -> !line.isBlank()).toList();
  }

  /**
   * The graph of a format that says itself what its nodes and edges are, or null for SIF and
   * tables.
   */
  private static @Nullable DeclaredGraph declared(
      String name, String text, Dialect dialect, Consumer<String> notes) {
    String head = StringUtils.left(text, HEAD);
    List<String> firstLines = firstLines(text);
    if (OTHER_ENDING.matcher(name).matches()) {
      throw new Refusal(
          "By its name, it is in a format that is not read. Export the graph as GraphML, or its edges as CSV.");
    }
    if (OTHER_FORMAT.matcher(head).lookingAt()) {
      throw new Refusal(
          "It starts with %s, so it is in a format that is not read, such as JSON or DOT. Export the graph as GraphML, or its edges as CSV."
              .formatted(Text.quoted(firstLines.get(0).strip())));
    }
    if (Xml.starts(head)) {
      return Xml.read(text);
    }
    if (MatrixMarket.starts(head)) {
      return MatrixMarket.read(text.lines().toList(), dialect.bipartite(), notes);
    }
    if (Pajek.starts(firstLines)) {
      return Pajek.read(text.lines().toList(), notes);
    }
    if (Gml.starts(head)) {
      return Gml.read(text);
    }
    return NetworkX.starts(firstLines) ? NetworkX.read(text.lines().toList()) : null;
  }
}
