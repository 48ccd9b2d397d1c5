package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.Map;
import org.edgeboost.EdgeBoost;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.neo4j.gds.Mutation;

/**
 * The heap that a call needs in each of its stages. They follow each other, so the largest counts.
 */
final class Footprint {
  // What Neo4j holds for a transaction at the peak of its commit: locks, state, records, commands.
  private static final int LOCKED_NODE_BYTES = 400;
  private static final int WRITTEN_NODE_BYTES = 1_200;
  private static final int WRITTEN_PAIR_BYTES = 1_500;

  private final Map<String, MemoryRange> stages = new LinkedHashMap<>();

  /**
   * The size of a graph.
   *
   * @param earlierPairs those that a rerun may have to delete
   */
  record Size(long nodes, long edges, boolean weighted, long earlierPairs) {}

  Footprint(Configuration given, Settings settings, Size size) {
    long nodes = size.nodes();
    long ids = NodeIndex.BYTES_EACH * nodes;
    long seeds = given.has(Keys.SEED_PROPERTY) ? SeededIds.BYTES_EACH * nodes : 0;
    long graph = Graph.bytes(nodes, size.edges(), size.weighted());
    long building = GraphBuilder.peakBytes(nodes, size.edges(), size.weighted());
    stages.put(Call.READING, new MemoryRange(8 * nodes + graph, ids + building));

    int topK = given.topK(nodes);
    long pairs = mostPairs(given, size, topK);
    MemoryRange run =
        EdgeBoost.estimate(nodes, size.edges(), size.weighted(), settings).plus(graph);
    long search = topK == 0 ? 0 : EdgeBoost.estimateTopPairs(nodes, topK).max();
    long output = given.outputProperty().isPresent() ? Output.ownBytes(nodes, pairs) : 0;
    stages.put(
        "computing",
        new MemoryRange(8 * nodes + run.min(), ids + seeds + run.max() + search + output));

    if (given.outputProperty().isPresent()) {
      stages.put(
          given.operation().writesToDatabase() ? Call.WRITING : "mutating",
          new MemoryRange(
              Output.heldBytes(nodes, 0) + storing(given, nodes, 0) / 2,
              Output.heldBytes(nodes, pairs)
                  + storing(given, nodes, Math.max(pairs, size.earlierPairs()))));
    }
  }

  private static long mostPairs(Configuration given, Size size, int topK) {
    // A node without edges is alone in every partition.
    long paired = Math.min(size.nodes(), 2 * size.edges());
    if (size.nodes() * topK > Graph.MAX_SIZE) {
      throw Wording.refusal(
          "%s is %d for each of %,d nodes, but a result is limited to %,d pairs. Lower it.",
          Keys.TOP_K, given.get(Keys.TOP_K), size.nodes(), Graph.MAX_SIZE);
    }
    return Math.min(paired * topK, paired * (paired - 1) / 2);
  }

  private static long storing(Configuration given, long nodes, long pairs) {
    if (!given.operation().writesToDatabase()) {
      return Mutation.bytes(nodes, pairs);
    }
    long atOnce = WRITTEN_NODE_BYTES * nodes + WRITTEN_PAIR_BYTES * pairs;
    // In a batch, each pair may lock a node of its own.
    return given
        .find(Keys.WRITE_BATCH_SIZE)
        .map(batch -> Math.min(atOnce, (long) batch * (WRITTEN_PAIR_BYTES + LOCKED_NODE_BYTES)))
        .orElse(atOnce);
  }

  Map<String, MemoryRange> stages() {
    return stages;
  }

  MemoryRange peak() {
    return new MemoryRange(
        stages.values().stream().mapToLong(MemoryRange::min).max().orElseThrow(),
        stages.values().stream().mapToLong(MemoryRange::max).max().orElseThrow());
  }

  boolean isBoundByWriting() {
    MemoryRange writing = stages.get(Call.WRITING);
    return writing != null && writing.max() == peak().max();
  }
}
