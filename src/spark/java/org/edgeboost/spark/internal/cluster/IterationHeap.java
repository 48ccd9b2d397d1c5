package org.edgeboost.spark.internal.cluster;

import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.predict.Imputer;

/** The heap that iterations take on an executor, for the graph that is broadcast. */
record IterationHeap(
    long nodeCount, long edgeCount, boolean weighted, double ratio, CommunityDetector detector) {
  /** The graph, and the pieces in which it travels. */
  long broadcastBytes() {
    return 2 * Graph.bytes(nodeCount, edgeCount, weighted);
  }

  long imputedEdgeCount() {
    return edgeCount + Imputer.bound(edgeCount, ratio);
  }

  /** What all tasks of an executor share. */
  long sharedBytes(int threads) {
    long added = Imputer.bound(edgeCount, ratio);
    return broadcastBytes()
        + Imputer.expectedBytes(nodeCount, edgeCount, added, threads)
        + Imputer.buildingBytes(nodeCount, edgeCount, added, threads);
  }

  /** The most that a task returns. */
  long returnedBytes() {
    return ImputeAndDetect.mostClusterings(nodeCount, detector) * ResultLimit.ofLabels(nodeCount);
  }

  /** What each running task adds. */
  long bytesEach() {
    long labelsAndTheirMessage = 2 * returnedBytes();
    return ImputeAndDetect.workingBytes(nodeCount, edgeCount, weighted, ratio, detector)
        + labelsAndTheirMessage;
  }
}
