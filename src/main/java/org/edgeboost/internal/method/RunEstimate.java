package org.edgeboost.internal.method;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.NodeSubset;

/** Adds up the costs of a run's steps, from the size of its graph alone. */
public final class RunEstimate {
  private final Settings settings;
  private final Method method;
  private final Size given;
  private final Function<Facts, Method> methods;

  /** The size, and the heap, once the result is made. */
  private Size size;

  private final Cost run;

  /** Looks at a few values of the features. */
  public RunEstimate(
      long nodes,
      long edges,
      boolean weighted,
      List<FeatureProperty> features,
      Settings settings,
      boolean warm,
      IterationRunner.Factory runners) {
    this.settings = settings;
    methods = facts -> Method.of(settings, features, facts, warm, runners);
    method = methods.apply(Facts.assumed(false, false, false, false));
    // Nodes without an edge are communities of their own.
    long communities = Math.max(nodes / 4, nodes - edges);
    given =
        new Size(
            nodes,
            edges,
            weighted,
            0,
            settings.iterations(),
            communities,
            Workers.threadsFor(settings.concurrency()));
    size = given;
    method.steps().forEachOrdered(step -> size = step.after(size));
    run = total(method);
  }

  private Cost total(Method steps) {
    Size at = given;
    Cost total = Cost.NONE;
    for (Step<?, ?> step :
        Stream.concat(steps.steps(), Stream.of(Run.CONFIDENCE, new StructureTesting(settings)))
            .toList()) {
      total = total.then(step.estimate(at));
      at = step.after(at);
    }
    return total;
  }

  /**
   * What a {@code Knowledge} adds to the peak, with its own arrays. Fitting comes before the run,
   * and takes no more than it but for a second prepared graph.
   */
  public long knowledge(boolean decisions, int types, boolean directed, boolean sized) {
    long values =
        decisions
            ? 4L * Integer.BYTES * given.nodes()
                + new Preparing(settings).cost(size.withWeights()).held()
            : 0;
    long typed =
        types == 0
            ? 0
            : Graph.bytes(types * given.nodes(), given.edges(), true)
                + GraphBuilder.peakBytes(given.nodes(), given.edges(), true);
    long arcs = directed ? 3L * Long.BYTES * given.edges() : 0;
    long sizes = sized ? 3L * Double.BYTES * given.nodes() : 0;
    return values
        + sizes
        + typed
        + arcs
        + total(methods.apply(Facts.assumed(decisions, types > 0, directed, sized))).peak()
        - run.peak();
  }

  /** The peak of a run and its test for structure, without the caller's graph. */
  public MemoryRange peak() {
    // At best the candidates are few, the iterations stop early, and one draws no edge to speak of.
    int fewest = settings.ensembleTolerance().isPresent() ? 1 : settings.iterations();
    long least =
        new Preparing(settings).cost(size.withLinks(0)).held()
            + fewest * Partition.bytes(size.nodes(), 0)
            + Run.CONFIDENCE.cost(size.withEnsemble(0, 0)).held();
    return new MemoryRange(least, run.peak());
  }

  /** What the levels add to the peak. They run iterations while the result is held. */
  public MemoryRange levels() {
    Cost levels = new LevelTree(method, settings, method.isWarm()).estimate(size);
    return new MemoryRange(0, levels.held() + Math.max(0, levels.working() - run.working()));
  }

  /** What the missing links add. */
  public long links(int topK) {
    return MissingLinks.bytes(size.nodes(), topK, size.threads())
        + ResultPairs.edgesAloneBytes(size);
  }

  /** What a result for only so many of the nodes adds, with or without their pairs. */
  public long subset(long count, boolean pairs) {
    return 2 * NodeSubset.bytes(size.nodes())
        + Partition.bytes(count, count)
        + (pairs ? ResultPairs.subsetBytes(size, count) : 0);
  }
}
