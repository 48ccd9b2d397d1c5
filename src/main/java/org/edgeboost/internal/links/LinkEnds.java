package org.edgeboost.internal.links;

import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.problem.NodeSubset;
import org.jspecify.annotations.Nullable;

/**
 * Where links may start and end.
 *
 * @param targets null for the labels that the edges of a source's labels usually lead to
 */
public record LinkEnds(LabelPairs labels, NodeSubset sources, @Nullable NodeSubset targets) {
  /** The heap that it holds, with the labels. */
  public static long bytes(long nodeCount) {
    return LabelPairs.bytes(nodeCount) + 2 * NodeSubset.bytes(nodeCount);
  }

  /**
   * The nodes whose candidates a model learns from, and is tested on. That is all, so that choosing
   * sources only filters. But named targets may be unusual for the sources, and then the rest of
   * the graph would teach the wrong thing.
   */
  IntPredicate teachers() {
    return targets == null ? node -> true : labels.sharingALabelWith(sources);
  }

  /** Judges the pairs of one source after another, and each kind of target once. For one thread. */
  final class Judge {
    /** By kind of target, one more than the kind of source that the next two hold for. */
    private final int[] judgedFor = new int[labels.kindCount()];

    private final boolean[] usual = new boolean[judgedFor.length];
    private final double[] affinities = new double[judgedFor.length];

    private int judge(int source, int target) {
      int own = labels.kindOf(source);
      int kind = labels.kindOf(target);
      if (judgedFor[kind] != own + 1) {
        judgedFor[kind] = own + 1;
        usual[kind] = labels.isUsual(own, kind);
        affinities[kind] = labels.affinity(own, kind);
      }
      return kind;
    }

    boolean offers(int source, int target) {
      return targets == null ? usual[judge(source, target)] : targets.contains(target);
    }

    double affinity(int source, int target) {
      return affinities[judge(source, target)];
    }

    /** How many of a node's edges would be offered to it, if they were missing. */
    int offeredEdges(Graph graph, int node) {
      int count = 0;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        count += offers(node, graph.neighbor(entry)) ? 1 : 0;
      }
      return count;
    }
  }
}
