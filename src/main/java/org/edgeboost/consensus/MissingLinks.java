package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.TopKHeap;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.predict.CandidateScan;
import org.edgeboost.predict.Candidates;
import org.edgeboost.predict.LinkPredictor;

/** Each node's likeliest missing links, by the predictor's score and the co-community weight. */
@Internal
public final class MissingLinks {
  /** Past this many wedges, a node tries only some of the nodes that it meets at a hub. */
  static final long WEDGE_BUDGET = 1L << 27;

  private static final int HUB_REACH = 256;

  /** Lets the score rank the candidates that no partition puts with the node. */
  private static final double WEIGHT_FLOOR = 0.05;

  private final Ensemble ensemble;
  private final Renumbering renumbering;
  private final int topK;
  private final int reach;
  private final int[] targets;
  private final double[] scores;
  private final int[] counts;

  private MissingLinks(Ensemble ensemble, Renumbering renumbering, int topK, int reach) {
    this.ensemble = ensemble;
    this.renumbering = renumbering;
    this.topK = topK;
    this.reach = reach;
    this.counts = new int[ensemble.nodeCount()];
    this.targets = new int[counts.length * topK];
    this.scores = new double[targets.length];
  }

  /** By node, its best first, each with the predictor's score. Announces them. */
  public static ScoredPairs of(
      PartnerIndex index,
      LinkPredictor predictor,
      int topK,
      Renumbering renumbering,
      Workers workers) {
    return of(index, predictor, topK, WEDGE_BUDGET, renumbering, workers);
  }

  static ScoredPairs of(
      PartnerIndex index,
      LinkPredictor predictor,
      int topK,
      long wedgeBudget,
      Renumbering renumbering,
      Workers workers) {
    Graph graph = index.graph;
    int nodeCount = graph.nodeCount();
    int k = TopPairs.usableK(nodeCount, topK);
    long scans = Candidates.bytes(nodeCount, 2 * workers.threads());
    long chosen = ((long) (Integer.BYTES + Double.BYTES) * k + Integer.BYTES) * nodeCount;
    return Reservation.during(
        workers,
        scans + chosen,
        () -> {
          Candidates candidates = new Candidates(graph, predictor, workers);
          int reach =
              candidates.wedgeCount() <= wedgeBudget ? Integer.MAX_VALUE : Math.max(HUB_REACH, k);
          MissingLinks links = new MissingLinks(index.ensemble, renumbering, k, reach);
          workers.forEach(
              nodeCount, () -> links.new Chooser(candidates.newScan(workers)), Chooser::rank);
          return links.collect(workers);
        });
  }

  /** What candidates are ranked by. */
  static double blend(double score, double coCommunityWeight) {
    return score * (coCommunityWeight + WEIGHT_FLOOR);
  }

  private ScoredPairs collect(Workers workers) {
    int size = Arrays.stream(counts).sum();
    workers.allocate((long) ScoredPairs.BYTES_EACH * size);
    int[] first = new int[size];
    int[] second = new int[size];
    double[] values = new double[size];
    int at = 0;
    for (int node = 0; node < counts.length; node++) {
      Arrays.fill(first, at, at + counts[node], node);
      System.arraycopy(targets, node * topK, second, at, counts[node]);
      System.arraycopy(scores, node * topK, values, at, counts[node]);
      at += counts[node];
    }
    return new ScoredPairs(first, second, values);
  }

  private final class Chooser {
    private final CandidateScan scan;
    private final TopKHeap ranking = new TopKHeap(topK);
    private final double[] scoreOf = new double[counts.length];

    Chooser(CandidateScan scan) {
      this.scan = scan;
    }

    void rank(int node) {
      ranking.begin(0, topK);
      for (int i = scan.find(node, reach) - 1; i >= 0; i--) {
        int other = scan.other(i);
        scoreOf[other] = scan.score(i);
        if (scoreOf[other] > 0) {
          double blend = blend(scoreOf[other], ensemble.weight(node, other));
          ranking.offer(renumbering.original(other), blend);
        }
      }
      ranking.sort();
      int source = renumbering.original(node);
      counts[source] = ranking.size();
      for (int i = 0; i < ranking.size(); i++) {
        targets[source * topK + i] = ranking.item(i);
        scores[source * topK + i] = scoreOf[renumbering.renumbered(ranking.item(i))];
      }
    }
  }
}
