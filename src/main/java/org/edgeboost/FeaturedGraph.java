package org.edgeboost;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * The observed graph, with the links that its nodes' features predict.
 *
 * @param similarities the links, or null where there are none
 * @param weight the {@code featureWeight} in force, which is 0 where no feature is used
 * @param leftOut the properties that were not used
 */
record FeaturedGraph(
    Graph observed, @Nullable Graph similarities, double weight, List<String> leftOut) {
  /** Reads the features, and announces the links. */
  static FeaturedGraph of(
      Graph observed, NodeFeatures features, Settings settings, Workers workers) {
    if (features.properties().isEmpty() || weight(settings) == 0) {
      return new FeaturedGraph(observed, null, 0, List.of());
    }
    boolean tested = settings.featureWeight().isEmpty();
    FeatureLinks links =
        FeatureLinks.of(observed, features.properties(), tested, settings.randomSeed(), workers);
    workers.progress("preparing", 0);
    return links.similarities().edgeCount() == 0
        ? new FeaturedGraph(observed, null, 0, links.leftOut())
        : new FeaturedGraph(observed, links.similarities(), weight(settings), links.leftOut());
  }

  /** The edges and the links as the one graph that is clustered, which is announced. */
  PreparedGraph prepare(Settings settings, Workers workers) {
    Graph links = similarities;
    if (links == null) {
      return PreparedGraph.of(observed, settings, workers);
    }
    // Only the edges are scaled. An outlier would otherwise lend its weight to all links, and an
    // imputed edge would be as light as the median link.
    Graph both =
        Reservation.during(
            workers,
            weightBytes(observed.edgeCount()),
            () ->
                FeatureLinks.combine(
                    WeightScaling.apply(observed, settings, workers), links, weight, workers));
    PreparedGraph prepared = PreparedGraph.ofScaled(both, workers);
    workers.release(Graph.bytes(both.nodeCount(), both.edgeCount(), true));
    return prepared;
  }

  static double weight(Settings settings) {
    return settings.featureWeight().orElse(Settings.DEFAULT_FEATURE_WEIGHT);
  }

  /**
   * The graph on which the survey judges a scale. The links count their weight once more there, so
   * that whichever counts more has the say. Otherwise features with small, sharp groups, which
   * always reproduce, would cut the communities of the edges into those.
   */
  Graph judged(PreparedGraph prepared, Workers workers) {
    Graph linked = prepared.linked();
    if (similarities == null || observed.edgeCount() == 0) {
      return linked;
    }
    Renumbering renumbering = prepared.renumbering();
    double[] weights = new double[2 * linked.edgeCount()];
    workers.forEach(
        linked.nodeCount(),
        node -> {
          for (int entry = linked.start(node); entry < linked.end(node); entry++) {
            int other = renumbering.original(linked.neighbor(entry));
            boolean isEdge = observed.adjacent(renumbering.original(node), other);
            weights[entry] = linked.weight(entry) * (isEdge ? 1 : weight);
          }
        });
    return linked.withWeights(weights);
  }

  /** The heap of further weights for a graph, as {@link #judged} makes where there are links. */
  static long weightBytes(long edgeCount) {
    return 2L * Double.BYTES * edgeCount;
  }
}
