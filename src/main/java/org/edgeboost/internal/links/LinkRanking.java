package org.edgeboost.internal.links;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.runtime.TopKHeap;

/** Chooses the links that a model ranks highest: for each source, or among all. */
public final class LinkRanking {
  /** A link in the queue, in the sorted list and in the set of pairs. */
  private static final int QUEUED_BYTES = 80;

  private record Link(int source, int target, double rank) {
    static final Comparator<Link> BEST_FIRST =
        Comparator.comparingDouble((Link link) -> -link.rank)
            .thenComparingInt(Link::source)
            .thenComparingInt(Link::target);
  }

  /** Takes each source's links, best first, from many threads. */
  private interface Collector {
    /** No link of a lower rank is of interest any more. */
    double leastRank();

    void add(int index, TopKHeap links, int count);

    /** With their probabilities. */
    ScoredPairs links();
  }

  private final LinkModel model;
  private final NodeSubset sources;
  private final int topK;
  private final double minProbability;

  private LinkRanking(LinkModel model, NodeSubset sources, int topK, double minProbability) {
    this.model = model;
    this.sources = sources;
    this.topK = topK;
    this.minProbability = minProbability;
  }

  /**
   * The links, each with its probability. The caller announces {@link #bytes}.
   *
   * @param areas sources of one are taken together, since they need much the same rows in the cache
   */
  public static MissingLinks.Found of(
      LinkEvidence evidence, LinkModel model, LinkLimits limits, Partition areas, Workers workers) {
    int nodeCount = evidence.graph().nodeCount();
    NodeSubset sources = evidence.ends().sources();
    LinkRanking ranking =
        new LinkRanking(model, sources, limits.perSource(nodeCount), limits.minProbability());
    Collector collector =
        limits.topN().isPresent()
            ? ranking.new AmongAll(limits.topN().getAsInt())
            : ranking.new BySource();
    boolean[] capped = new boolean[nodeCount];
    int evenShare = limits.topN().orElse(0) / Math.max(1, sources.size());
    int wanted =
        Math.max(LinkLimits.DEFAULT_TOP_K, limits.topK().orElse(Math.min(evenShare, nodeCount)));
    Supplier<PairScan> scans = PairScan.factory(evidence, wanted, workers);
    Groups order = sources.restrict(areas).members();
    workers.forEach(
        sources.size(),
        () -> ranking.new Chooser(scans.get(), collector),
        (chooser, at) -> capped[sources.node(order.item(at))] = chooser.choose(order.item(at)),
        done -> workers.progress(MissingLinks.PHASE, (double) done / sources.size()));
    return MissingLinks.Found.of(collector.links(), capped);
  }

  /** The most heap that finding the links of so many sources takes, the links included. */
  public static long bytes(long nodeCount, long sourceCount, LinkLimits limits, int threads) {
    long links = limits.mostLinks(nodeCount, sourceCount);
    long each = Integer.BYTES + Double.BYTES;
    long collected =
        limits.topN().isPresent()
            ? 2 * QUEUED_BYTES * links
            : each * links + Integer.BYTES * sourceCount;
    return PairScan.bytes(nodeCount, threads)
        + nodeCount
        + 4L * Integer.BYTES * sourceCount
        + threads * each * limits.perSource(nodeCount)
        + collected
        + ScoredPairs.BYTES_EACH * links;
  }

  private final class Chooser {
    private final PairScan scan;
    private final Collector collector;
    private final TopKHeap best = new TopKHeap(topK);

    Chooser(PairScan scan, Collector collector) {
      this.scan = scan;
      this.collector = collector;
    }

    /** Returns whether the search was capped. */
    boolean choose(int index) {
      double least = collector.leastRank();
      best.begin(0, topK);
      for (int i = scan.find(sources.node(index)) - 1; i >= 0; i--) {
        double rank = model.rank(scan, i);
        if (rank >= least) {
          best.offer(scan.other(i), rank);
        }
      }
      best.sort();
      int count = best.size();
      // A link without a probability reaches none.
      while (count > 0
          && minProbability > 0
          && !(model.probability(best.value(count - 1)) >= minProbability)) {
        count--;
      }
      collector.add(index, best, count);
      return scan.isCapped();
    }
  }

  private final class BySource implements Collector {
    private final int[] counts = new int[sources.size()];
    private final int[] targets = new int[counts.length * topK];
    private final double[] probabilities = new double[targets.length];

    @Override
    public double leastRank() {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public void add(int index, TopKHeap links, int count) {
      counts[index] = count;
      for (int i = 0; i < count; i++) {
        targets[index * topK + i] = links.item(i);
        probabilities[index * topK + i] = model.probability(links.value(i));
      }
    }

    @Override
    public ScoredPairs links() {
      return MissingLinks.packed(sources, topK, counts, targets, probabilities);
    }
  }

  /** A pair may come from both ends, so it keeps twice as many until the end. */
  private final class AmongAll implements Collector {
    private final int topN;
    private final PriorityQueue<Link> worstFirst = new PriorityQueue<>(Link.BEST_FIRST.reversed());
    private volatile double dropped = Double.NEGATIVE_INFINITY;

    AmongAll(int topN) {
      this.topN = topN;
    }

    @Override
    public double leastRank() {
      return dropped;
    }

    @Override
    public synchronized void add(int index, TopKHeap links, int count) {
      for (int i = 0; i < count && links.value(i) >= dropped; i++) {
        worstFirst.add(new Link(sources.node(index), links.item(i), links.value(i)));
        if (worstFirst.size() > 2L * topN) {
          dropped = worstFirst.remove().rank;
        }
      }
    }

    @Override
    public ScoredPairs links() {
      LongHashSet seen = new LongHashSet();
      List<Link> best =
          worstFirst.stream()
              .sorted(Link.BEST_FIRST)
              .filter(link -> seen.add(Pair.of(link.source, link.target)))
              .limit(topN)
              .toList();
      return new ScoredPairs(
          best.stream().mapToInt(Link::source).toArray(),
          best.stream().mapToInt(Link::target).toArray(),
          best.stream().mapToDouble(link -> model.probability(link.rank)).toArray());
    }
  }
}
