package org.edgeboost.internal.ensemble;

import java.util.List;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/**
 * For each link of a forest, T times the summed w of all pairs between the two components that it
 * joins. In one partition that is the product of their counts, summed over the labels.
 *
 * <p>The signatures are laid out so that each is followed by the components that joined it, in
 * order. One walk along that stretch then serves all of its links, and a signature is in a
 * logarithmic number of stretches.
 */
public final class CrossWeights {
  /**
   * By position: a node of the signature, the signature's number of nodes, and the end of its
   * stretch.
   */
  private final int[] nodes;

  private final int[] sizes;
  private final int[] ends;
  private final int[] positions;
  private final int labelCount;

  private CrossWeights(LabelSignatures signatures, MaxSpanningForest forest) {
    int signatureCount = signatures.count();
    labelCount = signatures.mostLabels();
    positions = new int[signatureCount];
    ends = new int[signatureCount];
    nodes = new int[signatureCount];
    sizes = new int[signatureCount];
    int[] free = new int[signatureCount];
    int at = 0;
    for (int signature = 0; signature < signatureCount; signature++) {
      if (forest.isRoot(signature)) {
        positions[signature] = at;
        at += forest.size(signature);
        free[signature] = at;
      }
    }
    for (int link = forest.links.size() - 1; link >= 0; link--) {
      int signature = forest.joined(link);
      free[signature] = free[forest.parent(signature)];
      positions[signature] = free[signature] - forest.size(signature);
      free[forest.parent(signature)] = positions[signature];
    }
    for (int signature = 0; signature < signatureCount; signature++) {
      nodes[positions[signature]] = signatures.firstNode(signature);
      sizes[positions[signature]] = signatures.members().size(signature);
      ends[positions[signature]] = positions[signature] + forest.size(signature);
    }
  }

  public static long[] of(LabelSignatures signatures, MaxSpanningForest forest, Workers workers) {
    CrossWeights layout = new CrossWeights(signatures, forest);

    List<Sums> all =
        workers.forEach(
            signatures.iterations(),
            () -> layout.new Sums(),
            (sums, iteration) -> layout.add(signatures.partition(iteration), sums));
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

  /** What one thread has summed, and its scratch. */
  private final class Sums {
    final long[] byPosition = new long[nodes.length];
    final int[] labels = new int[nodes.length];
    final int[] counts = new int[labelCount];
  }
}
