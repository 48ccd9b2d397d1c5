package org.edgeboost.internal.sizes;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.internal.problem.TokenTable;

/**
 * Makes any partition obey the {@link Decisions}, with few moves. It serves the detectors that
 * cannot obey them, and the steps that draw communities from an ensemble that does.
 */
public final class Repair {
  private Repair() {}

  /** The heap that it takes, where a node holds a token or two. */
  public static long bytes(long nodeCount, long edgeCount) {
    return Units.bytes(nodeCount, edgeCount) + 8 * Partition.bytes(nodeCount, nodeCount);
  }

  /**
   * Each unit goes to where most of it is. Of two units that clash, the one with less weight in the
   * community leaves it, for a neighbour that has left it too, or else alone.
   */
  public static Partition apply(
      Graph graph, Constraints constraints, Partition communities, Monitor monitor) {
    Decisions decisions = constraints.decisions();
    if (decisions.isNone()) {
      return communities;
    }
    Partition nodesOfUnits = decisions.units(graph.nodeCount());
    Partition ofUnits = Units.whereMostIs(nodesOfUnits, communities);
    Decisions tokens = decisions.ofGroups(nodesOfUnits);
    BitSet clashing = tokens.clashing(ofUnits);
    if (clashing.isEmpty()) {
      return nodesOfUnits.merged(ofUnits);
    }
    Graph edges = Units.of(graph, constraints, monitor).graph();
    double[] inside = new double[edges.nodeCount()];
    Edges.forEach(
        edges,
        (u, v, weight) -> {
          double kept = ofUnits.community(u) == ofUnits.community(v) ? weight : 0;
          inside[u] += kept;
          inside[v] += kept;
        },
        monitor);
    int[] labels = ofUnits.toArray();
    TokenTable held = new TokenTable(tokens, labels.length);
    IntStream.range(0, labels.length)
        .filter(unit -> clashing.get(labels[unit]))
        .boxed()
        .sorted(Comparator.comparingDouble(unit -> -inside[unit]))
        .forEachOrdered(
            unit -> {
              monitor.checkCancelled();
              if (!held.admits(labels[unit], unit)) {
                labels[unit] = refuge(edges, unit, ofUnits, labels, held);
              }
              held.add(labels[unit], unit);
            });
    return nodesOfUnits.merged(Partition.of(labels));
  }

  private static int refuge(
      Graph edges, int unit, Partition before, int[] labels, TokenTable held) {
    int best = before.communityCount() + unit;
    double heaviest = 0;
    for (int entry = edges.start(unit); entry < edges.end(unit); entry++) {
      int other = edges.neighbor(entry);
      boolean left = before.community(other) == labels[unit] && labels[other] != labels[unit];
      if (left && edges.weight(entry) > heaviest && held.admits(labels[other], unit)) {
        heaviest = edges.weight(entry);
        best = labels[other];
      }
    }
    return best;
  }
}
