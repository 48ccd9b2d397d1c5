package org.edgeboost.consensus;

import java.util.List;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/**
 * For each link of a forest, T times the summed w of all pairs between the two components that it
 * joins. In one partition that is the product of their counts, summed over the labels.
 *
 * <p>The rows are laid out so that each is followed by the components that joined it, in order. One
 * walk along that stretch then serves all of its links, and a row is in a logarithmic number of
 * stretches.
 */
final class CrossWeights {
  /** By position: a node of the row, the row's number of nodes, and the end of its stretch. */
  private final int[] nodes;

  private final int[] sizes;
  private final int[] ends;
  private final int[] positions;

  private CrossWeights(Rows rows, Forest forest) {
    int rowCount = rows.count();
    positions = new int[rowCount];
    ends = new int[rowCount];
    nodes = new int[rowCount];
    sizes = new int[rowCount];
    int[] free = new int[rowCount];
    int at = 0;
    for (int row = 0; row < rowCount; row++) {
      if (forest.isRoot(row)) {
        positions[row] = at;
        at += forest.size(row);
        free[row] = at;
      }
    }
    for (int link = forest.links.size() - 1; link >= 0; link--) {
      int row = forest.joined(link);
      free[row] = free[forest.parent(row)];
      positions[row] = free[row] - forest.size(row);
      free[forest.parent(row)] = positions[row];
    }
    for (int row = 0; row < rowCount; row++) {
      nodes[positions[row]] = rows.firstNode(row);
      sizes[positions[row]] = rows.members().size(row);
      ends[positions[row]] = positions[row] + forest.size(row);
    }
  }

  static long bytes(long rowCount, int threads) {
    return (28 + 16L * threads) * rowCount;
  }

  static long[] of(Ensemble ensemble, Forest forest, Workers workers) {
    CrossWeights layout = new CrossWeights(ensemble.rows, forest);
    int rowCount = forest.rowCount();
    int labelCount = ensemble.mostLabels();
    List<Sums> all =
        workers.forEach(
            ensemble.iterations(),
            () -> new Sums(rowCount, labelCount),
            (sums, iteration) -> layout.add(ensemble.partition(iteration), sums));
    long[] byLink = new long[forest.links.size()];
    for (Sums sums : all) {
      for (int link = 0; link < byLink.length; link++) {
        byLink[link] += sums.byPosition[layout.positions[forest.joined(link)]];
      }
    }
    return byLink;
  }

  private void add(Partition partition, Sums sums) {
    int[] labels = sums.labels;
    int[] counts = sums.counts;
    for (int i = 0; i < labels.length; i++) {
      labels[i] = partition.community(nodes[i]);
    }
    for (int head = 0; head < labels.length; head++) {
      counts[labels[head]] = sizes[head];
      for (int child = head + 1; child < ends[head]; child = ends[child]) {
        long together = 0;
        for (int i = child; i < ends[child]; i++) {
          together += (long) sizes[i] * counts[labels[i]];
        }
        for (int i = child; i < ends[child]; i++) {
          counts[labels[i]] += sizes[i];
        }
        sums.byPosition[child] += together;
      }
      for (int i = head; i < ends[head]; i++) {
        counts[labels[i]] = 0;
      }
    }
  }

  private static final class Sums {
    final long[] byPosition;
    final int[] labels;
    final int[] counts;

    Sums(int rowCount, int labelCount) {
      byPosition = new long[rowCount];
      labels = new int[rowCount];
      counts = new int[labelCount];
    }
  }
}
