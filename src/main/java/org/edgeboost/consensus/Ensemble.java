package org.edgeboost.consensus;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.LabelSignatures;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.runtime.SizeLimits;

/** Step 4: the partitions of the imputed graphs, and the co-community weights that they give. */
@Internal
public final class Ensemble {
  /** The most labels, N x T, of an ensemble: they and their sums are counted in an int. */
  public static final long MAX_LABELS = SizeLimits.MAX_LABELS;

  final Partitions partitions;
  final LabelSignatures signatures;

  /** Takes one or more partitions of the same nodes. */
  public Ensemble(List<Partition> partitions, Workers workers) {
    this.partitions = new Partitions(partitions);
    this.signatures = new LabelSignatures(this.partitions, workers);
  }

  /** The heap of an ensemble and its partitions, where each has that many communities. */
  public static long bytes(long nodeCount, int iterations, long communityCount) {
    return iterations * Partition.bytes(nodeCount, communityCount)
        + LabelSignatures.bytes(nodeCount, iterations, communityCount);
  }

  /** N. */
  public int nodeCount() {
    return signatures.nodeCount();
  }

  /** T. */
  public int iterations() {
    return signatures.iterations();
  }

  /** The partition of one iteration. */
  public Partition partition(int iteration) {
    return signatures.partition(iteration);
  }

  /** The share of the partitions that put two nodes together. */
  public double weight(int u, int v) {
    return (double) signatures.agreementOfNodes(u, v) / signatures.iterations();
  }

  /** The co-community weight of each entry of a graph. */
  public double[] edgeWeights(Graph graph, Workers workers) {
    return partitions.edgeWeights(graph, workers);
  }
}
