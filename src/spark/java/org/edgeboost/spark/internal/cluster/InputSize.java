package org.edgeboost.spark.internal.cluster;

import static org.edgeboost.internal.request.Messages.refusal;

import org.edgeboost.graph.Graph;
import org.edgeboost.internal.request.KnowledgeSize;

/**
 * What the executors have counted of the input.
 *
 * @param rowCount the edges as they are listed, with parallel ones and self-loops
 * @param idBytes the heap of the nodes' ids, with the table that looks them up
 * @param valueBytes the driver's heap for the nodes' seeds and features
 */
public record InputSize(
    long nodeCount,
    long rowCount,
    boolean weighted,
    boolean hasFeatures,
    KnowledgeSize knowledge,
    long idBytes,
    long valueBytes) {
  /** Refuses what no graph can hold. */
  public InputSize {
    if (Math.max(nodeCount, rowCount) > Graph.MAX_SIZE) {
      throw refusal(
          "A graph is limited to %,d nodes and as many rows of edges, but this has %,d and %,d.",
          Graph.MAX_SIZE, nodeCount, rowCount);
    }
  }
}
