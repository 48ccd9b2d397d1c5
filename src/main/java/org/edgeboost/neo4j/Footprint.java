package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.Map;
import org.edgeboost.EdgeBoost;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Ensemble;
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
   * @param storedNodes those of a whole projection, by which some arrays go even under a filter
   * @param pairs the most co-community pairs that the call can give
   * @param earlierPairs those that a rerun may have to delete
   */
  record Size(
      long nodes, long storedNodes, long edges, boolean weighted, long pairs, long earlierPairs) {
    static Size ofCounts(
        Configuration given,
        long nodes,
        long storedNodes,
        long edges,
        boolean weighted,
        long earlierPairs) {
      // A node without edges is alone in every partition.
      long pairs = mostPairs(Math.min(nodes, 2 * edges), given.topK(nodes));
      return new Size(nodes, storedNodes, edges, weighted, pairs, earlierPairs);
    }

    /** Tighter, since no pair spans two components. */
    static Size of(
        Configuration given, Graph graph, long storedNodes, long earlierPairs, Monitor monitor) {
      int topK = given.topK(graph.nodeCount());
      long pairs = 0;
      if (topK > 0) {
        Partition components = Partition.components(graph, monitor);
        for (int component = 0; component < components.communityCount(); component++) {
          pairs += mostPairs(components.size(component), topK);
        }
      }
      return new Size(
          graph.nodeCount(),
          storedNodes,
          graph.edgeCount(),
          graph.isWeighted(),
          pairs,
          earlierPairs);
    }

    private static long mostPairs(long nodes, int topK) {
      return Math.min(nodes * topK, nodes * (nodes - 1) / 2);
    }
  }

  Footprint(Configuration given, Settings settings, Size size) {
    long nodes = size.nodes();
    checkLimits(given, settings, nodes);
    long ids = NodeIndex.BYTES_EACH * nodes;
    long seeds = given.has(Keys.SEED_PROPERTY) ? SeededIds.BYTES_EACH * nodes : 0;
    long graph = Graph.bytes(nodes, size.edges(), size.weighted());
    long building = GraphBuilder.peakBytes(nodes, size.edges(), size.weighted());
    long leftOut = 4 * (size.storedNodes() - nodes);
    stages.put(Call.READING, new MemoryRange(8 * nodes + graph, ids + building + leftOut));

    int topK = given.topK(nodes);
    long pairs = size.pairs();
    MemoryRange run =
        EdgeBoost.estimate(nodes, size.edges(), size.weighted(), settings).plus(graph);
    long search = topK == 0 ? 0 : EdgeBoost.estimateTopPairs(nodes, topK).max();
    long output = given.outputProperty().isPresent() ? Output.ownBytes(nodes, pairs) : 0;
    stages.put(
        "computing",
        new MemoryRange(8 * nodes + run.min(), ids + seeds + run.max() + search + output));

    if (given.operation().writesToDatabase()) {
      // The sum would refuse a rerun that changes little. Storing checks once the changes are
      // known.
      long changed = Math.max(pairs, size.earlierPairs());
      putStoring(Call.WRITING, size, writing(given, nodes, 0), writing(given, nodes, changed));
    } else if (given.outputProperty().isPresent()) {
      long stored = size.storedNodes();
      putStoring("mutating", size, Mutation.bytes(stored, 0), Mutation.bytes(stored, pairs));
    }
  }

  /** No heap would help with these, so they come before any refusal for memory. */
  private static void checkLimits(Configuration given, Settings settings, long nodes) {
    if (nodes * given.topK(nodes) > Graph.MAX_SIZE) {
      throw Wording.refusal(
          "%s is %d for each of %,d nodes, but a result is limited to %,d pairs. Lower it.",
          Keys.TOP_K, given.get(Keys.TOP_K), nodes, Graph.MAX_SIZE);
    }
    if (nodes * settings.iterations() > Ensemble.MAX_LABELS) {
      throw Wording.refusal(
          "The nodes times %s are limited to %,d. For %,d nodes, set it to %d or less.",
          Keys.ITERATIONS, Ensemble.MAX_LABELS, nodes, Ensemble.MAX_LABELS / nodes);
    }
  }

  private void putStoring(String stage, Size size, long withoutPairs, long withPairs) {
    stages.put(
        stage,
        new MemoryRange(
            Output.heldBytes(size.nodes(), 0) + withoutPairs / 4,
            Output.heldBytes(size.nodes(), size.pairs()) + withPairs));
  }

  /** What Neo4j holds for a write that creates, changes or deletes so many pairs. */
  static long writing(Configuration given, long nodes, long pairs) {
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

  Shortage.Stage boundBy() {
    if (isPeak(Call.WRITING)) {
      return Shortage.Stage.WRITING;
    }
    return isPeak(Call.READING) ? Shortage.Stage.READING : Shortage.Stage.COMPUTING;
  }

  private boolean isPeak(String stage) {
    MemoryRange range = stages.get(stage);
    return range != null && range.max() == peak().max();
  }
}
