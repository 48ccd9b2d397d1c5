package org.edgeboost.internal.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.ExpectedInformation;
import org.edgeboost.internal.information.Overlap;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.runtime.Branchless;

/**
 * How well some runs at one resolution fit the observed edges, and each other. Each value is a mean
 * over the runs, of which each is compared with the next.
 *
 * @param modularity at resolution 1
 * @param information the mutual information of two runs in nats, less what chance gives
 * @param agreement that information as a share of the most that it could be: their AMI
 * @param entropy that of a run, in nats
 * @param disagreement the share of the edge weight that one run cuts and another does not
 */
record Reproducibility(
    double modularity, double information, double agreement, double entropy, double disagreement) {
  private static final double INFORMATION_POWER = 0.4;
  private static final double DISAGREEMENT_PRICE = 6;

  /** Less than this is rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Takes samples of equally many runs, two or more, on a graph with an edge. */
  static List<Reproducibility> of(Graph observed, List<Partitions> samples, Workers workers) {
    int runs = samples.get(0).size();
    // Two runs are one pair.
    int pairs = runs == 2 ? 1 : runs;
    Reproducibility[][] each = new Reproducibility[samples.size()][pairs];
    workers.forEach(
        samples.size() * pairs,
        task -> {
          Partitions sample = samples.get(task / pairs);
          int run = task % pairs;
          each[task / pairs][run] =
              compare(observed, sample.get(run), sample.get((run + 1) % runs), new Pulse(workers));
        });
    return Arrays.stream(each).map(Reproducibility::mean).toList();
  }

  private static Reproducibility mean(Reproducibility[] each) {
    return new Reproducibility(
        mean(each, Reproducibility::modularity),
        mean(each, Reproducibility::information),
        mean(each, Reproducibility::agreement),
        mean(each, Reproducibility::entropy),
        mean(each, Reproducibility::disagreement));
  }

  private static double mean(Reproducibility[] each, ToDoubleFunction<Reproducibility> value) {
    return Arrays.stream(each).mapToDouble(value).average().orElseThrow();
  }

  private static Reproducibility compare(Graph graph, Partition run, Partition next, Pulse pulse) {
    double disputed = 0;
    double total = 0;
    double inside = 0;
    double[] volumes = new double[run.communityCount()];
    double[] nextVolumes = new double[next.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      double strength = 0;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = graph.neighbor(entry);
        int kept = Branchless.oneIfEqual(run.community(node), run.community(other));
        int keptByNext = Branchless.oneIfEqual(next.community(node), next.community(other));
        disputed += (kept ^ keptByNext) * graph.weight(entry);
        inside += (kept + keptByNext) * graph.weight(entry);
        strength += graph.weight(entry);
      }
      volumes[run.community(node)] += strength;
      nextVolumes[next.community(node)] += strength;
      total += strength;
    }
    double chance = ExpectedInformation.of(run, next);
    double information = Overlap.of(run, next).information() - chance;
    double entropy = (Overlap.entropy(run) + Overlap.entropy(next)) / 2;
    return new Reproducibility(
        (inside / total - chanceInside(volumes, total) - chanceInside(nextVolumes, total)) / 2,
        information,
        information < NEGLIGIBLE ? 0 : information / (entropy - chance),
        entropy,
        disputed / total);
  }

  private static double chanceInside(double[] volumes, double total) {
    return Arrays.stream(volumes).map(volume -> (volume / total) * (volume / total)).sum();
  }

  /**
   * Higher is better, and 0 where the runs are no better than chance.
   *
   * @param coarserModularity the highest at any lower resolution. Modularity that is lost by
   *     cutting finer counts twice, or a few broad communities would score as well in shreds.
   */
  double score(double coarserModularity) {
    if (modularity < NEGLIGIBLE || information < NEGLIGIBLE) {
      return 0;
    }
    return modularity
        * (modularity / Math.max(modularity, coarserModularity))
        * StrictMath.pow(information, INFORMATION_POWER)
        * StrictMath.exp(-DISAGREEMENT_PRICE * disagreement);
  }

  /** Whether the communities are so small that they hold fewer edges than chance would. */
  boolean isShattered() {
    return modularity < -NEGLIGIBLE;
  }
}
