package org.edgeboost.consensus;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Workers;

/**
 * Lists the distinct rows of each community of each partition. Two rows with a weight above 0 meet
 * in one of those lists, so that is where a row's heaviest partners are searched.
 *
 * <p>A full search costs up to the summed squares of the lists' lengths. Past a budget of such
 * steps it is bounded to likely partners. The budget counts work, so a seed gives one result.
 */
public final class PartnerIndex {
  /** The budget of a run. */
  public static final long BUDGET = 1L << 32;

  final Graph graph;
  final Ensemble ensemble;
  final Rows rows;
  private final Groups[] lists;
  private final boolean exact;

  /** Builds the lists, and announces what they hold. */
  public PartnerIndex(Graph observed, Ensemble ensemble, long budget, Workers workers) {
    this.graph = observed;
    this.ensemble = ensemble;
    this.rows = ensemble.rows;
    this.lists = new Groups[ensemble.iterations()];
    workers.allocate(bytes(rows.count(), lists.length, ensemble.mostLabels()));
    long[] steps = new long[lists.length];
    workers.forEach(
        lists.length,
        () -> new int[rows.count()],
        (labels, iteration) -> {
          for (int row = 0; row < labels.length; row++) {
            labels[row] = ensemble.partition(iteration).community(rows.firstNode(row));
          }
          Groups list = Groups.of(labels, ensemble.partition(iteration).communityCount());
          for (int label = 0; label < list.count(); label++) {
            steps[iteration] += (long) list.size(label) * list.size(label);
          }
          lists[iteration] = list;
        });
    long total = 0;
    for (long each : steps) {
      total += each;
    }
    this.exact = total <= budget;
  }

  /** The heap of an index whose partitions have that many communities each. */
  public static long bytes(long rowCount, int iterations, long communityCount) {
    return 4 * (rowCount + communityCount) * iterations;
  }

  /** False where the search is bounded, and may miss a pair. */
  public boolean isExact() {
    return exact;
  }

  /** The rows of each community of one partition. */
  Groups lists(int iteration) {
    return lists[iteration];
  }
}
