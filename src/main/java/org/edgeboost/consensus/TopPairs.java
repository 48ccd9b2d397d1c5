package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.HeaviestPartners;
import org.edgeboost.internal.ensemble.TieBreakOrder;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.runtime.SizeLimits;
import org.edgeboost.internal.runtime.TopKHeap;

/**
 * The pairs that are among the k heaviest of either end. Among equal weights a neighbour comes
 * first, and then the nearest in a seeded {@link TieBreakOrder}.
 */
@Internal
public final class TopPairs {
  private final PartnerIndex index;
  private final Graph graph;
  private final int topK;
  private final int leastLevel;
  private final TieBreakOrder order;
  private final Groups positions;
  private final Workers workers;

  /** The k choices of each node in turn, or -1. */
  private final int[] choices;

  private TopPairs(PartnerIndex index, int topK, double cutoff, long seed, Workers workers) {
    this.index = index;
    this.graph = index.graph;
    this.topK = topK;
    this.leastLevel = ThresholdConsensus.levelReaching(cutoff, index.ensemble.iterations());
    this.order = new TieBreakOrder(graph.nodeCount(), seed);
    this.positions = order.positionsBySignature(index.ensemble.signatures);
    this.workers = workers;
    this.choices = new int[graph.nodeCount() * topK];
    Arrays.fill(choices, -1);
  }

  /** The pairs whose weight is above 0 and reaches the cutoff, ascending. Announces them. */
  public static ScoredPairs of(
      PartnerIndex index,
      int topK,
      double cutoff,
      long seed,
      Renumbering renumbering,
      Workers workers) {
    int nodeCount = index.graph.nodeCount();
    int k = usableK(nodeCount, topK);
    GraphBuilder union =
        k == 0
            ? new GraphBuilder(nodeCount, false, workers)
            : Reservation.during(
                workers,
                searchBytes(nodeCount, k, workers.threads()),
                () -> new TopPairs(index, k, cutoff, seed, workers).choose(renumbering));
    return weigh(union.build(), index.ensemble, renumbering, workers);
  }

  private GraphBuilder choose(Renumbering renumbering) {
    workers.forEach(index.ensemble.signatures.count(), Chooser::new, Chooser::choose);
    GraphBuilder union = new GraphBuilder(graph.nodeCount(), false, workers);
    Pulse pulse = new Pulse(workers);
    for (int i = 0; i < choices.length; i++) {
      pulse.beat(1);
      if (choices[i] >= 0) {
        union.addEdge(renumbering.original(i / topK), renumbering.original(choices[i]));
      }
    }
    return union;
  }

  /** No node has more than N - 1 partners, and all choices must fit into one array. */
  static int usableK(int nodeCount, int topK) {
    SizeLimits.checkPairs(nodeCount, topK);
    return Math.max(0, Math.min(topK, nodeCount - 1));
  }

  private static long searchBytes(long nodeCount, long k, int threads) {
    long choices = Integer.BYTES * k * nodeCount;
    long tieBreakOrder = 5L * Integer.BYTES * nodeCount;
    long chooser = 5L * Integer.BYTES * nodeCount;
    return k == 0 ? 0 : choices + tieBreakOrder + threads * chooser;
  }

  /** The most heap that finding the pairs takes, the pairs included. */
  public static long bytes(long nodeCount, long k, int threads) {
    long pairs = (Long.BYTES + ScoredPairs.BYTES_EACH) * k * nodeCount;
    return searchBytes(nodeCount, k, threads) + pairs;
  }

  private static ScoredPairs weigh(
      Graph pairs, Ensemble ensemble, Renumbering renumbering, Workers workers) {
    workers.allocate((long) ScoredPairs.BYTES_EACH * pairs.edgeCount());
    int[] first = new int[pairs.edgeCount()];
    int[] second = new int[first.length];
    double[] weights = new double[first.length];
    int size = 0;
    for (int node = 0; node < pairs.nodeCount(); node++) {
      for (int entry = pairs.start(node); entry < pairs.end(node); entry++) {
        if (node < pairs.neighbor(entry)) {
          first[size] = node;
          second[size++] = pairs.neighbor(entry);
        }
      }
    }
    workers.forEach(
        size,
        i ->
            weights[i] =
                ensemble.weight(
                    renumbering.renumbered(first[i]), renumbering.renumbered(second[i])));
    workers.release(Graph.bytes(pairs.nodeCount(), size, false));
    return new ScoredPairs(first, second, weights);
  }

  /** Ranks partners by their level, with a half more for a neighbour, and then by distance. */
  private final class Chooser {
    private final HeaviestPartners heaviest =
        new HeaviestPartners(index.lists, topK, leastLevel, workers);
    private final TopKHeap ranking = new TopKHeap(topK);
    private final Pulse pulse = new Pulse(workers);

    /** By position in the tie-break order, one more than the last node that had offered it. */
    private final int[] offeredBy = new int[graph.nodeCount()];

    void choose(int signature) {
      int signatureCount = heaviest.find(signature);
      Groups members = index.ensemble.signatures.members();
      for (int member = members.start(signature); member < members.end(signature); member++) {
        int node = members.item(member);
        pulse.beat(graph.degree(node) + signatureCount + topK);
        ranking.begin(0, topK);
        offerNeighbors(node);
        for (int i = 0; i < signatureCount; i++) {
          offerFollowers(node, heaviest.signature(i), heaviest.level(i));
        }
        for (int i = 0; i < ranking.size(); i++) {
          choices[node * topK + i] = order.after(node, ranking.item(i));
        }
      }
    }

    private void offerNeighbors(int node) {
      offeredBy[order.position(node)] = node + 1;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int level = index.ensemble.signatures.agreementOfNodes(node, graph.neighbor(entry));
        if (level >= heaviest.floor()) {
          int position = order.position(graph.neighbor(entry));
          offeredBy[position] = node + 1;
          ranking.offer(order.distance(node, position), level + 0.5);
        }
      }
    }

    /** Offers a signature's nodes from the nearest on, until one is refused. */
    private void offerFollowers(int node, int signature, int level) {
      int at = positions.seek(signature, order.position(node));
      for (int left = positions.size(signature); left > 0; left--) {
        at = at == positions.end(signature) ? positions.start(signature) : at;
        int position = positions.item(at++);
        if (offeredBy[position] != node + 1
            && !ranking.offer(order.distance(node, position), level)) {
          return;
        }
      }
    }
  }
}
