package org.edgeboost.neo4j.internal.read;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;

/**
 * The pairs of labels that a graph's edges join, where every edge joins two different ones. That
 * means that each end has a label which the other lacks, so one that all nodes share does no harm.
 */
public final class LabelPairs {
  private static final int UNREAD = -1;

  /** A node's kind is its set of labels. */
  private final int[] kindOfNode;

  private final List<Set<String>> kinds = new ArrayList<>();
  private final Map<Set<String>, Integer> numbers = new HashMap<>();
  private final Map<String, Set<String>> partnersOfLabel = new HashMap<>();
  private final List<Set<String>> partnersOfKind = new ArrayList<>();

  private LabelPairs(int nodeCount) {
    kindOfNode = new int[nodeCount];
    Arrays.fill(kindOfNode, UNREAD);
  }

  /** Empty where the graph has no edge, or one that does not join two different labels. */
  public static Optional<LabelPairs> of(Graph graph, GraphSource source, Monitor monitor) {
    monitor.allocate(bytes(graph.nodeCount()));
    LabelPairs pairs = new LabelPairs(graph.nodeCount());
    LongHashSet seen = new LongHashSet();
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < graph.nodeCount(); node++) {
      int kind = pairs.kindOf(node, source, monitor);
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = pairs.kindOf(graph.neighbor(entry), source, monitor);
        if (seen.add(Pair.of(kind, other)) && !pairs.join(kind, other)) {
          return Optional.empty();
        }
      }
    }
    for (Set<String> kind : pairs.kinds) {
      Set<String> partners = new HashSet<>();
      kind.forEach(label -> partners.addAll(pairs.partnersOfLabel.getOrDefault(label, Set.of())));
      pairs.partnersOfKind.add(partners);
    }
    return seen.isEmpty() ? Optional.empty() : Optional.of(pairs);
  }

  /** The heap that it holds, where the sets of labels are few. */
  public static long bytes(long nodeCount) {
    return Integer.BYTES * nodeCount;
  }

  private int kindOf(int node, GraphSource source, Monitor monitor) {
    if (kindOfNode[node] == UNREAD) {
      monitor.checkCancelled();
      kindOfNode[node] =
          numbers.computeIfAbsent(
              Set.copyOf(source.labels(node)),
              labels -> {
                kinds.add(labels);
                return kinds.size() - 1;
              });
    }
    return kindOfNode[node];
  }

  /** Notes an edge between two kinds, and tells whether their labels differ. */
  private boolean join(int kind, int other) {
    Set<String> first = without(kinds.get(kind), kinds.get(other));
    Set<String> second = without(kinds.get(other), kinds.get(kind));
    first.forEach(
        label -> partnersOfLabel.computeIfAbsent(label, none -> new HashSet<>()).addAll(second));
    second.forEach(
        label -> partnersOfLabel.computeIfAbsent(label, none -> new HashSet<>()).addAll(first));
    return !first.isEmpty() && !second.isEmpty();
  }

  private static Set<String> without(Set<String> labels, Set<String> others) {
    Set<String> rest = new HashSet<>(labels);
    rest.removeAll(others);
    return rest;
  }

  /** Whether some edge joins a label of one node to a label of the other. Serves many threads. */
  public boolean areJoined(int u, int v) {
    return kindOfNode[u] != kindOfNode[v]
        && !Collections.disjoint(partnersOfKind.get(kindOfNode[u]), kinds.get(kindOfNode[v]));
  }
}
