package org.edgeboost.demo.internal.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A user's graph, as read from a file.
 *
 * @param names every node once. They are sorted, so that the order of the rows changes no result.
 * @param left the nodes of the first side, where the graph has two
 * @param reading one line that says what was taken for source, target and weight
 */
public record EdgeList(
    List<String> names, List<Edge> edges, boolean weighted, Set<String> left, String reading) {
  /**
   * An edge of the file.
   *
   * @param weight 1 in an unweighted list, and NaN where an edge with a type has none
   * @param type empty where it has none, or types are not read
   */
  public record Edge(String source, String target, double weight, String type) {
    Edge(String source, String target, double weight) {
      this(source, target, weight, "");
    }
  }

  /** The graph of these edges, and of further nodes that may have none. */
  static EdgeList of(
      Collection<String> nodes,
      List<Edge> edges,
      boolean weighted,
      Set<String> left,
      String reading) {
    Set<String> names = new HashSet<>(nodes);
    for (Edge edge : edges) {
      names.add(edge.source());
      names.add(edge.target());
    }
    // By length first, which puts whole numbers in their order.
    Comparator<String> order = Comparator.comparingInt(String::length).thenComparing(name -> name);
    return new EdgeList(names.stream().sorted(order).toList(), edges, weighted, left, reading);
  }

  /** This graph with these nodes too. */
  public EdgeList with(Collection<String> nodes) {
    return of(
        Stream.concat(names.stream(), nodes.stream()).toList(), edges, weighted, left, reading);
  }
}
