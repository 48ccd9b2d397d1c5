package org.edgeboost.internal.method;

import java.util.OptionalInt;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.FixedCount;
import org.edgeboost.internal.sizes.MaximumSize;

/** Holds the communities to {@code maxCommunitySize} or {@code communityCount}, where set. */
record Sizing(Settings settings) implements Step<Clustering, Clustering> {
  private boolean isIdle() {
    return settings.maxCommunitySize().isEmpty() && settings.communityCount().isEmpty();
  }

  int maxSize() {
    return settings.maxCommunitySize().orElse(Integer.MAX_VALUE);
  }

  /** Refuses, before the work, a number of communities that the graph cannot have. */
  Problem check(Problem problem, Workers workers) {
    settings
        .communityCount()
        .ifPresent(
            count ->
                FixedCount.check(problem.graph(), problem.constraints().counted(), count, workers));
    return problem;
  }

  @Override
  public Cost cost(Size size) {
    long twoSetsOfWeights = 4L * Double.BYTES * size.edges();
    return new Cost(
        0, isIdle() ? 0 : twoSetsOfWeights + MaximumSize.bytes(size.nodes(), size.edges()));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    if (isIdle()) {
      return found;
    }
    workers.progress("sizing communities", 0);
    Graph edges = found.problem().graph();
    Graph graph = MedianPartition.reweighted(edges, found.ensemble().edgeWeights(edges, workers));
    NodeSubset counted = found.problem().constraints().counted();
    long seed = settings.randomSeed();
    OptionalInt count = settings.communityCount();
    return found.with(
        count.isPresent()
            ? FixedCount.apply(graph, counted, found.communities(), count.getAsInt(), seed, workers)
            : MaximumSize.apply(graph, counted, found.communities(), maxSize(), seed, workers));
  }
}
