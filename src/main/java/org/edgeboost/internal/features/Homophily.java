package org.edgeboost.internal.features;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * How well a property tells observed edges from random pairs. Its measure is the area under the ROC
 * curve: the chance that a node is more like its neighbour than like some other node's.
 *
 * @param lead by how much that is above 1/2
 * @param error its standard error, which is infinite where the edges are too few to say anything
 */
record Homophily(double lead, double error) {
  /** About so many edges are sampled. */
  private static final int PAIRS = 20_000;

  private static final int STRANGERS_EACH = 16;

  /** Fewer edges cannot speak against a property. */
  static final int LEAST_PAIRS = 10;

  private static final double STANDARD_ERRORS = 3;

  /** The sampled pairs, in a list that grows by half, and their scores. */
  static final long BYTES = 48L * PAIRS;

  /** Whether the lead is more than chance. */
  boolean isSignificant() {
    return lead > STANDARD_ERRORS * error;
  }

  /** False where the edges are too few to say anything. */
  boolean isKnown() {
    return Double.isFinite(error);
  }

  static Homophily of(Embedding embedding, Graph graph, long seed, Monitor monitor) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] pairs = sample(embedding, graph, random, new Pulse(monitor));
    double[] scores =
        Arrays.stream(pairs)
            .mapToDouble(pair -> score(embedding, graph, pair, pairs, random))
            .filter(score -> !Double.isNaN(score))
            .toArray();
    if (scores.length < LEAST_PAIRS) {
      return new Homophily(0, Double.POSITIVE_INFINITY);
    }
    double mean = Arrays.stream(scores).sum() / scores.length;
    double squares = Arrays.stream(scores).map(score -> (score - mean) * (score - mean)).sum();
    double error = Math.sqrt(squares / (scores.length - 1) / scores.length);
    return new Homophily(mean - 0.5, error);
  }

  /**
   * The end of an edge, or a neighbour of it where it lacks the property, as on a two-sided graph.
   */
  static int orBeyond(int end, IntPredicate has, Graph graph, SplittableRandom random) {
    return has.test(end) ? end : graph.neighbor(random.nextInt(graph.start(end), graph.end(end)));
  }

  /**
   * Distinct pairs that have the property, with the end of the higher degree in the high half: a
   * hub's own value then cannot sway all its edges one way. A flag is judged by whether the other
   * end has it too.
   */
  private static long[] sample(
      Embedding embedding, Graph graph, SplittableRandom random, Pulse pulse) {
    long entries = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      entries += embedding.has(node) ? graph.degree(node) : 0;
    }
    LongArrayList pairs = new LongArrayList();
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); embedding.has(node) && entry < graph.end(node); entry++) {
        if (random.nextLong(entries) < PAIRS) {
          int other = graph.neighbor(entry);
          if (embedding.isFlag()) {
            pairs.add((long) node << 32 | other);
            continue;
          }
          other = orBeyond(other, embedding::has, graph, random);
          if (other != node && embedding.has(other)) {
            int order = Integer.compare(graph.degree(node), graph.degree(other));
            boolean anchors = order > 0 || (order == 0 && node < other);
            pairs.add(anchors ? (long) node << 32 | other : (long) other << 32 | node);
          }
        }
      }
    }
    return Arrays.stream(pairs.toArray()).sorted().distinct().toArray();
  }

  /** The share of strangers that are further off than the neighbour. NaN where none is found. */
  private static double score(
      Embedding embedding, Graph graph, long pair, long[] pairs, SplittableRandom random) {
    int anchor = (int) (pair >>> 32);
    float own = embedding.distance(anchor, (int) pair);
    double wins = 0;
    int strangers = 0;
    for (int i = 0; i < STRANGERS_EACH; i++) {
      int stranger =
          embedding.isFlag()
              ? graph.neighbor(random.nextInt(2 * graph.edgeCount()))
              : (int) pairs[random.nextInt(pairs.length)];
      if (stranger != anchor && stranger != (int) pair && !graph.adjacent(anchor, stranger)) {
        wins += (1 + Math.signum(embedding.distance(anchor, stranger) - own)) / 2;
        strangers++;
      }
    }
    return wins / strangers;
  }
}
