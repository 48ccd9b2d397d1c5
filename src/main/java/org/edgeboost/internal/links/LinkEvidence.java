package org.edgeboost.internal.links;

import com.carrotsearch.hppc.BitMixer;
import java.util.SplittableRandom;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.features.Similarities;
import org.edgeboost.internal.problem.RowFilter;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;

/**
 * All that links are predicted from.
 *
 * @param graph with ascending rows, and weights around 1
 * @param fewTriangles whether hardly any edge has a common neighbour, as on a two-sided graph
 */
public record LinkEvidence(
    Graph graph, LinkEnds ends, Similarities similarities, boolean fewTriangles) {
  /** The edges fall into so many folds, of which one at a time is hidden. */
  static final int FOLDS = 10;

  private static final int TRIED_EDGES = 1_000;
  private static final double FEW_TRIANGLES = 0.2;

  /** Looks at a sample of the edges for triangles. */
  public static LinkEvidence of(
      Graph graph, LinkEnds ends, Similarities similarities, long seed, Monitor monitor) {
    LinkPredictor wedges = LinkPredictors.all().get(0);
    SplittableRandom random = new SplittableRandom(seed);
    long tried = 0;
    long closed = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (random.nextInt(2 * graph.edgeCount()) < TRIED_EDGES) {
          monitor.checkCancelled();
          tried++;
          closed += wedges.score(graph, node, graph.neighbor(entry)) > 0 ? 1 : 0;
        }
      }
    }
    return new LinkEvidence(graph, ends, similarities, closed < FEW_TRIANGLES * tried);
  }

  /** The same without one fold of the edges. The seed says which edge is in which. */
  LinkEvidence without(int fold, long seed, Monitor monitor) {
    long salt = new SplittableRandom(seed).nextLong();
    RowFilter.EntryTest kept =
        (node, entry) ->
            Math.floorMod(BitMixer.mix64(salt + Pair.of(node, graph.neighbor(entry))), FOLDS)
                != fold;
    return new LinkEvidence(
        RowFilter.edges(graph, kept, monitor), ends, similarities, fewTriangles);
  }

  /** The heap of the graph of {@link #without}, and of making it. */
  static long foldBytes(long nodeCount, long edgeCount, boolean weighted) {
    return Graph.bytes(nodeCount, edgeCount, weighted) + Integer.BYTES * nodeCount;
  }

  /** False for a node that cannot have any candidate. */
  boolean knows(int node) {
    return graph.degree(node) > 0 || similarities.nearest().degree(node) > 0;
  }
}
