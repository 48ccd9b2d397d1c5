package org.edgeboost.internal.survey;

import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.Overlap;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Partitions;

/**
 * The nodes on which a survey judges its runs. Tiny components reproduce at any scale. Where they
 * are much of a graph they would drown out the rest, and its large components would come out whole,
 * so they are left out.
 */
public final class JudgedPart {
  /** A tiny component has under this share of the volume of the largest. */
  private static final double TINY = 0.05;

  /** Up to this share of the volume they do no harm, and tell of the graph's scale too. */
  private static final double HARMLESS = 0.2;

  private final NodeSubset nodes;
  private final Graph graph;

  /** Takes a graph that has no node without edges. */
  public JudgedPart(Graph observed, Monitor monitor) {
    Partition components = Partition.components(observed, monitor);
    double[] volumes = new double[components.communityCount()];
    for (int node = 0; node < observed.nodeCount(); node++) {
      volumes[components.community(node)] += observed.strength(node);
    }
    double least = TINY * Arrays.stream(volumes).max().orElse(0);
    double tiny = Arrays.stream(volumes).filter(volume -> volume < least).sum();
    boolean whole = tiny <= HARMLESS * Arrays.stream(volumes).sum();
    nodes =
        NodeSubset.of(
            observed.nodeCount(), node -> whole || volumes[components.community(node)] >= least);
    graph = nodes.induce(observed, monitor);
  }

  /** The most heap that it holds. */
  public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
    return Graph.bytes(nodeCount, edgeCount, weighted) + NodeSubset.bytes(nodeCount);
  }

  boolean isEmpty() {
    return nodes.size() == 0;
  }

  /** The entropy of a partition on these nodes, in nats. */
  public double entropy(Partition partition) {
    return Overlap.entropy(nodes.restrict(partition));
  }

  List<Reproducibility> judge(List<Partitions> samples, Workers workers) {
    return Reproducibility.of(
        graph, samples.stream().map(runs -> runs.map(nodes::restrict)).toList(), workers);
  }
}
