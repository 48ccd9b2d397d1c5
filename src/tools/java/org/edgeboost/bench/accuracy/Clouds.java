package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Pair;

/**
 * Generates Gaussian clouds of equal size, and joins each point to its nearest neighbours.
 *
 * @param spread the deviation of the centres in each dimension, where that within a cloud is 1
 * @param weighted whether an edge weighs 1 / (1 + its length)
 */
record Clouds(
    int pointCount,
    int cloudCount,
    int dimensions,
    double spread,
    int neighbors,
    boolean weighted) {
  String name() {
    return String.format(
        Locale.ROOT,
        "%,d points in %d clouds; %d dimensions; %d nearest%s",
        pointCount,
        cloudCount,
        dimensions,
        neighbors,
        weighted ? ", weighted" : "");
  }

  Network generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] centres = new double[cloudCount][dimensions];
    for (double[] centre : centres) {
      Arrays.setAll(centre, axis -> spread * random.nextGaussian());
    }
    int[] cloudOf = Planted.groupOfEach(pointCount, cloudCount, random);
    double[][] points = new double[pointCount][dimensions];
    for (int point = 0; point < pointCount; point++) {
      double[] centre = centres[cloudOf[point]];
      Arrays.setAll(points[point], axis -> centre[axis] + random.nextGaussian());
    }
    long[] edges = ArraySampler.shuffle(random::nextLong, nearest(points, neighbors));
    double[] weights =
        Arrays.stream(edges)
            .mapToDouble(e -> 1 / (1 + distance(points[Pair.low(e)], points[Pair.high(e)])))
            .toArray();
    return Network.of(
        name(), pointCount, edges, weighted ? weights : null, Planted.members(cloudOf, cloudCount));
  }

  /** The pairs of which either point is among the k nearest of the other, ascending. */
  static long[] nearest(double[][] points, int k) {
    LongStream.Builder pairs = LongStream.builder();
    double[] distances = new double[points.length];
    PriorityQueue<Integer> farthestFirst =
        new PriorityQueue<>(Comparator.comparingDouble(other -> -distances[other]));
    for (int point = 0; point < points.length; point++) {
      for (int other = 0; other < points.length; other++) {
        distances[other] = distance(points[point], points[other]);
        boolean full = farthestFirst.size() == k;
        if (other != point && (!full || distances[other] < distances[farthestFirst.element()])) {
          if (full) {
            farthestFirst.remove();
          }
          farthestFirst.add(other);
        }
      }
      while (!farthestFirst.isEmpty()) {
        pairs.add(Pair.of(point, farthestFirst.remove()));
      }
    }
    return pairs.build().sorted().distinct().toArray();
  }

  private static double distance(double[] first, double[] second) {
    double sum = 0;
    for (int axis = 0; axis < first.length; axis++) {
      sum += (first[axis] - second[axis]) * (first[axis] - second[axis]);
    }
    return Math.sqrt(sum);
  }
}
