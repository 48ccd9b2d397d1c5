package org.edgeboost.internal.links;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.TopKHeap;

/**
 * Hides a tenth of the edges, fits a model on the rest, and counts the hidden edges among as many
 * best-ranked pairs. All counts are of a pair's ends, so an edge counts twice where both are tried.
 *
 * @param byModel the hidden edges that the model has found
 * @param byAdamicAdar the same for that score
 */
public record Holdout(long hidden, long byModel, long byAdamicAdar) {
  /** A large graph is tested on a sample of nodes that have about so many edges. */
  private static final int SAMPLED_EDGES = 100_000;

  /** A small one hides further tenths, each in turn, until there have been so many. */
  private static final int ENOUGH_HIDDEN = 1_000;

  /** The caller announces {@link #bytes}. */
  public static Holdout of(LinkEvidence evidence, long seed, Workers workers) {
    SplittableRandom random = new SplittableRandom(seed).split();
    int[] nodes = NodeSample.of(evidence, edges -> edges, SAMPLED_EDGES, random, workers).nodes();
    long foldSeed = random.nextLong();
    Holdout all = new Holdout(0, 0, 0);
    for (int fold = 0; fold < LinkEvidence.FOLDS && all.hidden < ENOUGH_HIDDEN; fold++) {
      LinkEvidence rest = evidence.without(fold, foldSeed, workers);
      LinkModel model = LinkModel.fit(rest, random.nextLong(), workers);
      Holdout one = of(evidence.graph(), rest, model, nodes, workers);
      all =
          new Holdout(
              all.hidden + one.hidden,
              all.byModel + one.byModel,
              all.byAdamicAdar + one.byAdamicAdar);
    }
    return all;
  }

  /** The most heap of a test, besides that of a fit. */
  public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
    // A hub in the sample brings all its edges.
    long hidden = Math.min(2 * edgeCount, SAMPLED_EDGES + nodeCount) / (LinkEvidence.FOLDS - 2);
    return NodeSample.bytes(nodeCount)
        + LinkEvidence.foldBytes(nodeCount, edgeCount, weighted)
        + 2L * (Integer.BYTES + Double.BYTES) * hidden;
  }

  private static Holdout of(
      Graph whole, LinkEvidence rest, LinkModel model, int[] nodes, Workers workers) {
    LinkEnds.Judge judge = rest.ends().new Judge();
    int hidden =
        Arrays.stream(nodes)
            .map(node -> judge.offeredEdges(whole, node) - judge.offeredEdges(rest.graph(), node))
            .sum();
    Best byModel = new Best(whole, hidden);
    Best byAdamicAdar = new Best(whole, hidden);
    workers.forEach(
        nodes.length,
        PairScan.factory(rest, LinkLimits.DEFAULT_TOP_K, workers),
        (scan, index) -> {
          for (int i = scan.find(nodes[index]) - 1; i >= 0; i--) {
            byModel.offer(nodes[index], scan.other(i), model.rank(scan, i));
            if (scan.adamicAdar(i) > 0) {
              byAdamicAdar.offer(nodes[index], scan.other(i), scan.adamicAdar(i));
            }
          }
        });
    return new Holdout(hidden, byModel.hits(), byAdamicAdar.hits());
  }

  /**
   * The best pairs of all threads. An item is a hash that settles ties, and ends in 1 for a hit.
   */
  private static final class Best {
    private final Graph whole;
    private final TopKHeap heap;

    /** A value that was refused. Nearly all are below it, and take no lock. */
    private volatile double refused = Double.NEGATIVE_INFINITY;

    Best(Graph whole, int capacity) {
      this.whole = whole;
      heap = new TopKHeap(capacity);
      heap.begin(0, capacity);
    }

    void offer(int u, int v, double value) {
      if (value >= refused) {
        int item = ((int) BitMixer.mix64(Pair.of(u, v)) << 1) | (whole.adjacent(u, v) ? 1 : 0);
        synchronized (this) {
          if (!heap.offer(item, value)) {
            refused = value;
          }
        }
      }
    }

    long hits() {
      return IntStream.range(0, heap.size()).map(i -> heap.item(i) & 1).sum();
    }
  }
}
