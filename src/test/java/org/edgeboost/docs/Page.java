package org.edgeboost.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page of the project. */
public record Page(Path file, Node document) {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS)
          .build();

  /**
   * A fenced block.
   *
   * @param table the header and rows of a table directly after it, or nothing
   */
  public record Block(int line, String code, List<List<String>> table) {}

  public static Page of(Path file) {
    try {
      return new Page(file, PARSER.parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pages at the top level and under docs/. */
  static List<Page> all() throws IOException {
    try (Stream<Path> files = Stream.concat(Files.list(Path.of("")), Files.walk(Path.of("docs")))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().map(Page::of).toList();
    }
  }

  public List<Block> blocks(String language) {
    return descendants(document, FencedCodeBlock.class).stream()
        .filter(block -> block.getInfo().equalsIgnoreCase(language))
        .map(
            block ->
                new Block(
                    block.getSourceSpans().get(0).getLineIndex() + 1,
                    block.getLiteral(),
                    block.getNext() instanceof TableBlock table ? rows(table) : List.of()))
        .toList();
  }

  static <T> List<T> descendants(Node parent, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      }
      found.addAll(descendants(child, type));
    }
    return found;
  }

  /** What a reader sees of a cell or a heading. */
  static String text(Node parent) {
    StringBuilder text = new StringBuilder();
    for (Node node : descendants(parent, Node.class)) {
      if (node instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof Code code) {
        text.append(code.getLiteral());
      }
    }
    return text.toString().strip();
  }

  private static List<List<String>> rows(TableBlock table) {
    return descendants(table, TableRow.class).stream()
        .map(row -> descendants(row, TableCell.class).stream().map(Page::text).toList())
        .toList();
  }
}
