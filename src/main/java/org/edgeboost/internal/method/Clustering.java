package org.edgeboost.internal.method;

import java.util.OptionalDouble;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.Recutting;
import org.edgeboost.internal.sizes.Repair;
import org.jspecify.annotations.Nullable;

/**
 * An ensemble, and the communities that have been drawn from it so far.
 *
 * @param weights the ensemble made ready for questions, once a step has done so
 */
public record Clustering(
    Problem problem, Runs runs, Partition communities, @Nullable CoCommunityWeights weights) {
  /**
   * The partitions of all nodes, and how they came about.
   *
   * @param tuning with the detector's own defaults filled in
   * @param resolution empty for a detector that has none
   * @param converged false where a bound of the user's cut a run of the detector short
   */
  public record Runs(
      Partitions partitions, Tuning tuning, OptionalDouble resolution, boolean converged) {}

  /** The co-community weights of all pairs, and what the paper's rule makes of them. */
  public record CoCommunityWeights(
      Ensemble ensemble,
      PartnerIndex index,
      ThresholdConsensus thresholds,
      Partition byThreshold) {}

  Clustering(Problem problem, Runs runs) {
    this(problem, runs, runs.partitions.get(0), null);
  }

  Clustering with(Partition other) {
    return new Clustering(problem, runs, other, weights);
  }

  /**
   * Other communities, with the ensemble changed to follow the ways that they could have come
   * about.
   */
  Clustering recut(Partition other, Partitions ways, Workers workers) {
    if (other.equals(communities) && ways.stream().allMatch(communities::equals)) {
      return this;
    }
    Partitions changed =
        Recutting.apply(problem.graph(), ensemble(), communities, ways, workers)
            .map(run -> Repair.apply(problem.graph(), problem.constraints(), run, workers));
    workers.release(ensemble().bytes());
    workers.allocate(changed.bytes());
    return new Clustering(
        problem, new Runs(changed, runs.tuning, runs.resolution, runs.converged), other, null);
  }

  /**
   * The communities nearest to some others that obey the decisions, and are connected if that took
   * a move.
   */
  Partition obeying(Partition other, Workers workers) {
    Partition repaired = Repair.apply(problem.graph(), problem.constraints(), other, workers);
    return repaired.equals(other) ? other : repaired.connectedParts(problem.tied(workers), workers);
  }

  Partitions ensemble() {
    return runs.partitions;
  }

  Size size(Workers workers) {
    return Size.of(problem, ensemble().size(), ensemble().mostCommunities(), workers);
  }
}
