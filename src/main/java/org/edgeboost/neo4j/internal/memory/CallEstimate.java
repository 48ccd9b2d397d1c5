package org.edgeboost.neo4j.internal.memory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.edgeboost.EdgeBoost;
import org.edgeboost.MemoryRange;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.SeededIds;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.links.LabelPairs;
import org.edgeboost.internal.method.LinkRun;
import org.edgeboost.internal.method.RunEstimate;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.internal.runtime.SizeLimits;
import org.edgeboost.neo4j.gds.Mutation;
import org.edgeboost.neo4j.internal.read.LinkNodes;
import org.edgeboost.neo4j.internal.read.NodeIndex;
import org.edgeboost.neo4j.internal.read.ResultNodes;
import org.edgeboost.neo4j.internal.write.CommitCost;
import org.edgeboost.neo4j.internal.write.PairPlan;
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
  private final CallSize size;

  /** The heap of the levels while they are stored. */
  private final long tree;

  /** What writing a tree adds to the pairs. */
  private final long treeAsPairs;

  /** Refuses a size that no heap would help with, and so before any refusal for memory. */
  public CallEstimate(Configuration given, CallSize size) {
    this.size = size;
    long nodes = size.nodes();
    if (!given.kind().onlyLinks()) {
      SizeLimits.checkPairs(nodes, ranksByModel(given) ? 0 : given.topK(nodes));
      SizeLimits.checkLabels(nodes, given.settings().iterations());
    }

    long ids = Long.BYTES * nodes;
    long index = NodeIndex.bytes(nodes) + (given.limitsResult() ? ResultNodes.bytes(nodes) : 0);
    long graph = Graph.bytes(nodes, size.edges(), size.weighted());
    long building = GraphBuilder.peakBytes(nodes, size.edges(), size.weighted());
    long collecting = size.knowledge().collectingBytes(nodes, size.edges());
    long leftOut = Integer.BYTES * (size.storedNodes() - nodes);
    stages.put(READING, new MemoryRange(ids + graph, index + building + collecting + leftOut));

    long pairs = size.pairs();
    long communities = size.communitiesInTree();
    tree =
        given.needsLevels()
            ? CommunityTree.bytes(nodes, EarlierCommunity.MOST_LEVELS, communities)
            : 0;
    treeAsPairs = given.has(Keys.COMMUNITY_LABEL) ? CommitCost.treeAsPairs(nodes, communities) : 0;
    MemoryRange computing = given.kind().onlyLinks() ? predicting(given) : clustering(given);
    stages.put(COMPUTING, computing.plus(graph).plus(new MemoryRange(ids, index)));
    if (given.kind().writesToDatabase()) {
      putWriting(WRITING, given.batchSize(), pairs);
    } else if (given.outputProperty().isPresent()) {
      long stored = size.storedNodes();
      putStoring("mutating", Mutation.bytes(stored, 0), Mutation.bytes(stored, pairs));
    }
  }

  private MemoryRange clustering(Configuration given) {
    long nodes = size.nodes();
    // The run's own estimate has room for the test for structure that a summary asks for.
    RunEstimate run =
        new RunEstimate(
            nodes,
            size.edges(),
            size.weighted(),
            size.features().properties(),
            given.settings(),
            given.get(Keys.WARM_START),
            ThreadedRunner.FACTORY);
    long seeds = given.has(Keys.SEED_PROPERTY) ? SeededIds.bytes(nodes) : 0;
    seeds += given.get(Keys.WARM_START) ? EarlierResult.startBytes(nodes, given.needsLevels()) : 0;
    long search = searchBytes(given, run);
    long plan = given.outputProperty().isPresent() ? WritePlan.ownBytes(nodes, size.pairs()) : 0;
    long knowledge = size.knowledge().runningBytes(run, nodes, size.edges());
    MemoryRange own = new MemoryRange(0, seeds + knowledge + search + plan + tree);
    return run.peak().plus(own).plus(levels(given, run));
  }

  private MemoryRange predicting(Configuration given) {
    long nodes = size.nodes();
    long types = size.knowledge().collectingBytes(nodes, size.edges());
    long own = LinkNodes.bytes(nodes) + types + PairPlan.ownBytes(nodes, size.pairs());
    return model(given).plus(new MemoryRange(0, own));
  }

  /** For the pairs or the links, and for cutting the result down to {@code resultLabels}. */
  private long searchBytes(Configuration given, RunEstimate run) {
    boolean links = given.kind() == ProcedureKind.LINKS;
    int topK = given.topK(size.nodes());

    long subset = given.limitsResult() ? run.subset(size.resultNodes(), topK > 0 && !links) : 0;
    if (links) {
      long byPredictor = run.links(ranksByModel(given) ? 0 : topK) + LabelPairs.bytes(size.nodes());
      long byModel = ranksByModel(given) ? model(given).max() : 0;
      return subset + LinkNodes.bytes(size.nodes()) + byPredictor + byModel;
    }
    return subset + (topK == 0 ? 0 : EdgeBoost.estimateTopPairs(size.resultNodes(), topK).max());
  }

  private static boolean ranksByModel(Configuration given) {
    return given.kind() == ProcedureKind.LINKS && !given.has(Keys.LINK_PREDICTOR);
  }

  private MemoryRange model(Configuration given) {
    int listed = given.find(Keys.SOURCE_NODES).map(List::size).orElse(Integer.MAX_VALUE);
    return LinkRun.estimate(
        size.nodes(),
        Math.min(size.resultNodes(), listed),
        size.edges(),
        size.weighted(),
        size.features().properties(),
        given.links().build().limits(),
        given.settings());
  }

  private MemoryRange levels(Configuration given, RunEstimate run) {
    if (!given.needsLevels()) {
      return new MemoryRange(0, 0);
    }
    long nodes = size.nodes();
    boolean rerun = given.has(Keys.SEED_PROPERTY) || given.has(Keys.COMMUNITY_LABEL);
    long matching = rerun ? CommunityTree.matchingBytes(nodes, size.communitiesInTree()) : 0;
    long largestRow = given.kind() == ProcedureKind.COMMUNITIES ? MEMBER_BYTES * nodes : 0;
    return run.levels().plus(new MemoryRange(0, matching + largestRow));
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
    long nodes = size.resultNodes();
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
