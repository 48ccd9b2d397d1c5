package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.runtime.Reservation;

/**
 * Decides which properties of one run are kept. Its test is their {@link Homophily}, but poor edges
 * agree little even with the best property. So the less structure they have, the less it asks.
 */
public final class Usefulness {
  /** Beside good edges a smaller lead may be real, but its links would still be mostly noise. */
  private static final double LEAST_LEAD = 0.03;

  /** Edges are good from so much modularity above that of a shuffle. */
  private static final double GOOD_EDGES = 0.3;

  private static final int SAMPLE = 512;
  private static final int RANK = 5;

  /** Values have groups where their near ones are at most this far, beside an even cloud's. */
  private static final double GROUPED = 0.75;

  private final boolean tested;
  private final ToDoubleFunction<Graph> measure;
  private double structure = Double.NaN;

  /**
   * Without the test, it keeps all that make some nodes more alike than others.
   *
   * @param structure by how much a graph's modularity exceeds chance, or 0 where it has no
   *     structure. It is asked once at most.
   */
  public Usefulness(boolean tested, ToDoubleFunction<Graph> structure) {
    this.tested = tested;
    this.measure = structure;
  }

  static long bytes(long nodeCount) {
    long sample = Embedding.bytes(Math.min(nodeCount, SAMPLE), Subspace.MOST_DIMENSION);
    return Homophily.BYTES + sample + Integer.BYTES * nodeCount;
  }

  boolean test(Embedding embedding, Graph graph, long seed, Monitor monitor) {
    return IntStream.range(0, graph.nodeCount()).anyMatch(embedding::has)
        && (!tested
            || Reservation.during(
                monitor, bytes(graph.nodeCount()), () -> passes(embedding, graph, seed, monitor)));
  }

  private boolean passes(Embedding embedding, Graph graph, long seed, Monitor monitor) {
    Homophily fit = Homophily.of(embedding, graph, seed, monitor);
    if (fit.isSignificant()) {
      return fit.lead() > LEAST_LEAD || fit.lead() > LEAST_LEAD * structure(graph) / GOOD_EDGES;
    }
    return !fit.isKnown()
        || (hasGroups(embedding, graph.nodeCount(), seed) && structure(graph) == 0);
  }

  private double structure(Graph graph) {
    if (Double.isNaN(structure)) {
      structure = measure.applyAsDouble(graph);
    }
    return structure;
  }

  /** Compares a sample with an even cloud that has the same variance in each dimension. */
  private static boolean hasGroups(Embedding embedding, int nodeCount, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] holders = IntStream.range(0, nodeCount).filter(embedding::has).toArray();
    ArraySampler.shuffle(random::nextLong, holders);
    float[][] rows = embedding.rowsOf(Arrays.copyOf(holders, Math.min(SAMPLE, holders.length)));
    double own = nearDistances(rows);
    for (int i = 0; i < rows[0].length; i++) {
      int column = i;
      double[] values = Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
      double width = Math.sqrt(12 * MetricChoice.variance(values));
      for (float[] row : rows) {
        row[i] = (float) (width * random.nextDouble());
      }
    }
    return own < GROUPED * nearDistances(rows);
  }

  private static double nearDistances(float[][] rows) {
    NearestLists nearest = new NearestLists(rows.length, RANK);
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b < a; b++) {
        float distance = Embedding.squaredDistance(rows[a], rows[b]);
        nearest.offer(a, b, distance);
        nearest.offer(b, a, distance);
      }
    }
    return IntStream.range(0, rows.length).mapToDouble(a -> nearest.distance(a, RANK - 1)).sum();
  }
}
