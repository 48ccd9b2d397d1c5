package org.edgeboost.internal.links;

import static org.edgeboost.internal.links.LinkEvidence.FOLDS;

import com.carrotsearch.hppc.BitMixer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.links.LogisticRegression.Example;

/**
 * Says how likely a candidate is a missing edge. It learns that by hiding a tenth of the edges, and
 * telling those from the other candidates of the rest. A small graph hides each tenth in turn.
 */
public final class LinkModel {
  /** About the most examples. More would not change so few coefficients. */
  private static final int EXAMPLES = 50_000;

  /** A hub gives no more, so that it neither fills the heap nor crowds the other nodes out. */
  private static final int EXAMPLES_OF_NODE = 256;

  /** Fewer hidden edges in all, or wrong candidates in a fold, teach nothing. Both ends count. */
  private static final int LEAST_OF_OUTCOME = 100;

  /** The part of a node's wrong examples that is drawn evenly. */
  private static final double EVEN_PART = 0.25;

  /** Empty where there was too little to learn from. */
  private final double[] coefficients;

  private LinkModel(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** The caller announces {@link #fittingBytes}. */
  public static LinkModel fit(LinkEvidence evidence, long seed, Workers workers) {
    SplittableRandom random = new SplittableRandom(seed);
    NodeSample sample = NodeSample.of(evidence, LinkModel::quota, EXAMPLES, random, workers);
    int[] nodes = sample.nodes();
    long quotas = Arrays.stream(sample.offeredEdges()).mapToLong(LinkModel::quota).sum();
    int folds = (int) Math.max(1, Math.min(FOLDS, EXAMPLES / Math.max(1, quotas)));
    long foldSeed = random.nextLong();
    List<Example> examples = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      long salt = random.nextLong();
      List<List<Example>> byNode = new ArrayList<>(Collections.nCopies(nodes.length, List.of()));
      // Without shortlists, so that the fit has seen whatever a call may ask it about.
      workers.forEach(
          nodes.length,
          PairScan.factory(evidence.without(fold, foldSeed, workers), Integer.MAX_VALUE, workers),
          (scan, i) ->
              byNode.set(
                  i, examplesOf(nodes[i], sample.offeredEdges()[i], scan, evidence.graph(), salt)));
      byNode.forEach(examples::addAll);
    }
    boolean enough =
        LogisticRegression.weight(examples, true) >= LEAST_OF_OUTCOME
            && LogisticRegression.weight(examples, false) >= LEAST_OF_OUTCOME * folds;
    return new LinkModel(enough ? LogisticRegression.fit(examples, workers) : new double[0]);
  }

  /** The most heap that a fit takes. */
  public static long fittingBytes(
      long nodeCount, long edgeCount, boolean weighted, int properties, int threads) {
    // The hidden edges and chance add to the quotas.
    long examples = Math.min(EXAMPLES, FOLDS * (2 * edgeCount + nodeCount)) * 5 / 4;
    long objectsAndLists = 96;
    return NodeSample.bytes(nodeCount)
        + LinkEvidence.foldBytes(nodeCount, edgeCount, weighted)
        + PairScan.bytes(nodeCount, threads)
        + examples * (objectsAndLists + (long) Double.BYTES * PairScan.width(properties));
  }

  /** How many wrong candidates a node with so many edges gives as examples. */
  private static int quota(int edges) {
    return Math.min(EXAMPLES_OF_NODE, edges + 1);
  }

  /**
   * Most candidates are plainly wrong, and the ranking is decided among the others. So a wrong one
   * is drawn mostly by the fixed formula, and weighs the inverse of its chance.
   */
  private static List<Example> examplesOf(
      int node, int edges, PairScan scan, Graph whole, long salt) {
    SplittableRandom random = new SplittableRandom(BitMixer.mix64(salt + node));
    int count = scan.find(node);
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      total += scan.formula(i);
    }
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean hidden = whole.adjacent(node, scan.other(i));
      double share =
          hidden ? 1.0 / edges : EVEN_PART / count + (1 - EVEN_PART) * scan.formula(i) / total;
      double chance = Math.min(1, quota(edges) * share);
      if (random.nextDouble() < chance) {
        examples.add(new Example(scan.describe(i).clone(), hidden, 1 / chance));
      }
    }
    return examples;
  }

  /** False where there was too little to learn from, and a fixed formula ranks. */
  public boolean isFitted() {
    return coefficients.length > 0;
  }

  /** What candidates are ranked by. It is rounded, so that the order of a sum settles no tie. */
  double rank(PairScan scan, int index) {
    return (float)
        (isFitted()
            ? LogisticRegression.logOdds(coefficients, scan.describe(index))
            : scan.formula(index));
  }

  /**
   * The chance that a candidate of some rank is an edge, if a tenth of all edges is missing. It is
   * NaN without a fit.
   *
   * <p>In the fit, about as many edges were then really missing as were hidden, and they counted as
   * wrong. So where a share p was hidden, as many are missing among the other 1 - p: the chance is
   * the fitted odds. Those are bent to stay below 1, since less may be missing.
   */
  double probability(double rank) {
    return isFitted() ? 1 / Math.hypot(1, Math.exp(-rank)) : Double.NaN;
  }
}
