package org.edgeboost.internal.method;

import java.util.List;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Notes;
import org.edgeboost.internal.problem.Problem;

/** Adds the links that the nodes' features predict, as a layer. A supernode has no features. */
record FeatureLinking(Settings settings, List<FeatureProperty> features)
    implements Step<Problem, Problem> {
  private double weight() {
    return features.isEmpty()
        ? 0
        : settings.featureWeight().orElse(Settings.DEFAULT_FEATURE_WEIGHT);
  }

  @Override
  public Cost announced(Size size) {
    if (weight() == 0) {
      return Cost.NONE;
    }
    long links = Graph.bytes(size.nodes(), FeatureLinks.mostLinks(size.nodes()), true);
    return new Cost(
        links, FeatureLinks.bytes(features, (int) size.nodes(), size.threads()) - links);
  }

  @Override
  public Size after(Size size) {
    return weight() == 0
        ? size
        : size.withLinks(size.links() + FeatureLinks.mostLinks(size.nodes()));
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    if (weight() == 0) {
      return problem;
    }
    Evidence evidence = problem.evidence();
    Notes notes = evidence.notes();
    List<FeatureProperty> shown =
        features.stream().map(one -> one.without(notes.supernodes::get)).toList();
    boolean tested = settings.featureWeight().isEmpty();
    FeatureLinks links =
        FeatureLinks.of(evidence.observed(), shown, tested, settings.randomSeed(), workers);
    workers.progress("preparing", 0);
    notes.leftOutFeatures.addAll(links.leftOut());
    if (links.similarities().edgeCount() == 0) {
      return problem;
    }
    notes.featureWeight = weight();
    notes.likeness = links.likeness();
    return problem.with(
        evidence.with(
            evidence.observed(), List.of(new Evidence.Layer(links.similarities(), weight()))));
  }
}
