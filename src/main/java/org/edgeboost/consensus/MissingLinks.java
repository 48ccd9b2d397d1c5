package org.edgeboost.consensus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.runtime.TopKHeap;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.edgeboost.predict.LinkScan;
import org.edgeboost.predict.PathScan;
import org.jspecify.annotations.Nullable;

/** Each node's likeliest missing links, by the predictor's score and the co-community weight. */
@Internal
public final class MissingLinks {
  /** The name of this phase of a call. */
  public static final String PHASE = "missing links";

  /** Past this many wedges, a node tries only some of the nodes that it meets at a hub. */
  static final long WEDGE_BUDGET = 1L << 27;

  /** Lets the score rank the candidates that no partition puts with the node. */
  private static final double WEIGHT_FLOOR = 0.05;

  /**
   * What the links are judged by.
   *
   * @param observed the edges, in the numbers of the ensemble
   * @param similarities the links that features predict, in the caller's numbers, or null. Each
   *     adds its weight, times {@code featureWeight}, to the predictor's score.
   */
  public record Grounds(
      Graph observed,
      Ensemble ensemble,
      Renumbering renumbering,
      @Nullable Graph similarities,
      double featureWeight) {}

  /**
   * The links, in the caller's numbers.
   *
   * @param pairs by node, its best first, each with its score or probability
   * @param capped the nodes whose search passed over some neighbours of a hub
   */
  public record Found(ScoredPairs pairs, BitSet capped) {
    /** From a flag for each node, which threads can set at once. */
    public static Found of(ScoredPairs pairs, boolean[] flags) {
      BitSet capped = new BitSet();
      IntStream.range(0, flags.length).filter(node -> flags[node]).forEach(capped::set);
      return new Found(pairs, capped);
    }
  }

  private final Grounds grounds;
  private final Renumbering renumbering;
  private final NodeSubset sources;
  private final LinkQuery.PairTest offered;
  private final int topK;
  private final int[] targets;
  private final double[] scores;
  private final int[] counts;
  private final boolean[] capped;

  private MissingLinks(Grounds grounds, NodeSubset sources, LinkQuery.PairTest offered, int topK) {
    this.grounds = grounds;
    this.renumbering = grounds.renumbering;
    this.sources = sources;
    this.offered = offered;
    this.topK = topK;
    this.counts = new int[sources.size()];
    this.targets = new int[counts.length * topK];
    this.scores = new double[targets.length];
    this.capped = new boolean[grounds.observed.nodeCount()];
  }

  /** By node, its best first, each with the predictor's score. Announces them. */
  public static ScoredPairs of(
      PartnerIndex index,
      LinkPredictor predictor,
      int topK,
      Renumbering renumbering,
      Workers workers) {
    Grounds grounds = new Grounds(index.graph, index.ensemble, renumbering, null, 0);
    NodeSubset all = NodeSubset.all(index.graph.nodeCount());
    return of(grounds, all, new LinkQuery(predictor, topK), workers).pairs;
  }

  /** The links from some nodes to any. Announces them. */
  public static Found of(Grounds grounds, NodeSubset sources, LinkQuery query, Workers workers) {
    return of(grounds, sources, query, WEDGE_BUDGET, workers);
  }

  static Found of(
      Grounds grounds, NodeSubset sources, LinkQuery query, long wedgeBudget, Workers workers) {
    Graph graph = grounds.observed;
    int k = TopPairs.usableK(graph.nodeCount(), query.topK());
    return Reservation.during(
        workers,
        workingBytes(graph.nodeCount(), k, workers.threads()),
        () -> {
          Supplier<LinkScan> scans =
              LinkScan.factory(graph, query.predictor(), k, wedgeBudget, workers);
          MissingLinks links = new MissingLinks(grounds, sources, query.offered(), k);
          workers.forEach(graph.nodeCount(), () -> links.new Chooser(scans.get()), Chooser::rank);
          return links.collect(workers);
        });
  }

  /** The most heap that finding the links takes, the links included. */
  public static long bytes(long nodeCount, long k, int threads) {
    long found = ScoredPairs.BYTES_EACH * k * nodeCount;
    return workingBytes(nodeCount, k, threads) + found;
  }

  private static long workingBytes(long nodeCount, long k, int threads) {
    long chosen = ((Integer.BYTES + Double.BYTES) * k + Integer.BYTES + Byte.BYTES) * nodeCount;
    long scoresAndMarks = (long) threads * (Double.BYTES + Integer.BYTES) * nodeCount;
    return LinkScan.bytes(nodeCount, threads) + chosen + scoresAndMarks;
  }

  /** What candidates are ranked by. */
  static double blend(double score, double coCommunityWeight) {
    return score * (coCommunityWeight + WEIGHT_FLOOR);
  }

  private Found collect(Workers workers) {
    workers.allocate((long) ScoredPairs.BYTES_EACH * Arrays.stream(counts).sum());
    return Found.of(packed(sources, topK, counts, targets, scores), capped);
  }

  /** The links of each source, of which there are {@code counts} in its {@code topK} places. */
  public static ScoredPairs packed(
      NodeSubset sources, int topK, int[] counts, int[] targets, double[] scores) {
    int size = Arrays.stream(counts).sum();
    int[] first = new int[size];
    int[] second = new int[size];
    double[] values = new double[size];
    int at = 0;
    for (int index = 0; index < counts.length; index++) {
      Arrays.fill(first, at, at + counts[index], sources.node(index));
      System.arraycopy(targets, index * topK, second, at, counts[index]);
      System.arraycopy(scores, index * topK, values, at, counts[index]);
      at += counts[index];
    }
    return new ScoredPairs(first, second, values);
  }

  /** The predictor's scores of pairs that something else has chosen. Announces them. */
  public static double[] scores(
      ScoredPairs pairs, Graph edges, LinkPredictor predictor, Workers workers) {
    workers.allocate((long) Double.BYTES * pairs.size());
    double[] scores = new double[pairs.size()];
    if (!predictor.equals(LinkPredictors.localPath())) {
      workers.forEach(
          scores.length, i -> scores[i] = predictor.score(edges, pairs.first(i), pairs.second(i)));
      return scores;
    }
    // Between two hubs, the paths of a single pair are too many to follow for each.
    return Reservation.during(
        workers,
        workingBytes(edges.nodeCount(), 0, workers.threads()) + 2L * Integer.BYTES * scores.length,
        () -> {
          int[] sources = IntStream.range(0, scores.length).map(pairs::first).toArray();
          Groups rows = Groups.of(sources, edges.nodeCount());
          workers.forEach(
              edges.nodeCount(),
              PathScan.factory(edges, 0, WEDGE_BUDGET, workers),
              (scan, node) -> {
                if (rows.size(node) > 0) {
                  scan.find(node);
                }
                for (int at = rows.start(node); at < rows.end(node); at++) {
                  scores[rows.item(at)] = scan.scoreOf(pairs.second(rows.item(at)));
                }
              });
          return scores;
        });
  }

  private final class Chooser {
    private final LinkScan scan;
    private final TopKHeap ranking = new TopKHeap(topK);

    /** By target, its score, and one more than the last source that it was offered to. */
    private final double[] scoreOf = new double[capped.length];

    private final int[] offeredTo = new int[capped.length];

    Chooser(LinkScan scan) {
      this.scan = scan;
    }

    void rank(int node) {
      int source = renumbering.original(node);
      int index = sources.indexOf(source);
      if (index < 0) {
        return;
      }
      ranking.begin(0, topK);
      for (int i = scan.find(node) - 1; i >= 0; i--) {
        offer(node, scan.other(i), scan.score(i));
      }
      capped[source] = scan.isCapped();
      offerSimilar(node);
      ranking.sort();
      counts[index] = ranking.size();
      for (int i = 0; i < ranking.size(); i++) {
        targets[index * topK + i] = ranking.item(i);
        scores[index * topK + i] = scoreOf[ranking.item(i)];
      }
    }

    private void offerSimilar(int node) {
      Graph similar = grounds.similarities;
      if (similar == null) {
        return;
      }
      int source = renumbering.original(node);
      for (int entry = similar.start(source); entry < similar.end(source); entry++) {
        int other = renumbering.renumbered(similar.neighbor(entry));
        if (offeredTo[similar.neighbor(entry)] != source + 1
            && !grounds.observed.adjacent(node, other)) {
          offer(node, other, 0);
        }
      }
    }

    private void offer(int node, int other, double predicted) {
      int source = renumbering.original(node);
      int target = renumbering.original(other);
      Graph similar = grounds.similarities;
      int entry = similar == null ? -1 : similar.entryOf(source, target);
      offeredTo[target] = source + 1;
      scoreOf[target] =
          similar == null || entry < 0
              ? predicted
              : predicted + grounds.featureWeight * similar.weight(entry);
      if (scoreOf[target] > 0 && offered.test(source, target)) {
        ranking.offer(target, blend(scoreOf[target], grounds.ensemble.weight(node, other)));
      }
    }
  }
}
