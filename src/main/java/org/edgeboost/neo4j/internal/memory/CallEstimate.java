package org.edgeboost.neo4j.internal.memory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.edgeboost.EdgeBoost;
import org.edgeboost.MemoryRange;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.runtime.SizeLimits;
import org.edgeboost.neo4j.gds.Mutation;
import org.edgeboost.neo4j.internal.config.Configuration;
import org.edgeboost.neo4j.internal.config.Keys;
import org.edgeboost.neo4j.internal.config.ProcedureKind;
import org.edgeboost.neo4j.internal.ids.CommunityTree;
import org.edgeboost.neo4j.internal.ids.EarlierCommunity;
import org.edgeboost.neo4j.internal.ids.EarlierResult;
import org.edgeboost.neo4j.internal.ids.SeededIds;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.NodeIndex;
import org.edgeboost.neo4j.internal.write.CommitCost;
import org.edgeboost.neo4j.internal.write.WritePlan;

/**
 * The heap that a call needs in each of its stages. They follow each other, so the largest counts.
 */
public final class CallEstimate {
  /** Larger batches are no faster. */
  private static final int LARGEST_BATCH = 10_000;

  private static final int SMALLEST_BATCH = 100;

  /** A member in a row of communities: its node and id in lists, and Neo4j's values for them. */
  public static final int MEMBER_BYTES = 160;

  private static final String READING = "reading";
  private static final String COMPUTING = "computing";
  private static final String WRITING = "writing";
  private static final String IN_BATCHES = "writing in batches";

  private final Map<String, MemoryRange> stages = new LinkedHashMap<>();
  private final Size size;

  /** The heap of the levels while they are stored. */
  private final long tree;

  /** What writing a tree adds to the pairs. */
  private final long treeAsPairs;

  /**
   * The size of a graph.
   *
   * @param storedNodes those of a whole projection, by which some arrays go even under a filter
   * @param pairs the most co-community pairs that the call can give
   */
  public record Size(long nodes, long storedNodes, long edges, boolean weighted, long pairs) {
    /** Of a graph that an estimate is only told the counts of. */
    public static Size given(Configuration given) {
      long nodes = given.get(Keys.NODE_COUNT);
      return ofCounts(
          given, nodes, nodes, given.get(Keys.RELATIONSHIP_COUNT), given.has(Keys.WEIGHT_PROPERTY));
    }

    /** Of a graph that is counted, but not read. */
    public static Size counted(Configuration given, GraphSource source) {
      return ofCounts(
          given,
          source.nodeIds().length,
          source.storedNodeCount(),
          source.relationshipCount(),
          source.isWeighted());
    }

    private static Size ofCounts(
        Configuration given, long nodes, long storedNodes, long edges, boolean weighted) {
      // A node without edges is alone in every partition.
      long pairs = mostPairs(Math.min(nodes, 2 * edges), given.topK(nodes));
      return new Size(nodes, storedNodes, edges, weighted, pairs);
    }

    /** Tighter, since no pair spans two components. */
    public static Size of(Configuration given, Graph graph, long storedNodes, Monitor monitor) {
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

    /**
     * The communities of all levels, at a generous guess. A component is one on each level, and
     * there are at least as many as the nodes outnumber the edges.
     */
    long communitiesInTree() {
      long components = Math.max(0, nodes - edges);
      return EarlierCommunity.MOST_LEVELS * components + (nodes - components) / 2;
    }

    private static long mostPairs(long nodes, int topK) {
      return Math.min(nodes * topK, nodes * (nodes - 1) / 2);
    }
  }

  /** Refuses a size that no heap would help with, and so before any refusal for memory. */
  public CallEstimate(Configuration given, Size size) {
    this.size = size;
    long nodes = size.nodes();
    int topK = given.topK(nodes);
    SizeLimits.checkPairs(nodes, topK);
    SizeLimits.checkLabels(nodes, given.settings().iterations());

    long ids = Long.BYTES * nodes;
    long index = NodeIndex.bytes(nodes);
    long graph = Graph.bytes(nodes, size.edges(), size.weighted());
    long building = GraphBuilder.peakBytes(nodes, size.edges(), size.weighted());
    long leftOut = Integer.BYTES * (size.storedNodes() - nodes);
    stages.put(READING, new MemoryRange(ids + graph, index + building + leftOut));

    long pairs = size.pairs();
    // The run's own estimate has room for the test for structure that a summary asks for.
    MemoryRange run =
        EdgeBoost.estimate(nodes, size.edges(), size.weighted(), given.settings()).plus(graph);
    long seeds = given.has(Keys.SEED_PROPERTY) ? SeededIds.bytes(nodes) : 0;
    long search = topK == 0 ? 0 : EdgeBoost.estimateTopPairs(nodes, topK).max();
    long plan = given.outputProperty().isPresent() ? WritePlan.ownBytes(nodes, pairs) : 0;
    long communities = size.communitiesInTree();
    tree =
        given.needsLevels()
            ? CommunityTree.bytes(nodes, EarlierCommunity.MOST_LEVELS, communities)
            : 0;
    treeAsPairs = given.has(Keys.COMMUNITY_LABEL) ? CommitCost.treeAsPairs(nodes, communities) : 0;
    MemoryRange own = new MemoryRange(ids, index + seeds + search + plan + tree);
    stages.put(COMPUTING, run.plus(own).plus(warmStart(given)).plus(levels(given)));

    if (given.kind().writesToDatabase()) {
      putWriting(WRITING, given.batchSize(), pairs);
    } else if (given.outputProperty().isPresent()) {
      long stored = size.storedNodes();
      putStoring("mutating", Mutation.bytes(stored, 0), Mutation.bytes(stored, pairs));
    }
  }

  private MemoryRange warmStart(Configuration given) {
    return given.get(Keys.WARM_START)
        ? EdgeBoost.estimateRerun(size.nodes()).plus(EarlierResult.labelBytes(size.nodes()))
        : new MemoryRange(0, 0);
  }

  private MemoryRange levels(Configuration given) {
    if (!given.needsLevels()) {
      return new MemoryRange(0, 0);
    }
    long nodes = size.nodes();
    boolean rerun = given.has(Keys.SEED_PROPERTY) || given.has(Keys.COMMUNITY_LABEL);
    long matching = rerun ? CommunityTree.matchingBytes(nodes, size.communitiesInTree()) : 0;
    long largestRow = given.kind() == ProcedureKind.COMMUNITIES ? MEMBER_BYTES * nodes : 0;
    return EdgeBoost.estimateLevels(nodes, size.edges(), size.weighted(), given.settings())
        .plus(new MemoryRange(0, matching + largestRow));
  }

  /** The stages of another, up to its writing. */
  private CallEstimate(CallEstimate other) {
    size = other.size;
    tree = other.tree;
    treeAsPairs = other.treeAsPairs;
    stages.putAll(other.stages);
    stages.remove(WRITING);
  }

  /** This write in one transaction, as a rerun that may have to delete so many pairs. */
  CallEstimate withEarlierPairs(long earlierPairs) {
    // The sum would deny one transaction to a rerun that changes little. WriteBudget checks again
    // once the changes are known.
    if (earlierPairs <= size.pairs()) {
      return this;
    }
    CallEstimate rerun = new CallEstimate(this);
    rerun.putWriting(WRITING, 0, earlierPairs);
    return rerun;
  }

  /** This write in batches of the {@link #fittingBatchSize}. */
  CallEstimate inBatchesUnasked() {
    CallEstimate batched = new CallEstimate(this);
    // A rerun may fill each batch with deletions, however few pairs the result has.
    long changed = Math.max(size.pairs(), LARGEST_BATCH);
    batched.putWriting(IN_BATCHES, fittingBatchSize(), changed);
    return batched;
  }

  /** A size at which writing needs no more than computing, so that what computes is written. */
  int fittingBatchSize() {
    long computing = Objects.requireNonNull(stages.get(COMPUTING)).max();
    // Neo4j may keep as much again for the caller as it holds.
    long spare = computing - 2 * (heldBytes(size.nodes(), size.pairs()) + tree);
    return (int)
        Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, spare / CommitCost.BATCHED_BYTES));
  }

  private void putWriting(String stage, int batchSize, long changedPairs) {
    long nodes = size.nodes();
    putStoring(
        stage,
        CommitCost.ofCounts(batchSize, nodes, 0),
        CommitCost.ofCounts(batchSize, nodes, changedPairs + treeAsPairs));
  }

  private void putStoring(String stage, long withoutPairs, long withPairs) {
    stages.put(
        stage,
        new MemoryRange(
            heldBytes(size.nodes(), 0) + withoutPairs / 4,
            heldBytes(size.nodes(), size.pairs()) + tree + withPairs));
  }

  /** What stays in use while a result is stored. */
  static long heldBytes(long nodes, long pairs) {
    return NodeIndex.bytes(nodes) + WritePlan.heldBytes(nodes, pairs);
  }

  public Map<String, MemoryRange> stages() {
    return stages;
  }

  public MemoryRange peak() {
    return new MemoryRange(
        stages.values().stream().mapToLong(MemoryRange::min).max().orElseThrow(),
        stages.values().stream().mapToLong(MemoryRange::max).max().orElseThrow());
  }

  MemoryShortage.Stage boundBy() {
    if (isPeak(WRITING)) {
      return MemoryShortage.Stage.WRITING;
    }
    return isPeak(READING) ? MemoryShortage.Stage.READING : MemoryShortage.Stage.COMPUTING;
  }

  private boolean isPeak(String stage) {
    MemoryRange range = stages.get(stage);
    return range != null && range.max() == peak().max();
  }
}
