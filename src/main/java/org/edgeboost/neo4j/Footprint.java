package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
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
  static final double OBJECT_SCALE =
      System.getProperty("java.vm.compressedOopsMode") == null ? 1.3 : 1;

  // What Neo4j 5.26 was measured to hold at the peak of a commit: locks, state, records, commands.
  private static final long NODE_BYTES = (long) (1_400 * OBJECT_SCALE);
  private static final long PAIR_BYTES = (long) (2_000 * OBJECT_SCALE);

  /** More than either, since a pair of a batch also locks and changes a node outside it. */
  private static final long BATCHED_BYTES = (long) (3_200 * OBJECT_SCALE);

  /** Larger batches are no faster. */
  private static final int LARGEST_BATCH = 10_000;

  private static final int SMALLEST_BATCH = 100;
  private static final String COMPUTING = "computing";
  private static final String IN_BATCHES = Call.WRITING + " in batches";

  private final Map<String, MemoryRange> stages = new LinkedHashMap<>();
  private final Size size;

  /**
   * The size of a graph.
   *
   * @param storedNodes those of a whole projection, by which some arrays go even under a filter
   * @param pairs the most co-community pairs that the call can give
   */
  record Size(long nodes, long storedNodes, long edges, boolean weighted, long pairs) {
    static Size ofCounts(
        Configuration given, long nodes, long storedNodes, long edges, boolean weighted) {
      // A node without edges is alone in every partition.
      long pairs = mostPairs(Math.min(nodes, 2 * edges), given.topK(nodes));
      return new Size(nodes, storedNodes, edges, weighted, pairs);
    }

    /** Tighter, since no pair spans two components. */
    static Size of(Configuration given, Graph graph, long storedNodes, Monitor monitor) {
      int topK = given.topK(graph.nodeCount());
      long pairs = 0;
      if (topK > 0) {
        Partition components = Partition.components(graph, monitor);
        for (int component = 0; component < components.communityCount(); component++) {
          pairs += mostPairs(components.size(component), topK);
        }
      }
      return new Size(graph.nodeCount(), storedNodes, graph.edgeCount(), graph.isWeighted(), pairs);
    }

    private static long mostPairs(long nodes, int topK) {
      return Math.min(nodes * topK, nodes * (nodes - 1) / 2);
    }
  }

  Footprint(Configuration given, Settings settings, Size size) {
    this.size = size;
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
        COMPUTING,
        new MemoryRange(8 * nodes + run.min(), ids + seeds + run.max() + search + output));

    if (given.operation().writesToDatabase()) {
      putWriting(Call.WRITING, given.batchSize(), pairs);
    } else if (given.outputProperty().isPresent()) {
      long stored = size.storedNodes();
      putStoring("mutating", Mutation.bytes(stored, 0), Mutation.bytes(stored, pairs));
    }
  }

  /** The stages of another, up to its writing. */
  private Footprint(Footprint other) {
    size = other.size;
    stages.putAll(other.stages);
    stages.remove(Call.WRITING);
  }

  /** This write in one transaction, as a rerun that may have to delete so many pairs. */
  Footprint withEarlierPairs(long earlierPairs) {
    // The sum would deny one transaction to a rerun that changes little. WritePlan checks again
    // once the changes are known.
    if (earlierPairs <= size.pairs()) {
      return this;
    }
    Footprint rerun = new Footprint(this);
    rerun.putWriting(Call.WRITING, 0, earlierPairs);
    return rerun;
  }

  /** This write in batches of the {@link #fittingBatchSize}. */
  Footprint inBatchesUnasked() {
    Footprint batched = new Footprint(this);
    // A rerun may fill each batch with deletions, however few pairs the result has.
    long changed = Math.max(size.pairs(), LARGEST_BATCH);
    batched.putWriting(IN_BATCHES, fittingBatchSize(), changed);
    return batched;
  }

  /** A size at which writing needs no more than computing, so that what computes is written. */
  int fittingBatchSize() {
    long computing = Objects.requireNonNull(stages.get(COMPUTING)).max();
    // Neo4j may keep as much again for the caller as it holds.
    long spare = computing - 2 * Output.heldBytes(size.nodes(), size.pairs());
    return (int) Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, spare / BATCHED_BYTES));
  }

  private void putWriting(String stage, int batchSize, long changedPairs) {
    long nodes = size.nodes();
    putStoring(stage, writing(batchSize, nodes, 0), writing(batchSize, nodes, changedPairs));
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

  private void putStoring(String stage, long withoutPairs, long withPairs) {
    stages.put(
        stage,
        new MemoryRange(
            Output.heldBytes(size.nodes(), 0) + withoutPairs / 4,
            Output.heldBytes(size.nodes(), size.pairs()) + withPairs));
  }

  /**
   * What Neo4j holds for a write that creates, changes or deletes so many pairs.
   *
   * @param batchSize 0 for one transaction
   */
  static long writing(int batchSize, long nodes, long pairs) {
    long atOnce = NODE_BYTES * nodes + PAIR_BYTES * pairs;
    return batchSize == 0 ? atOnce : Math.min(atOnce, batchSize * BATCHED_BYTES);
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
