package org.edgeboost.predict;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;

/** Step 1: the pairs that are not adjacent and have a common neighbour, found node by node. */
@Internal
public final class Candidates {
  final Graph graph;
  final LinkPredictor predictor;

  /** What each node adds to the sum of a pair whose common neighbour it is. */
  final double[] centerWeights;

  final Partition components;
  final Groups componentMembers;

  /** For each component, its nodes plus its entries: the steps of one walk over all of it. */
  final long[] componentSteps;

  private final long wedgeCount;

  /** Prepares the search, in time linear in the graph, whose rows must be ascending. */
  public Candidates(Graph observed, LinkPredictor predictor, Monitor monitor) {
    this.graph = observed.withoutWeights();
    this.predictor = predictor;
    this.components = Partition.components(graph, monitor);
    this.componentMembers = components.members();
    this.componentSteps = new long[components.communityCount()];
    this.centerWeights = new double[graph.nodeCount()];
    long wedges = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      int degree = graph.degree(node);
      componentSteps[components.community(node)] += degree + 1;
      centerWeights[node] = predictor instanceof WedgePredictor own ? own.centerWeight(degree) : 1;
      wedges += degree * (degree - 1L) / 2;
    }
    this.wedgeCount = wedges;
    monitor.checkCancelled();
  }

  /** The heap of this object and of that many scans. */
  public static long bytes(long nodeCount, int scans) {
    long centerWeights = Double.BYTES * nodeCount;
    long componentsAndMembers = 2L * Integer.BYTES * nodeCount;
    // A component of nodes with edges has two or more.
    long sizesStartsAndSteps = (2L * Integer.BYTES + Long.BYTES) * nodeCount / 2;
    long sumsAndFound = (Double.BYTES + Integer.BYTES) * nodeCount;
    long proposalMarks = Integer.BYTES * nodeCount;
    return centerWeights
        + componentsAndMembers
        + sizesStartsAndSteps
        + scans * (sumsAndFound + proposalMarks);
  }

  /** The number of paths u - w - v, which bounds the cost of finding all candidates. */
  public long wedgeCount() {
    return wedgeCount;
  }

  /** A finder of candidates for one thread. */
  public CandidateScan newScan(Monitor monitor) {
    return new CandidateScan(this, Integer.MAX_VALUE, monitor);
  }

  /** Counts the candidates, but stops at some number above {@code limit}. */
  long countUpTo(long limit, Monitor monitor) {
    CandidateScan scan = newScan(monitor);
    long count = 0;
    for (int node = 0; node < graph.nodeCount() && count <= limit; node++) {
      count += scan.findAbove(node);
    }
    return count;
  }
}
