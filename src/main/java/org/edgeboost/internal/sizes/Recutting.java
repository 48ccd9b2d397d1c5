package org.edgeboost.internal.sizes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.problem.Partitions;

/**
 * Carries a change of the communities into an ensemble, so that its co-community weights describe
 * the communities that are returned. A step that could have gone several ways gives each of them,
 * and the partitions take turns in following those. So a doubtful cut shows as a middling weight.
 *
 * <p>The communities before and after cut each other into {@link Pieces}. In a partition, the nodes
 * that bear their piece's commonest label move with the piece. The others were with another
 * community there, and stay with it.
 */
public final class Recutting {
  private Recutting() {}

  /** The heap that it works in, besides the ways. */
  public static long bytes(long nodeCount, int iterations, int threads) {
    return (iterations + 6L * threads) * Partition.bytes(nodeCount, nodeCount / 2);
  }

  public static Partitions apply(
      Graph graph, Partitions ensemble, Partition before, Partitions ways, Workers workers) {
    Partition[] changed = ensemble.toArray(Partition[]::new);
    workers.forEach(
        ways.size(),
        way -> {
          Pieces pieces = new Pieces(before, ways.get(way));
          int[] coresBefore = pieces.cores(before);
          int[] coresAfter = pieces.cores(ways.get(way));
          for (int run = way; run < changed.length; run += ways.size()) {
            BestMatches commonest = new BestMatches(pieces.partition, changed[run]);
            // What holds the core of an earlier community keeps that one's label.
            int[] targets =
                Arrays.stream(coresAfter)
                    .map(core -> coresBefore[core] == core ? commonest.largestOverlap(core) : ~core)
                    .toArray();
            changed[run] =
                follow(
                    graph, changed[run], pieces.partition, commonest, targets, new Pulse(workers));
          }
        });
    return new Partitions(List.of(changed));
  }

  private static Partition follow(
      Graph graph,
      Partition run,
      Partition pieces,
      BestMatches commonest,
      int[] targets,
      Pulse pulse) {
    IntPredicate moves =
        node -> run.community(node) == commonest.largestOverlap(pieces.community(node));
    int[] labels = run.toArray();
    for (int node = 0; node < labels.length; node++) {
      int leader = moves.test(node) ? node : -1;
      double heaviest = 0;
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); leader != node && entry < graph.end(node); entry++) {
        int other = graph.neighbor(entry);
        if (graph.weight(entry) > heaviest
            && run.community(other) == run.community(node)
            && moves.test(other)) {
          heaviest = graph.weight(entry);
          leader = other;
        }
      }
      labels[node] = leader < 0 ? labels[node] : targets[pieces.community(leader)];
    }
    return Partition.of(labels);
  }
}
