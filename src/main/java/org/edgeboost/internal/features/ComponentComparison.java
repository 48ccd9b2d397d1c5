package org.edgeboost.internal.features;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.UnionFind;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.problem.Edges;
import org.jspecify.annotations.Nullable;

/**
 * Compares the features of the larger components that edges and links leave, by a sample of each.
 */
final class ComponentComparison {
  /** A component is compared where it has one point in so many, which bounds their number. */
  private static final int MOST_COMPONENTS = 200;

  private static final int SAMPLE = 16;

  private ComponentComparison() {}

  static @Nullable ComponentLikeness of(
      FeatureSpace space, Graph observed, Graph links, Monitor monitor) {
    int[] parents = IntStream.range(0, observed.nodeCount()).toArray();
    for (Graph graph : List.of(observed, links)) {
      Edges.forEach(
          graph,
          (u, v, weight) -> parents[UnionFind.root(parents, v)] = UnionFind.root(parents, u),
          monitor);
    }
    Groups points =
        Partition.of(
                IntStream.range(0, space.pointCount())
                    .map(point -> UnionFind.root(parents, space.node(point)))
                    .toArray())
            .members();
    List<int[]> samples =
        IntStream.range(0, points.count())
            .filter(
                one ->
                    points.size(one) > 1
                        && (long) MOST_COMPONENTS * points.size(one) >= space.pointCount())
            .mapToObj(
                one ->
                    IntStream.range(0, SAMPLE)
                        .map(
                            i ->
                                points.item(
                                    points.start(one)
                                        + (int) ((long) i * points.size(one) / SAMPLE)))
                        .toArray())
            .toList();
    IntArrayList first = new IntArrayList();
    IntArrayList second = new IntArrayList();
    DoubleArrayList similarities = new DoubleArrayList();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = 0; b < a; b++) {
        monitor.checkCancelled();
        first.add(space.node(samples.get(a)[0]));
        second.add(space.node(samples.get(b)[0]));
        similarities.add(1 - meanDistance(space, samples.get(a), samples.get(b)));
      }
    }
    return first.isEmpty()
        ? null
        : new ComponentLikeness(
            new ScoredPairs(first.toArray(), second.toArray(), similarities.toArray()));
  }

  private static double meanDistance(FeatureSpace space, int[] some, int[] others) {
    double sum = 0;
    for (int one : some) {
      for (int other : others) {
        sum += space.distance(one, other);
      }
    }
    return sum / (some.length * others.length);
  }
}
