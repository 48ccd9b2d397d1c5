package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** Reads the default of NetworkX's write_edgelist: two nodes, and a Python dict of attributes. */
final class NetworkX {
  private static final Pattern EDGE = Pattern.compile("(.+?)([ \\t,;|])\\{(['\"].*)?\\}\\s*");
  private static final String STRING = "'[^']*+'|\"[^\"]*+\"";
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(%1$s): *+(%1$s|\\{[^}]*+\\}|\\[[^]]*+\\]|[^,]*+)".formatted(STRING));

  /** NumPy 2 prints its numbers with their type. */
  private static final Pattern TYPED = Pattern.compile("[\\w.]+\\((.*)\\)");

  /** A node may be a tuple, as in a grid. */
  private static final Pattern TUPLES = Pattern.compile("(\\([^)]*+\\)).(\\([^)]*+\\))");

  private NetworkX() {}

  static boolean starts(List<String> lines) {
    return lines.stream()
        .filter(line -> !Comments.isMarked(line))
        .limit(1)
        .anyMatch(EDGE.asMatchPredicate());
  }

  static DeclaredGraph read(List<String> lines) {
    DeclaredGraph graph = new DeclaredGraph("NetworkX's edge list", "columns 1 and 2");
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher edge = EDGE.matcher(line);
      if (edge.matches() && !Comments.isProse(line)) {
        Row ends = ends(i + 1, edge.group(1), edge.group(2));
        ends.cells().forEach(graph::addNode);
        graph.addEdge(i + 1, ends.cell(0), ends.cell(1), attributes(edge.group(3)));
      } else if (!line.isBlank() && !Comments.isMarked(line)) {
        throw Refusal.at(
            i + 1,
            Text.quoted(line)
                + " does not end in {...} as the lines above do. Complete or remove it.");
      }
    }
    return graph;
  }

  private static Row ends(int line, String text, String separator) {
    Matcher tuples = TUPLES.matcher(text);
    Row ends =
        Row.of(
            line,
            tuples.matches()
                ? List.of(tuples.group(1), tuples.group(2))
                : List.of(StringUtils.split(text, separator)));
    if (ends.width() != 2) {
      throw ends.refusal(
          "%s is not two names. If a name holds the separator, write the file with delimiter='\\t'."
              .formatted(Text.quoted(text)));
    }
    return ends;
  }

  private static Map<String, String> attributes(@Nullable String dict) {
    Map<String, String> attributes = new TreeMap<>();
    Matcher attribute = ATTRIBUTE.matcher(dict == null ? "" : dict);
    while (attribute.find()) {
      Matcher typed = TYPED.matcher(attribute.group(2));
      String value = typed.matches() ? typed.group(1) : attribute.group(2);
      attributes.put(StringUtils.strip(attribute.group(1), "'\""), StringUtils.strip(value, "'\""));
    }
    return attributes;
  }
}
