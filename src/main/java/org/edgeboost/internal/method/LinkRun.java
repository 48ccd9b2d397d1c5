package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.features.Similarities;
import org.edgeboost.internal.links.Holdout;
import org.edgeboost.internal.links.LinkEnds;
import org.edgeboost.internal.links.LinkEvidence;
import org.edgeboost.internal.links.LinkLimits;
import org.edgeboost.internal.links.LinkModel;
import org.edgeboost.internal.links.LinkRanking;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;

/** Predicts links by a model. It prepares the edges as a run does, and has no iterations. */
public final class LinkRun {
  /** Weights are kept within this factor of the median, so that no product of five underflows. */
  private static final double WEIGHT_RANGE = 1e9;

  /** Fewer sources are quickly done in any order. */
  private static final int MANY_SOURCES = 4_096;

  public final LinkEvidence evidence;
  public final LinkModel model;

  /** Nodes that lie near each other. This only orders the work, and changes no result. */
  public final Partition areas;

  private final long seed;
  private final Workers workers;

  /**
   * Fits the model.
   *
   * @param ends gives them for the edges that are used
   */
  public LinkRun(
      Graph given,
      List<FeatureProperty> features,
      Facts facts,
      Function<Graph, LinkEnds> ends,
      Settings settings,
      Workers workers) {
    this.workers = workers;
    seed = settings.randomSeed();
    workers.progress("preparing", 0);
    Problem problem =
        Method.run(
            List.of(new TypeWeighting(settings, facts.types()), new Supernodes(settings)),
            Problem.of(given, Constraints.none(given.nodeCount())),
            workers);
    Graph observed = problem.evidence().observed();
    workers.allocate(
        preparedBytes(observed.nodeCount(), observed.edgeCount(), observed.isWeighted()));
    Graph graph = scaled(observed, settings);
    List<FeatureProperty> shown =
        new FeatureLinking(settings, features).shown(problem.evidence().notes());
    Similarities similarities =
        new Similarities(graph, shown, settings.featureWeight().isEmpty(), seed, workers);
    workers.progress("learning links", 0);
    evidence = LinkEvidence.of(graph, ends.apply(graph), similarities, seed, workers);
    model =
        Reservation.during(workers, fittingBytes(), () -> LinkModel.fit(evidence, seed, workers));
    areas = findAreas();
  }

  private Partition findAreas() {
    Graph graph = evidence.graph();
    if (evidence.ends().sources().size() < MANY_SOURCES) {
      return Partition.of(new int[graph.nodeCount()]);
    }
    Louvain louvain = new Louvain();
    return Reservation.during(
        workers,
        louvain.workingBytes(graph.nodeCount(), graph.edgeCount()),
        () -> louvain.detect(graph, Tuning.DEFAULT, new SplittableRandom(seed), workers));
  }

  private Graph scaled(Graph observed, Settings settings) {
    Graph graph =
        WeightScaling.withoutIdleWeights(WeightScaling.apply(observed, settings, workers));
    if (!graph.isWeighted()) {
      return graph;
    }
    double[] weights = new double[2 * graph.edgeCount()];
    Arrays.setAll(
        weights, entry -> Math.max(1 / WEIGHT_RANGE, Math.min(WEIGHT_RANGE, graph.weight(entry))));
    return graph.withWeights(weights);
  }

  private static long preparedBytes(long nodeCount, long edgeCount, boolean weighted) {
    return LinkEnds.bytes(nodeCount)
        + Partition.bytes(nodeCount, nodeCount)
        + (weighted ? 4L * Double.BYTES * edgeCount : 0);
  }

  private long fittingBytes() {
    Graph graph = evidence.graph();
    int properties = evidence.similarities().names().size();
    return LinkModel.fittingBytes(
        graph.nodeCount(), graph.edgeCount(), graph.isWeighted(), properties, workers.threads());
  }

  /** The links, with their probabilities. Announces them. */
  public MissingLinks.Found links(LinkLimits limits) {
    workers.progress(MissingLinks.PHASE, 0);
    long bytes =
        LinkRanking.bytes(
            evidence.graph().nodeCount(),
            evidence.ends().sources().size(),
            limits,
            workers.threads());
    MissingLinks.Found found =
        Reservation.during(
            workers, bytes, () -> LinkRanking.of(evidence, model, limits, areas, workers));
    workers.allocate((long) ScoredPairs.BYTES_EACH * found.pairs().size());
    return found;
  }

  /** Tests a second model, which has not seen the edges that it is asked for. */
  public Holdout test() {
    workers.progress("testing links", 0);
    Graph graph = evidence.graph();
    long bytes = Holdout.bytes(graph.nodeCount(), graph.edgeCount(), graph.isWeighted());
    return Reservation.during(
        workers, bytes + fittingBytes(), () -> Holdout.of(evidence, seed, workers));
  }

  /**
   * The peak heap of a fit, its links and its test, without the caller's graph. Looks at a few
   * values of the features.
   */
  public static MemoryRange estimate(
      long nodes,
      long sources,
      long edges,
      boolean givenWeights,
      List<FeatureProperty> features,
      LinkLimits limits,
      Settings settings) {
    int threads = Workers.threadsFor(settings.concurrency());
    boolean typed = settings.relationshipTypeWeights().isPresent();
    boolean weighted = givenWeights || typed;
    Size size = new Size(nodes, edges, weighted, 0, 0, 0, threads);
    long prepared =
        (typed ? TypeWeighting.cost(nodes, edges).peak() : 0)
            + new Supernodes(settings).cost(size).peak()
            + preparedBytes(nodes, edges, weighted)
            + Graph.bytes(nodes, 0, true)
            + new FeatureLinking(settings, features).announced(size).peak();
    long testing =
        ScoredPairs.BYTES_EACH * limits.mostLinks(nodes, sources)
            + Holdout.bytes(nodes, edges, weighted)
            + LinkModel.fittingBytes(nodes, edges, weighted, features.size(), threads);
    long ranking = LinkRanking.bytes(nodes, sources, limits, threads);
    return new MemoryRange(
        preparedBytes(nodes, 0, false) + Graph.bytes(nodes, edges, false),
        prepared + Math.max(Math.max(testing, ranking), new Louvain().workingBytes(nodes, edges)));
  }
}
