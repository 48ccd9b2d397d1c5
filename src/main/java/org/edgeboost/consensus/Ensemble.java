package org.edgeboost.consensus;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/** Step 4: the partitions of the imputed graphs, and the co-community weights that they give. */
public final class Ensemble {
  /** The most labels, N x T, of an ensemble: they and their sums are counted in an int. */
  public static final long MAX_LABELS = 2_000_000_000L;

  private final Partition[] partitions;
  final Rows rows;

  /** Takes one or more partitions of the same nodes, and announces what it holds besides them. */
  public Ensemble(List<Partition> partitions, Workers workers) {
    this.partitions = partitions.toArray(new Partition[0]);
    this.rows = new Rows(this.partitions, workers);
  }

  /** The heap of an ensemble and its partitions, where each has that many communities. */
  public static long bytes(long nodeCount, int iterations, long communityCount) {
    return iterations * Partition.bytes(nodeCount, communityCount)
        + Rows.bytes(nodeCount, iterations, communityCount);
  }

  /** N. */
  public int nodeCount() {
    return partitions[0].nodeCount();
  }

  /** T. */
  public int iterations() {
    return partitions.length;
  }

  /** The partition of one iteration. */
  public Partition partition(int iteration) {
    return partitions[iteration];
  }

  /** The share of the partitions that put two nodes together. */
  public double weight(int u, int v) {
    return (double) agreement(u, v) / partitions.length;
  }

  /** The number of partitions that put two nodes together. */
  int agreement(int u, int v) {
    return rows.agreement(rows.rowOf(u), rows.rowOf(v));
  }

  /** The co-community weight of each entry of a graph. The caller announces the array. */
  public double[] edgeWeights(Graph graph, Workers workers) {
    double[] weights = new double[2 * graph.edgeCount()];
    workers.forEach(
        graph.nodeCount(),
        node -> {
          for (int entry = graph.start(node); entry < graph.end(node); entry++) {
            weights[entry] = weight(node, graph.neighbor(entry));
          }
        });
    return weights;
  }

  /** The most communities in any one partition. */
  int mostLabels() {
    int most = 0;
    for (Partition partition : partitions) {
      most = Math.max(most, partition.communityCount());
    }
    return most;
  }
}
