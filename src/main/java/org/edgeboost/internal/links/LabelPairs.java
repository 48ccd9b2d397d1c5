package org.edgeboost.internal.links;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.cursors.LongIntCursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * Which labels a graph's edges join. A node's <em>kind</em> is its set of labels. An edge is
 * <em>across</em> where each end has a label that the other lacks, so one that all nodes share does
 * no harm. Any other edge is within a side. Serves many threads.
 */
public final class LabelPairs {
  /** Edges within a side are usual at a label where they are more than this share of its edges. */
  private static final double WITHIN_SHARE = 0.2;

  /** The same for edges across two labels, as a share of those of the label that has fewer. */
  private static final double ACROSS_SHARE = 0.05;

  private final int[] kindOfNode;
  private final List<Set<String>> kinds = new ArrayList<>();
  private final LongIntHashMap edgesOfKinds = new LongIntHashMap();
  private final long[] endsOfKind;
  private final Map<String, Long> ends = new HashMap<>();
  private final Map<String, Long> endsWithin = new HashMap<>();
  private final Map<List<String>, Long> across = new HashMap<>();

  /** The labels that every node has. */
  private final Set<String> universal = new HashSet<>();

  private final long edgeCount;
  private long edgesWithin;

  /** Asks for each node's labels once, on this thread. The caller announces {@link #bytes}. */
  public LabelPairs(
      Graph graph, IntFunction<? extends Collection<String>> labels, Monitor monitor) {
    edgeCount = graph.edgeCount();
    kindOfNode = new int[graph.nodeCount()];
    Map<Set<String>, Integer> numbers = new HashMap<>();
    for (int node = 0; node < kindOfNode.length; node++) {
      monitor.checkCancelled();
      kindOfNode[node] =
          numbers.computeIfAbsent(
              Set.copyOf(labels.apply(node)),
              kind -> {
                kinds.add(kind);
                return kinds.size() - 1;
              });
    }
    kinds.stream().findFirst().ifPresent(universal::addAll);
    kinds.forEach(universal::retainAll);
    endsOfKind = new long[kinds.size()];
    Edges.forEach(
        graph, (u, v, weight) -> edgesOfKinds.addTo(Pair.of(kindOf(u), kindOf(v)), 1), monitor);
    for (LongIntCursor pair : edgesOfKinds) {
      monitor.checkCancelled();
      int low = Pair.low(pair.key);
      int high = Pair.high(pair.key);
      edgesWithin += isAcross(low, high) ? 0 : pair.value;
      countEnds(low, high, pair.value);
      countEnds(high, low, pair.value);
    }
  }

  /** The heap that it holds, where the kinds are few. */
  public static long bytes(long nodeCount) {
    return Integer.BYTES * nodeCount;
  }

  private void countEnds(int kind, int other, long count) {
    endsOfKind[kind] += count;
    for (String label : kinds.get(kind)) {
      ends.merge(label, count, Long::sum);
      endsWithin.merge(label, isAcross(kind, other) ? 0 : count, Long::sum);
    }
    differences(kind, other).forEach(labels -> across.merge(labels, count, Long::sum));
  }

  private boolean isAcross(int kind, int other) {
    return !kinds.get(kind).containsAll(kinds.get(other))
        && !kinds.get(other).containsAll(kinds.get(kind));
  }

  /** Each label that only the first kind has, with each that only the second has. */
  private List<List<String>> differences(int kind, int other) {
    Set<String> seconds = without(kinds.get(other), kinds.get(kind));
    return without(kinds.get(kind), kinds.get(other)).stream()
        .flatMap(first -> seconds.stream().map(second -> List.of(first, second)))
        .toList();
  }

  private static Set<String> without(Set<String> labels, Set<String> others) {
    Set<String> rest = new HashSet<>(labels);
    rest.removeAll(others);
    return rest;
  }

  int kindCount() {
    return kinds.size();
  }

  int kindOf(int node) {
    return kindOfNode[node];
  }

  /** The nodes that have a label of one of some nodes, or like one of those have none. */
  IntPredicate sharingALabelWith(NodeSubset nodes) {
    boolean[] sharing = new boolean[kinds.size()];
    Set<String> labels = new HashSet<>();
    for (int index = 0; index < nodes.size(); index++) {
      int kind = kindOf(nodes.node(index));
      if (!sharing[kind]) {
        sharing[kind] = true;
        labels.addAll(kinds.get(kind));
      }
    }
    for (int kind = 0; kind < sharing.length; kind++) {
      sharing[kind] |= !Collections.disjoint(kinds.get(kind), labels);
    }
    return node -> sharing[kindOf(node)];
  }

  /** Whether there are edges, and those within a side are the exception. */
  public boolean isTwoSided() {
    return edgeCount > 0 && edgesWithin <= WITHIN_SHARE * edgeCount;
  }

  boolean hasEdgesAcross() {
    return edgesWithin < edgeCount;
  }

  /** Whether there are edges, and all are across. */
  public boolean isAllAcross() {
    return edgeCount > 0 && edgesWithin == 0;
  }

  /** Whether some edge across joins a label of one node to a label of the other. */
  public boolean areJoined(int u, int v) {
    return kindOf(u) != kindOf(v)
        && kinds.get(kindOf(u)).stream()
            .anyMatch(
                first ->
                    kinds.get(kindOf(v)).stream()
                        .anyMatch(second -> across.containsKey(List.of(first, second))));
  }

  /** Whether an edge between two kinds would be nothing unusual. */
  boolean isUsual(int kind, int other) {
    boolean related =
        !isAcross(kind, other) || !Collections.disjoint(kinds.get(kind), kinds.get(other));
    return (related && linksWithin(kind) && linksWithin(other))
        || differences(kind, other).stream().anyMatch(this::isUsual);
  }

  /** A label without any edge says nothing against it. */
  private boolean linksWithin(int kind) {
    Set<String> own = without(kinds.get(kind), universal);
    return (own.isEmpty() ? kinds.get(kind) : own)
        .stream()
            .allMatch(label -> endsWithin.getOrDefault(label, 1L) > WITHIN_SHARE * endsOf(label));
  }

  private boolean isUsual(List<String> labels) {
    long fewer = Math.min(endsOf(labels.get(0)), endsOf(labels.get(1)));
    return across.getOrDefault(labels, 0L) > ACROSS_SHARE * fewer;
  }

  private long endsOf(String label) {
    return ends.getOrDefault(label, 0L);
  }

  /** The logarithm of the edges between two kinds, over what their degrees would give by chance. */
  double affinity(int kind, int other) {
    double found = edgesOfKinds.get(Pair.of(kind, other)) * (kind == other ? 2.0 : 1.0);
    double expected = (double) endsOfKind[kind] * endsOfKind[other] / Math.max(1, 2 * edgeCount);
    return Math.log((found + 1) / (expected + 1));
  }
}
