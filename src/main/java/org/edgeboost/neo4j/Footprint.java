package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.Map;
import org.edgeboost.EdgeBoost;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.neo4j.gds.Mutation;

/**
 * The heap that a call needs in each of its stages. They follow each other, so the largest counts.
 */
final class Footprint {
  /** Objects are larger where the heap is too large for 4-byte references. */
  private static final double OBJECT_SCALE =
      System.getProperty("java.vm.compressedOopsMode") == null ? 1.3 : 1;

  // What Neo4j 5.26 was measured to hold at the peak of a commit: locks, state, records, commands.
  private static final long NODE_BYTES = (long) (1_400 * OBJECT_SCALE);
  private static final long PAIR_BYTES = (long) (2_000 * OBJECT_SCALE);

  /** More than either, since a pair of a batch also locks and changes a node outside it. */
  private static final long BATCHED_BYTES = (long) (3_200 * OBJECT_SCALE);

  private final Map<String, MemoryRange> stages = new LinkedHashMap<>();

  /**
   * The size of a graph.
   *
   * @param pairs the most co-community pairs that the call can give
   * @param earlierPairs those that a rerun may have to delete
   */
  record Size(long nodes, long edges, boolean weighted, long pairs, long earlierPairs) {
    static Size ofCounts(
        Configuration given, long nodes, long edges, boolean weighted, long earlierPairs) {
      // A node without edges is alone in every partition.
      long pairs = mostPairs(Math.min(nodes, 2 * edges), given.topK(nodes));
      return new Size(nodes, edges, weighted, pairs, earlierPairs);
    }

    /** Tighter, since no pair spans two components. */
    static Size of(Configuration given, Graph graph, long earlierPairs, Monitor monitor) {
      int topK = given.topK(graph.nodeCount());
      long pairs = 0;
      if (topK > 0) {
        Partition components = Partition.components(graph, monitor);
        for (int component = 0; component < components.communityCount(); component++) {
          pairs += mostPairs(components.size(component), topK);
        }
      }
      return new Size(
          graph.nodeCount(), graph.edgeCount(), graph.isWeighted(), pairs, earlierPairs);
    }

    private static long mostPairs(long nodes, int topK) {
      return Math.min(nodes * topK, nodes * (nodes - 1) / 2);
    }
  }

  Footprint(Configuration given, Settings settings, Size size) {
    long nodes = size.nodes();
    long ids = NodeIndex.BYTES_EACH * nodes;
    long seeds = given.has(Keys.SEED_PROPERTY) ? SeededIds.BYTES_EACH * nodes : 0;
    long graph = Graph.bytes(nodes, size.edges(), size.weighted());
    long building = GraphBuilder.peakBytes(nodes, size.edges(), size.weighted());
    stages.put(Call.READING, new MemoryRange(8 * nodes + graph, ids + building));

    int topK = given.topK(nodes);
    if (nodes * topK > Graph.MAX_SIZE) {
      throw Wording.refusal(
          "%s is %d for each of %,d nodes, but a result is limited to %,d pairs. Lower it.",
          Keys.TOP_K, given.get(Keys.TOP_K), nodes, Graph.MAX_SIZE);
    }
    long pairs = size.pairs();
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

  private static long storing(Configuration given, long nodes, long pairs) {
    if (!given.operation().writesToDatabase()) {
      return Mutation.bytes(nodes, pairs);
    }
    long atOnce = NODE_BYTES * nodes + PAIR_BYTES * pairs;
    return given
        .find(Keys.WRITE_BATCH_SIZE)
        .map(batch -> Math.min(atOnce, batch * BATCHED_BYTES))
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
