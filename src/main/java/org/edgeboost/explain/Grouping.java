package org.edgeboost.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.Facts;
import org.jspecify.annotations.Nullable;

/**
 * The communities that nodes have, numbered in the order of their values. That order settles ties,
 * so they fall alike in a whole graph and in a part of it.
 */
final class Grouping {
  static final int NONE = -1;

  /** The lists in which a node's value is collected, and its number. */
  static final int NODE_BYTES = 24;

  /** A short value with its entry in a map, and its place in each array. */
  static final int COMMUNITY_BYTES = 192;

  private static final Comparator<Object> NUMBERS_THEN_TEXT =
      Comparator.comparingDouble(
              (Object value) ->
                  value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY)
          .thenComparing(Object::toString);

  private final int[] communityOf;
  private final List<Object> values;

  Grouping(int nodeCount, IntFunction<@Nullable Object> valueOf, Monitor monitor) {
    monitor.allocate((long) NODE_BYTES * nodeCount);
    Facts.Values found = Facts.Values.of(nodeCount, valueOf);
    List<Object> unsorted = found.values();
    monitor.allocate((long) COMMUNITY_BYTES * unsorted.size());
    List<Integer> order =
        IntStream.range(0, unsorted.size())
            .boxed()
            .sorted(Comparator.comparing(unsorted::get, NUMBERS_THEN_TEXT))
            .toList();
    values = order.stream().map(unsorted::get).toList();
    int[] rank = new int[order.size()];
    IntStream.range(0, rank.length).forEach(place -> rank[order.get(place)] = place);
    communityOf = new int[nodeCount];
    Arrays.fill(communityOf, NONE);
    for (int i = 0; i < found.nodes().length; i++) {
      communityOf[found.nodes()[i]] = rank[found.indexes()[i]];
    }
  }

  int communityCount() {
    return values.size();
  }

  /** The node's community, or {@link #NONE}. */
  int of(int node) {
    return communityOf[node];
  }

  Object value(int community) {
    return values.get(community);
  }
}
