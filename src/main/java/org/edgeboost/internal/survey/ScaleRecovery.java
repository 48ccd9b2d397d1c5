package org.edgeboost.internal.survey;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.Overlap;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Partitions;

/**
 * Tells from its members alone at which resolution of a survey a level was found: that at which a
 * fresh level is as fine as it is, by their entropies. The survey's runs only say where to begin,
 * since a median can be much finer or coarser than its runs.
 */
public final class ScaleRecovery {
  /** The most fresh levels that one search asks for. */
  private static final int MOST_TRIES = 5;

  private final NodeSubset nodes;

  /** By resolution, the entropy of a run. */
  private final NavigableMap<Double, Double> entropies = new TreeMap<>();

  /** Takes a graph that has no node without edges. */
  public ScaleRecovery(Graph graph, NodeSubset counted) {
    nodes = NodeSubset.of(graph.nodeCount(), counted::contains);
  }

  /** The most heap that it holds, with the fresh levels of a search. */
  public static long bytes(long nodeCount) {
    return 2 * NodeSubset.bytes(nodeCount) + MOST_TRIES * Partition.bytes(nodeCount, nodeCount);
  }

  /** Takes note of the runs at a resolution. */
  public void note(double resolution, Partitions runs) {
    entropies.put(resolution, Overlap.entropy(nodes.restrict(runs.get(0))));
  }

  /**
   * The best resolution for a level, which is 1 where no runs were noted. Nodes that are alone in
   * it, as new ones are, say nothing.
   */
  public double resolutionOf(Partition level, DoubleFunction<Partition> freshAt) {
    NodeSubset placed = NodeSubset.of(level.nodeCount(), n -> level.size(level.community(n)) > 1);
    double wanted = Overlap.entropy(placed.restrict(level));
    Double next =
        entropies.entrySet().stream()
            .min(Comparator.comparingDouble(one -> Math.abs(one.getValue() - wanted)))
            .map(Map.Entry::getKey)
            .orElse(null);
    NavigableMap<Double, Double> errors = new TreeMap<>();
    while (next != null && !errors.containsKey(next) && errors.size() < MOST_TRIES) {
      double excess = Overlap.entropy(placed.restrict(freshAt.apply(next))) - wanted;
      errors.put(next, Math.abs(excess));
      next = excess < 0 ? entropies.higherKey(next) : entropies.lowerKey(next);
    }
    return errors.keySet().stream().min(Comparator.comparing(errors::get)).orElse(1.0);
  }
}
