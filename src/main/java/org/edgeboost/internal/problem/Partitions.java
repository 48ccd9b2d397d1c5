package org.edgeboost.internal.problem;

import java.util.AbstractList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/** One or more partitions of the same nodes: an ensemble, or the runs of a survey at one scale. */
public final class Partitions extends AbstractList<Partition> {
  private final Partition[] partitions;

  public Partitions(List<Partition> partitions) {
    this.partitions = partitions.toArray(Partition[]::new);
  }

  @Override
  public Partition get(int index) {
    return partitions[index];
  }

  @Override
  public int size() {
    return partitions.length;
  }

  /** The most communities in any one of them. */
  public int mostCommunities() {
    return stream().mapToInt(Partition::communityCount).max().orElseThrow();
  }

  /** The heap that they hold. */
  public long bytes() {
    return stream().mapToLong(one -> Partition.bytes(one.nodeCount(), one.communityCount())).sum();
  }

  public Partitions map(UnaryOperator<Partition> change) {
    return new Partitions(stream().map(change).toList());
  }

  /** The number of partitions that put two nodes together. */
  public int together(int u, int v) {
    int count = 0;
    for (Partition partition : partitions) {
      count += partition.community(u) == partition.community(v) ? 1 : 0;
    }
    return count;
  }

  /** The co-community weight of each entry of a graph. */
  public double[] edgeWeights(Graph graph, Workers workers) {
    double[] weights = new double[2 * graph.edgeCount()];
    workers.forEach(
        graph.nodeCount(),
        node -> {
          for (int entry = graph.start(node); entry < graph.end(node); entry++) {
            weights[entry] = (double) together(node, graph.neighbor(entry)) / size();
          }
        });
    return weights;
  }
}
