package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Workers;

/**
 * Lists the distinct signatures of each community of each partition. Two signatures with a weight
 * above 0 meet in one of those lists, so that is where a signature's heaviest partners are
 * searched.
 *
 * <p>A full search costs up to the summed squares of the lists' lengths. Past a budget of such
 * steps it is bounded to likely partners. The budget counts work, so a seed gives one result.
 */
public final class SignatureIndex {
  final Graph graph;
  final LabelSignatures signatures;
  private final Groups[] lists;
  private final boolean exact;

  public SignatureIndex(Graph observed, LabelSignatures signatures, long budget, Workers workers) {
    this.graph = observed;
    this.signatures = signatures;
    this.lists = new Groups[signatures.iterations()];

    long[] steps = new long[lists.length];
    workers.forEach(
        lists.length,
        () -> new int[signatures.count()],
        (labels, iteration) -> {
          for (int signature = 0; signature < labels.length; signature++) {
            labels[signature] =
                signatures.partition(iteration).community(signatures.firstNode(signature));
          }
          Groups list = Groups.of(labels, signatures.partition(iteration).communityCount());
          for (int label = 0; label < list.count(); label++) {
            steps[iteration] += (long) list.size(label) * list.size(label);
          }
          lists[iteration] = list;
        });
    this.exact = Arrays.stream(steps).sum() <= budget;
  }

  /** The heap of an index whose partitions have that many communities each. */
  public static long bytes(long signatureCount, int iterations, long communityCount) {
    return Integer.BYTES * (signatureCount + communityCount) * iterations;
  }

  /** False where the search is bounded, and may miss a pair. */
  public boolean isExact() {
    return exact;
  }

  /** The signatures of each community of one partition. */
  public Groups lists(int iteration) {
    return lists[iteration];
  }
}
