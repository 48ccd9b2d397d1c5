package org.edgeboost.internal.method;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.edgeboost.Settings;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.features.Metric;
import org.edgeboost.internal.features.Usefulness;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Notes;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.measure.Modularity;

/** Adds the links that the nodes' features predict, as a layer. A supernode has no features. */
record FeatureLinking(Settings settings, List<FeatureProperty> features)
    implements Step<Problem, Problem> {
  private double weight() {
    return features.isEmpty()
        ? 0
        : settings.featureWeight().orElse(Settings.DEFAULT_FEATURE_WEIGHT);
  }

  private List<FeatureProperty> withMetrics() {
    Map<String, String> given = settings.featureMetrics();
    return features.stream()
        .map(one -> one.comparedBy(Metric.named(given.getOrDefault(one.name(), "")).orElse(null)))
        .toList();
  }

  /** The features with their metrics, and without the values of supernodes. */
  List<FeatureProperty> shown(Notes notes) {
    if (weight() == 0) {
      return List.of();
    }
    // Fitting hands on only the features that it has kept.
    for (String name : settings.featureMetrics().keySet()) {
      if (!notes.leftOutFeatures.contains(name)
          && features.stream().noneMatch(one -> one.name().equals(name))) {
        throw new IllegalArgumentException(
            "`featureMetrics` names '%s', which is not among the features.".formatted(name));
      }
    }
    return withMetrics().stream().map(one -> one.without(notes.supernodes::get)).toList();
  }

  @Override
  public Cost announced(Size size) {
    if (weight() == 0) {
      return Cost.NONE;
    }
    long links = Graph.bytes(size.nodes(), FeatureLinks.mostLinks(size.nodes()), true);
    long test = StructureCheck.bytes(size.nodes(), size.edges(), size.weighted(), size.threads());
    long peak =
        FeatureLinks.bytes(withMetrics(), (int) size.nodes(), size.edges(), test, size.threads());
    return new Cost(links, peak - links);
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
    List<FeatureProperty> shown = shown(notes);
    Usefulness useful =
        new Usefulness(settings.featureWeight().isEmpty(), graph -> structure(graph, workers));
    FeatureLinks links =
        FeatureLinks.of(
            evidence.observed(), shown, useful, this::askDetector, settings.randomSeed(), workers);
    workers.progress("preparing", 0);
    features.stream()
        .map(FeatureProperty::name)
        .filter(name -> !links.metrics().containsKey(name))
        .forEach(notes.leftOutFeatures::add);
    links.metrics().forEach((name, metric) -> notes.featureMetrics.put(name, metric.word()));
    if (links.similarities().edgeCount() == 0) {
      return problem;
    }
    notes.featureWeight = weight();
    notes.likeness = links.likeness();
    notes.featurePitfalls = links.pitfalls();
    return problem.with(
        evidence.with(
            evidence.observed(), List.of(new Evidence.Layer(links.similarities(), weight()))));
  }

  /** By how much the modularity exceeds chance, or 0 where the graph has no structure. */
  private double structure(Graph graph, Workers workers) {
    long seed = settings.randomSeed();
    return Reservation.during(
        workers,
        StructureCheck.bytes(
            graph.nodeCount(), graph.edgeCount(), graph.isWeighted(), workers.threads()),
        () -> {
          Partition found =
              new Louvain().detect(graph, Tuning.DEFAULT, new SplittableRandom(seed), workers);
          double reached = Modularity.of(graph, found);
          StructureCheck check = StructureCheck.of(graph, reached, seed, workers);
          return check.structured()
              ? Math.max(Double.MIN_VALUE, reached - check.chanceModularity())
              : 0;
        });
  }

  /**
   * Lets the detector refuse weights, or so many nodes, before the long search. A plug-in may count
   * on being asked once, and about the real graph.
   */
  private void askDetector(int nodeCount) {
    if (nodeCount > 1 && Detectors.isBuiltIn(settings.detector())) {
      Graph standIn = new GraphBuilder(nodeCount, true, Monitor.NONE).addEdge(0, 1, 0.5).build();
      settings.detector().prepare(standIn, settings.tuning());
    }
  }
}
