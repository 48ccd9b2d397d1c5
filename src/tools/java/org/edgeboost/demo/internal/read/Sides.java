package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.jspecify.annotations.Nullable;

/** Keeps apart the two sides of a bipartite graph, where each is numbered from 1. */
final class Sides {
  private static final Pattern KONECT = Pattern.compile("%\\s*(bip|a?sym)\\b.*");
  private static final Pattern BIPARTITE =
      Pattern.compile("(?i)(?<!not |non-|not a )\\b(bipartite|two-mode|2-mode)\\b");

  private static final Pattern PROJECTED = Pattern.compile("(?i)project(ion|ed)|(one|1)-mode");

  private Sides() {}

  /** Whether comments call the graph bipartite, and not just the one that it was made from. */
  static boolean areMentioned(List<String> comments) {
    return isKonect(comments)
        ? comments.get(0).contains("bip")
        : comments.stream().anyMatch(BIPARTITE.asPredicate())
            && comments.stream().noneMatch(PROJECTED.asPredicate());
  }

  /** Whether the comments are those of the KONECT collection, whose fourth column is a time. */
  static boolean isKonect(List<String> comments) {
    return !comments.isEmpty() && KONECT.matcher(comments.get(0)).matches();
  }

  /**
   * The graph with its two sides, or as it is where it has one.
   *
   * @param headings of source and target, which are empty without a header
   * @param told what the user says
   */
  static EdgeList split(
      EdgeList list,
      List<String> headings,
      List<String> comments,
      @Nullable Boolean told,
      Consumer<String> notes) {
    boolean mentioned = areMentioned(comments);
    boolean declared = mentioned && isKonect(comments);
    boolean kinds = Vocabulary.areTwoKinds(headings.get(0), headings.get(1));
    if (told != null ? !told : !(kinds || mentioned)) {
      return list;
    }
    Set<String> sources = list.edges().stream().map(Edge::source).collect(Collectors.toSet());
    if (list.edges().stream().noneMatch(edge -> sources.contains(edge.target()))) {
      return new EdgeList(list.names(), list.edges(), list.weighted(), sources, list.reading());
    }
    // A hint is weaker than a declaration: the sides may be numbered together, in either order.
    if (told == null && !declared && !(isNumbered(list) && (kinds || !isBipartite(list.edges())))) {
      if (isNumbered(list)) {
        notes.accept(
            "The two sides are taken as numbered together. If they are numbered apart, add -Dbipartite=true.");
      }
      return list;
    }
    String left = kinds ? prefix(headings.get(0)) : "left ";
    String right = kinds ? prefix(headings.get(1)) : "right ";
    notes.accept(
        "Sources and targets are two sides that are numbered apart, so they are named as in \"%s1\" and \"%s1\". -Dbipartite=false makes them one."
            .formatted(left, right));
    return EdgeList.of(
        List.of(),
        list.edges().stream()
            .map(
                edge ->
                    new Edge(
                        left + edge.source(), right + edge.target(), edge.weight(), edge.type()))
            .toList(),
        list.weighted(),
        sources.stream().map(name -> left + name).collect(Collectors.toSet()),
        list.reading());
  }

  /** Whether numbers stand in both columns, which only the user can tell to be the same nodes. */
  static boolean mayBeApart(EdgeList list) {
    if (!list.left().isEmpty() || !isNumbered(list)) {
      return false;
    }
    Set<String> sources = list.edges().stream().map(Edge::source).collect(Collectors.toSet());
    return list.edges().stream().anyMatch(edge -> sources.contains(edge.target()));
  }

  private static boolean isNumbered(EdgeList list) {
    return list.names().stream().allMatch(StringUtils::isNumeric);
  }

  /** Whether these edges have two sides as they are numbered. */
  static boolean isBipartite(List<Edge> edges) {
    // JGraphT judges by the number of edges too, so a repeated one must count once.
    Graph<String, DefaultEdge> graph = new DefaultUndirectedGraph<>(DefaultEdge.class);
    edges.forEach(edge -> Graphs.addEdgeWithVertices(graph, edge.source(), edge.target()));
    return !GraphTests.hasSelfLoops(graph) && GraphTests.isBipartite(graph);
  }

  private static String prefix(String heading) {
    return Vocabulary.word(heading).replaceFirst("(id|no|nr|number|index|idx)$", "") + " ";
  }
}
