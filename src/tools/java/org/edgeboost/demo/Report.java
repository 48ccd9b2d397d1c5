package org.edgeboost.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.edgeboost.demo.internal.Text;

/** The result as a table of about a page, 80 columns wide. */
final class Report {
  private static final int MOST_COMMUNITIES = 10;
  private static final int MOST_LINES_EACH = 4;
  private static final int WIDTH = 80;
  private static final int MEMBERS_WIDTH = 48;
  private static final String ROW = "%9s  %7s  %10s  %s%n";

  private Report() {}

  static String of(String title, long edgeCount, double modularity, List<Assignment> result) {
    List<List<Assignment>> communities =
        List.copyOf(
            result.stream()
                .collect(
                    Collectors.groupingBy(Assignment::community, TreeMap::new, Collectors.toList()))
                .values());
    StringBuilder text = new StringBuilder();
    text.append(
        "%s: %s, %s, %s, modularity %s%n%n"
            .formatted(
                Text.shown(title),
                Text.count(result.size(), "node"),
                Text.count(edgeCount, "edge"),
                Text.count(communities.size(), "community"),
                rounded(modularity)));
    text.append(
        ROW.formatted("community", "size", "confidence", "members (confidence), surest first"));
    text.append(
        ROW.formatted("-".repeat(9), "-".repeat(7), "-".repeat(10), "-".repeat(MEMBERS_WIDTH)));
    communities.stream().limit(MOST_COMMUNITIES).forEach(members -> append(members, text));
    if (communities.size() > MOST_COMMUNITIES) {
      text.append(
          "... and %s. -Dout=FILE saves every node.%n"
              .formatted(Text.count(communities.size() - MOST_COMMUNITIES, "more community")));
    }
    text.append(
        "%nConfidence: how often a node fell together with the rest of its community.%n"
            .formatted());
    return text.toString();
  }

  /** The sizes of the communities on each level, from the finest to the result's own. */
  static String levels(List<List<Long>> sizesByLevel) {
    StringBuilder text = new StringBuilder();
    for (int level = 0; level < sizesByLevel.size(); level++) {
      List<Long> sizes = sizesByLevel.get(level);
      text.append(
          "%sLevel %d%s: %s of %s%s nodes%n"
              .formatted(
                  level == 0 ? System.lineSeparator() : "",
                  level,
                  level == sizesByLevel.size() - 1 ? ", as above" : "",
                  Text.count(sizes.size(), "community"),
                  sizes.stream()
                      .limit(MOST_COMMUNITIES)
                      .map(String::valueOf)
                      .collect(Collectors.joining(", ")),
                  sizes.size() > MOST_COMMUNITIES ? " ..." : ""));
    }
    return text.toString();
  }

  static String fit(double fit) {
    return "%nThe graph alone fits what is known by %s, where 1 is fully and 0 is chance.%n"
        .formatted(rounded(fit));
  }

  static String warning(String sentences) {
    return "%n%s%n"
        .formatted(WordUtils.wrap("Warning: " + StringUtils.uncapitalize(sentences), WIDTH));
  }

  private static void append(List<Assignment> members, StringBuilder text) {
    double mean = members.stream().mapToDouble(Assignment::confidence).average().orElse(0);
    List<String> lines = wrapped(members);
    String group = members.get(0).knownGroup();
    if (group != null) {
      lines.add(0, "Known group " + Text.quoted(group) + ":");
    }
    text.append(
        ROW.formatted(members.get(0).community(), members.size(), rounded(mean), lines.get(0)));
    lines.stream().skip(1).forEach(line -> text.append(ROW.formatted("", "", "", line)));
  }

  private static List<String> wrapped(List<Assignment> members) {
    List<Assignment> surestFirst = new ArrayList<>(members);
    surestFirst.sort(Comparator.comparingDouble(Assignment::confidence).reversed());
    List<String> lines = new ArrayList<>();
    String line = "";
    for (int i = 0; i < surestFirst.size(); i++) {
      Assignment member = surestFirst.get(i);
      String entry = Text.shown(member.node()) + " (" + rounded(member.confidence()) + ")";
      if (!line.isEmpty() && line.length() + 2 + entry.length() > MEMBERS_WIDTH) {
        lines.add(line);
        line = "";
        if (lines.size() == MOST_LINES_EACH && i < surestFirst.size() - 4) {
          lines.add("... and " + Text.count(surestFirst.size() - i, "more node"));
          return lines;
        }
      }
      line = line.isEmpty() ? entry : line + "  " + entry;
    }
    lines.add(line);
    return lines;
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
