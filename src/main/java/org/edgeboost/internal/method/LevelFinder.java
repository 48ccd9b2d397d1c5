package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.Units;
import org.edgeboost.internal.survey.JudgedPart;

/**
 * Finds one level beside another, as the median of a small ensemble. A finer one is found within
 * the communities above it, and a coarser one takes those below it whole.
 */
record LevelFinder(
    Method method, Problem problem, EnsembleBuilder builder, JudgedPart judged, Workers workers) {
  /** The caller releases the heap of its ensemble. */
  Clustering at(double resolution, Partition beside, boolean finer) {
    // A coarser level may join what the decisions keep apart.
    Problem bounded =
        problem.with(
            finer
                ? problem.constraints().within(beside)
                : problem.constraints().with(Decisions.NONE));
    Clustering.Runs runs = builder.runs(OptionalDouble.of(resolution), finer, "levels");
    Clustering found = method.agree(new Clustering(bounded, runs), workers);
    Partition median = found.communities();
    return found.with(finer ? unshredded(beside, median) : coarser(beside, median));
  }

  /** How many times the communities of one level the other has, were they of one size. */
  double ratio(Partition first, Partition second) {
    return Math.exp(Math.abs(judged.entropy(first) - judged.entropy(second)));
  }

  /** Runs at a fine scale shred a clique into single nodes, which are no level of it. */
  private Partition unshredded(Partition above, Partition median) {
    int[] labels = median.toArray();
    Arrays.setAll(
        labels, node -> median.size(labels[node]) == 1 ? ~above.community(node) : labels[node]);
    Graph graph = problem.tied(workers);
    Partition parts = Partition.of(labels).connectedParts(graph, workers);
    // One that is still alone goes with its heaviest neighbour there.
    int[] attached = parts.toArray();
    for (int node = 0; node < attached.length; node++) {
      double heaviest = 0;
      for (int entry = graph.start(node);
          parts.size(parts.community(node)) == 1 && entry < graph.end(node);
          entry++) {
        int other = graph.neighbor(entry);
        if (above.community(other) == above.community(node) && graph.weight(entry) > heaviest) {
          heaviest = graph.weight(entry);
          attached[node] = parts.community(other);
        }
      }
    }
    return Partition.of(attached);
  }

  /** What is not connected is parted, but never a community of the level below. */
  Partition coarser(Partition below, Partition communities) {
    return joined(below, joined(below, communities).connectedParts(problem.tied(workers), workers));
  }

  /** Each community of the level below goes whole to where most of it lies. */
  static Partition joined(Partition below, Partition above) {
    return below.merged(Units.whereMostIs(below, above));
  }
}
