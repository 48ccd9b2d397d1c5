package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a format that says itself which are which, such as GraphML or Pajek. */
final class DeclaredGraph {
  /** Nodes that are only counted take no room in a file, so a wrong count could fill the heap. */
  private static final int MOST_UNLISTED_NODES = 1_000_000;

  private static final List<String> NAMING = List.of("label", "name");

  /** APOC and igraph number the nodes like this, and keep the user's own id as an attribute. */
  private static final Pattern NUMBERED = Pattern.compile("n\\d+");

  private static final String ID = "id";

  private record Link(int line, String source, String target, Map<String, String> attributes) {}

  private final String format;
  private final String ends;
  private final Set<String> ids = new LinkedHashSet<>();
  private final Set<String> left = new HashSet<>();
  private final Map<String, Map<String, String>> labelsByAttribute = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<String> written = new HashSet<>();
  private final Set<String> groups = new HashSet<>();
  private final Set<String> changing = new HashSet<>();

  /**
   * A graph without nodes.
   *
   * @param ends where the format keeps source and target, for the user
   */
  DeclaredGraph(String format, String ends) {
    this.format = format;
    this.ends = ends;
  }

  /** The number of nodes that a row declares, in a file of so many lines. */
  static int nodeCount(Row row, int column, int lineCount) {
    int count = NumberUtils.toInt(row.cell(column), -1);
    if (count < 0 || count > MOST_UNLISTED_NODES + 2L * lineCount) {
      throw row.refusal(
          "%s must give the number of nodes, of which at most a million may be without edges."
              .formatted(row.quoted()));
    }
    return count;
  }

  /** Adds a node, and tells whether it is new. */
  boolean addNode(String id) {
    return ids.add(id);
  }

  boolean hasNode(String id) {
    return ids.contains(id);
  }

  /** Puts a node on the first of two sides. */
  void putLeft(String id) {
    left.add(id);
  }

  /** Says that a node holds others. Unless it has an edge, it only frames them in a drawing. */
  void markGroup(String id) {
    groups.add(id);
  }

  /** Says that an edge has further values of an attribute, for later times. */
  void markChanging(String attribute) {
    changing.add(attribute);
  }

  /** Keeps an attribute of a node if it may be its name, or tells that it is no input. */
  void describe(String id, String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    String label = Row.tidy(StringUtils.normalizeSpace(value));
    if (Written.isMark(attribute, value)) {
      written.add(id);
    }
    // This is how yEd's GML has it.
    if (key.equals("isgroup") && label.equals("1")) {
      markGroup(id);
    }
    if ((NAMING.contains(key) || key.equals(ID)) && !label.isEmpty()) {
      labelsByAttribute.computeIfAbsent(key, unused -> new HashMap<>()).put(id, label);
    }
  }

  void addEdge(int line, String source, String target, Map<String, String> attributes) {
    links.add(new Link(line, source, target, attributes));
  }

  EdgeList toEdgeList(Dialect dialect, Consumer<String> notes) {
    check(dialect, notes);
    leaveOutWritten(notes);
    leaveOutGroups(notes);
    Map<String, String> names = names(notes);
    String weight = weightAttribute(dialect.columns(), notes);
    if (changing.contains(weight)) {
      notes.accept("Weights change with time. As in Gephi, each edge takes its first.");
    }
    List<Row> rows = new ArrayList<>();
    int missing = 0;
    for (Link link : links) {
      String value = weight == null ? "1" : link.attributes().getOrDefault(weight, "").strip();
      missing += value.isEmpty() ? 1 : 0;
      String source = name(link, link.source(), names);
      String target = name(link, link.target(), names);
      String type = link.attributes().getOrDefault(Columns.TYPE, "").strip();
      rows.add(new Row(link.line(), List.of(source, target, value.isEmpty() ? "1" : value, type)));
    }
    if (missing > 0) {
      notes.accept(
          "A weight of 1 is taken for %s without one.".formatted(Text.count(missing, "edge")));
    }
    if (!dialect.typed()) {
      noteTypes(rows, notes);
    }
    Columns columns = new Columns(0, 1, weight == null ? Columns.NONE : 2);
    return EdgeList.of(
        names.values(),
        columns.edges(rows, dialect.typed() ? 3 : Columns.NONE, Separator.SPACE, DecimalMark.POINT),
        weight != null,
        left.stream().map(names::get).collect(Collectors.toSet()),
        "%s. Source and target: %s. Weight: %s."
            .formatted(format, ends, weight == null ? "none" : Text.quoted(weight)));
  }

  private void check(Dialect dialect, Consumer<String> notes) {
    if (links.isEmpty()) {
      throw new Refusal("It is " + format + ", but there are no edges in it.");
    }
    if (dialect.separator() != null || dialect.header() != null || dialect.decimal() != null) {
      notes.accept("-Dseparator, -Dheader and -Ddecimal have no effect on " + format + ".");
    }
    if (dialect.bipartite() != null && dialect.bipartite() == left.isEmpty()) {
      throw new Refusal("-Dbipartite does not apply to this file, since it is " + format + ".");
    }
  }

  /** The user's own edges to a node of the tree go with it. */
  private void leaveOutWritten(Consumer<String> notes) {
    int before = links.size();
    links.removeIf(
        link ->
            written.contains(link.source())
                || written.contains(link.target())
                || link.attributes().entrySet().stream()
                    .anyMatch(one -> Written.isMark(one.getKey(), one.getValue())));
    Written.note(written.size(), before - links.size(), links.size(), notes);
    leaveOut(written);
  }

  private void leaveOutGroups(Consumer<String> notes) {
    groups.retainAll(ids);
    for (Link link : links) {
      groups.remove(link.source());
      groups.remove(link.target());
    }
    if (!groups.isEmpty()) {
      notes.accept(
          "The nodes within groups are read, and not the %s."
              .formatted(Text.count(groups.size(), "group")));
    }
    leaveOut(groups);
  }

  private void leaveOut(Set<String> nodes) {
    ids.removeAll(nodes);
    labelsByAttribute.values().forEach(labels -> labels.keySet().removeAll(nodes));
  }

  /** One of them may stand for dislike. */
  private static void noteTypes(List<Row> rows, Consumer<String> notes) {
    Set<String> types = new TreeSet<>();
    rows.stream().map(row -> row.cell(3)).filter(type -> !type.isEmpty()).forEach(types::add);
    if (types.size() > 1) {
      notes.accept(
          "Edges of the types %s are read alike. relationshipTypeWeights in -Dconfig weighs them, and leaves one out at 0."
              .formatted(Text.listed(types)));
    }
  }

  private static String name(Link link, String id, Map<String, String> names) {
    String name = names.get(id);
    if (name == null) {
      throw new Row(link.line(), List.of(link.source(), link.target()))
          .refusal(
              "the file declares no node " + Text.quoted(id) + ". Add it, or remove the edge.");
    }
    return name;
  }

  /** The attribute that the user chose, as if the attributes were columns after the two ends. */
  private @Nullable String weightAttribute(List<String> asked, Consumer<String> notes) {
    Set<String> attributes = new LinkedHashSet<>(List.of("source", "target"));
    Set<String> numeric = new LinkedHashSet<>();
    for (Link link : links) {
      link.attributes()
          .forEach(
              (attribute, value) -> {
                if (!value.isBlank()
                    && attributes.add(attribute)
                    && !attribute.equals(Columns.TYPE)
                    && DecimalMark.isNumber(value.strip())) {
                  numeric.add(attribute);
                }
              });
    }
    Row header = new Row(Row.NO_LINE, List.copyOf(attributes));
    Columns columns =
        asked.isEmpty()
            ? new Columns(0, 1, Vocabulary.weight(header))
            : Columns.asked(asked, header);
    if (columns.source() + columns.target() != 1 || columns.weight() >= header.width()) {
      throw new Refusal(
          "In %s, -Dcolumns can only choose the weight, as in -Dcolumns=1,2,NAME. The edges have %s."
              .formatted(format, Text.listed(attributes)));
    }
    if (columns.weighted()) {
      return header.cell(columns.weight());
    }
    if (asked.isEmpty() && !numeric.isEmpty()) {
      notes.accept(
          "Numbers of the edges that are not read: %s. -Dcolumns=1,2,NAME takes one as the weight."
              .formatted(Text.listed(numeric)));
    }
    return null;
  }

  /** The name of each id. No two nodes get the same, or they would become one. */
  private Map<String, String> names(Consumer<String> notes) {
    Map<String, String> labels = new HashMap<>();
    if (ids.stream().allMatch(NUMBERED.asMatchPredicate())) {
      labels.putAll(labels(List.of(ID)));
    }
    labels.putAll(labels(NAMING));
    Map<String, Integer> uses = new HashMap<>();
    ids.forEach(id -> uses.merge(labels.getOrDefault(id, Row.tidy(id)), 1, Integer::sum));
    Map<String, String> names = new HashMap<>();
    List<String> changed = new ArrayList<>();
    for (String id : ids) {
      String name = labels.getOrDefault(id, Row.tidy(id));
      if (uses.getOrDefault(name, 0) > 1) {
        do {
          name += " (" + id + ")";
        } while (uses.putIfAbsent(name, 1) != null);
        changed.add(name);
      }
      names.put(id, name);
    }
    if (!changed.isEmpty()) {
      notes.accept("Nodes that share a name get their ids added: " + Text.listed(changed) + ".");
    }
    return names;
  }

  /**
   * The attribute that tells most nodes apart. One that most nodes share is a class, not a name.
   */
  private Map<String, String> labels(List<String> attributes) {
    Map<String, String> best = Map.of();
    int most = 0;
    for (String attribute : attributes) {
      Map<String, String> labels = labelsByAttribute.getOrDefault(attribute, Map.of());
      int distinct = new HashSet<>(labels.values()).size();
      if (distinct > most && 2 * distinct > labels.size()) {
        best = labels;
        most = distinct;
      }
    }
    return best;
  }
}
