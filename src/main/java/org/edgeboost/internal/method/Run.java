package org.edgeboost.internal.method;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.List;
import java.util.Objects;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Confidence;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.SizeLimits;

/** A run that has found its communities, and computes whatever else its result is asked for. */
public final class Run {
  /** The communities, in both numberings and of the result's nodes alone, and the confidences. */
  static final Step<Clustering, double[]> CONFIDENCE =
      new Step<>() {
        @Override
        public Cost cost(Size size) {
          long sumsAndMembers = 2L * Integer.BYTES * (size.threads() + 1) * size.nodes();
          return new Cost(
              2 * Partition.bytes(size.nodes(), size.communities()) + Double.BYTES * size.nodes(),
              sumsAndMembers);
        }

        @Override
        public double[] apply(Clustering found, Workers workers) {
          workers.progress("confidence", 0);
          return Confidence.of(
              Objects.requireNonNull(found.weights()).ensemble(), found.communities(), workers);
        }
      };

  public final Settings settings;
  public final Clustering found;
  public final Clustering.CoCommunityWeights weights;
  public final Workers workers;
  private final Method method;

  /** Runs the method of the settings. */
  public Run(
      Problem problem,
      List<FeatureProperty> features,
      Settings settings,
      IterationRunner.Factory runners,
      Monitor monitor) {
    SizeLimits.checkLabels(problem.graph().nodeCount(), settings.iterations());
    this.settings = settings;
    workers = new Workers(settings.concurrency(), monitor);
    workers.progress("preparing", 0);
    method = Method.of(settings, features, problem.constraints().earlier() != null, runners);
    found = method.cluster(problem, workers);
    weights = Objects.requireNonNull(found.weights());
  }

  public double[] confidence() {
    return CONFIDENCE.run(found, found.size(workers), workers);
  }

  public StructureCheck structure() {
    return new StructureTesting(settings).run(found, found.size(workers), workers);
  }

  /** Finest first, in the numbers of the problem. */
  public List<Tier> levels() {
    return new LevelTree(method).run(found, found.size(workers), workers);
  }

  /** The communities of a level, and the stability of each. */
  public record Tier(Partition communities, DoubleArrayList stabilities) {}
}
