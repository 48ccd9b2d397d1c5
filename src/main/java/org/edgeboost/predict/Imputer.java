package org.edgeboost.predict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.runtime.SizeLimits;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;
import org.jspecify.annotations.Nullable;

/** Step 2: adds a random number of predicted edges to the observed graph. Serves all threads. */
@Internal
public final class Imputer {
  /** Up to this many candidates for each edge, a list is small, and rejection would be slow. */
  private static final int SCARCE = 2;

  /** Up to this many, a list is kept where rejection stalls. */
  private static final int LISTABLE = 16;

  /** With fewer edges, proposals read no far memory, and a whole run is over in a moment. */
  private static final int PACKED_EDGES = 1 << 16;

  /** The heap that packs may take for each edge: room for nearly 16 candidates. */
  private static final int PACKED_BYTES = 64;

  /**
   * The most, for each node, by which they may exceed a table of wedges. A dense graph seldom has
   * so few candidates, and would reserve their room in vain.
   */
  private static final int PACKED_EXTRA = 240;

  private final Graph observed;
  private final @Nullable Sampler sampler;
  private final int mostEdges;
  private final long heldBytes;

  private Imputer(Graph observed, @Nullable Sampler sampler, int mostEdges, long heldBytes) {
    this.observed = observed;
    this.sampler = sampler;
    this.mostEdges = mostEdges;
    this.heldBytes = heldBytes;
  }

  /**
   * Chooses and builds a sampler. Announces {@link #heldBytes}, which the caller gives back.
   *
   * @param observed with ascending rows, and with a median weight of 1
   * @param ratio the most edges to add, as a share of the observed ones
   */
  public static Imputer of(Graph observed, LinkPredictor predictor, double ratio, Workers workers) {
    long bound = bound(observed.edgeCount(), ratio);
    SizeLimits.checkImputed(bound + observed.edgeCount());
    if (bound == 0) {
      return new Imputer(observed, null, 0, 0);
    }
    if (predictor instanceof LocalPath) {
      return new Imputer(
          observed, new PathSampler(observed, PathSampler.PROPOSALS), (int) bound, 0);
    }
    long scanBytes = Candidates.bytes(observed.nodeCount(), workers.threads());
    workers.allocate(scanBytes);
    Candidates candidates = new Candidates(observed, predictor, workers);
    PackedSampler packs = packedSamplerOrNull(candidates, workers);
    if (packs != null) {
      int most = (int) Math.min(bound, packs.listed());
      return new Imputer(observed, most == 0 ? null : packs, most, scanBytes + packs.bytes());
    }
    WedgeSampler wedges = wedgeSamplerOrNull(candidates, (int) bound, workers);
    if (wedges != null) {
      long tableBytes = WedgeTable.bytes(observed.edgeCount());
      return new Imputer(observed, wedges, (int) bound, scanBytes + tableBytes);
    }
    ListSampler list = new ListSampler(candidates, workers);
    int most = (int) Math.min(bound, list.drawable());
    return new Imputer(
        observed, most == 0 ? null : list, most, scanBytes + ListSampler.bytes(list.listed()));
  }

  /** The ceiling of m x ratio, in decimals: 100 edges at 0.07 give 7, where doubles give 8. */
  public static long bound(long edgeCount, double ratio) {
    return BigDecimal.valueOf(ratio)
        .multiply(BigDecimal.valueOf(edgeCount))
        .setScale(0, RoundingMode.CEILING)
        .longValue();
  }

  private static @Nullable PackedSampler packedSamplerOrNull(
      Candidates candidates, Workers workers) {
    long budget = packedBudget(candidates.graph.nodeCount(), candidates.graph.edgeCount());
    // Four wedges for each candidate that fits: past that, an attempt is long and mostly in vain.
    return candidates.predictor instanceof WedgePredictor
            && budget > 0
            && candidates.wedgeCount() <= budget
        ? PackedSampler.within(budget, candidates, workers)
        : null;
  }

  private static long packedBudget(long nodeCount, long edgeCount) {
    long most = WedgeTable.bytes(edgeCount) + PACKED_EXTRA * nodeCount;
    return edgeCount < PACKED_EDGES ? 0 : Math.min(PACKED_BYTES * edgeCount, most);
  }

  private static @Nullable WedgeSampler wedgeSamplerOrNull(
      Candidates candidates, int bound, Workers workers) {
    long size = Math.max(bound, candidates.graph.edgeCount());
    if (!(candidates.predictor instanceof WedgePredictor own)
        || atMost(SCARCE * size, candidates, workers)) {
      return null;
    }
    long tableBytes = WedgeTable.bytes(candidates.graph.edgeCount());
    workers.allocate(tableBytes);
    WedgeSampler wedges = new WedgeSampler(candidates, own, bound, workers);
    boolean list = wedges.stalls(bound) && atMost(LISTABLE * size, candidates, workers);
    workers.release(list ? tableBytes : 0);
    return list ? null : wedges;
  }

  private static boolean atMost(long limit, Candidates candidates, Monitor monitor) {
    long listable = Math.min(limit, Graph.MAX_SIZE);
    return candidates.countUpTo(listable, monitor) <= listable;
  }

  /** The heap that the imputer of a built-in predictor holds on most graphs. */
  public static long expectedBytes(long nodeCount, long edgeCount, long bound, int threads) {
    long sampler = Math.max(packedBudget(nodeCount, edgeCount), WedgeTable.bytes(edgeCount));
    return bound == 0 ? 0 : Candidates.bytes(nodeCount, threads) + sampler;
  }

  /** The further heap that building such an imputer takes, and has let go on return. */
  public static long buildingBytes(long nodeCount, long edgeCount, long bound, int threads) {
    boolean lists = bound > 0 && packedBudget(nodeCount, edgeCount) > 0;
    return lists ? PackedSampler.listingBytes(threads) : 0;
  }

  /** The heap that drawing takes in one call of {@link #impute}, besides the graph. */
  public static long drawingBytes(long nodeCount, long bound) {
    long marksAndTaken = (Byte.BYTES + Integer.BYTES) * nodeCount;
    return bound == 0 ? 0 : marksAndTaken + WeightedReservoir.bytes(bound);
  }

  /** The heap that was announced for this imputer. */
  public long heldBytes() {
    return heldBytes;
  }

  /** Whether a wedge joins the ends of each added edge. */
  public boolean closesWedges() {
    return !(sampler instanceof PathSampler);
  }

  /** The most edges that one call adds. */
  public int mostEdges() {
    return mostEdges;
  }

  /** The observed graph with 1 to {@link #mostEdges} drawn candidates, each of weight 1. */
  public Graph impute(RandomGenerator random, Monitor monitor) {
    return impute(randomShare(random), random, Workspace.NONE, monitor);
  }

  /** A share for the method below, at which each number of edges is equally likely. */
  public double randomShare(RandomGenerator random) {
    return sampler == null ? 0 : (random.nextInt(mostEdges) + 0.5) / mostEdges;
  }

  /** The same, where their number is a share, from 0 to below 1, of the way from 1 to the most. */
  public Graph impute(double share, RandomGenerator random, Workspace workspace, Monitor monitor) {
    if (sampler == null) {
      return observed;
    }
    int asked = 1 + (int) (share * mostEdges);
    long[] pairs = sampler.draw(asked, random, workspace, monitor);
    int k = Math.min(asked, pairs.length);

    int entries = 2 * (observed.edgeCount() + k);
    Graph target =
        Graph.ofRows(
            workspace.ints(Slot.IMPUTED_OFFSETS, observed.nodeCount() + 1),
            workspace.ints(Slot.IMPUTED_NEIGHBORS, entries),
            observed.isWeighted() ? workspace.doubles(Slot.IMPUTED_WEIGHTS, entries) : null);
    return observed.withEdges(pairs, k, 1, target, monitor);
  }
}
