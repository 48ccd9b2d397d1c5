package org.edgeboost.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Result;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.Levels;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.memory.CallEstimate;
import org.edgeboost.neo4j.internal.read.ResultNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Description;

/** Delivers a result as the rows of a streaming procedure, which are made only as they are read. */
public final class StreamMode {
  private static final String WEIGHT = "The share of the iterations that put the two together.";

  /** A node and its community. */
  public record Member(
      long nodeId,
      @Description("Null where the node no longer exists.") @Nullable Node node,
      long communityId,
      @Description("The mean co-community weight to the rest of its community.") double confidence,
      @Description("With includeHierarchy: its component at each threshold level, finest first.")
          @Nullable List<Long> hierarchy,
      @Description("With includePartitions: its label in each iteration.")
          @Nullable List<Long> partitions,
      @Description("With includeIntermediateCommunities: its ids from level 0 to the chosen level.")
          @Nullable List<Long> intermediateCommunityIds,
      @Description("With knownProperty: its value in the node's community, or null.")
          @Nullable Object knownGroup) {}

  /** A community of one level. */
  public record Community(
      @Description("0 is the finest.") long level,
      long communityId,
      @Description("The community of the next level that holds it. Null at the top.")
          @Nullable Long parentId,
      long size,
      @Description("From 0 to 1: how well other runs at its scale reproduce it.") double stability,
      @Description("The share of the weight at its members that leaves it.") double conductance,
      @Description("Whether its level is the result.") boolean chosen,
      @Description("Those that still exist, with the most weight inside first.") List<Node> members,
      @Description("The ids of all members, in that order.") List<Long> memberNodeIds,
      @Description("Whether it has just the members of its only child.") boolean repeatsChild) {}

  /** Two nodes that are often clustered together. */
  public record Pair(
      @Nullable Node source,
      @Nullable Node target,
      @Description(WEIGHT) double weight,
      long sourceNodeId,
      long targetNodeId) {}

  /** What one threshold gives. */
  public record Threshold(
      double threshold,
      long communityCount,
      @Description("The nodes that the threshold leaves alone.") long strayCount,
      @Description("The mean weight within components, weighted by their size.") double score,
      boolean chosen) {}

  /** A node and one of its communities. */
  public record Membership(
      @Nullable Node node,
      long communityId,
      @Description("The mean co-community weight to its members.") double membership,
      long nodeId) {}

  /** A link that is probably missing. */
  public record Link(
      @Nullable Node source,
      @Nullable Node target,
      @Description("The link predictor's score, and with features their part.") double score,
      @Description(WEIGHT) double coCommunityWeight,
      long sourceNodeId,
      long targetNodeId,
      @Description("Whether the search from the source followed only some neighbours of a hub.")
          boolean capped,
      @Description(
              "The chance that the link is an edge, if a tenth of all edges is missing. Null with"
                  + " a linkPredictor, and where the graph is too small to learn from.")
          @Nullable Double probability) {}

  private final Outcome outcome;
  private final Result result;
  private final Communities communities;
  private final Configuration given;
  private final ResultNodes nodes;
  private final Transaction transaction;
  private final RunningCall monitor;

  StreamMode(
      Outcome outcome,
      Configuration given,
      ResultNodes nodes,
      Transaction transaction,
      RunningCall monitor) {
    this.outcome = outcome;
    this.given = given;
    this.nodes = nodes;
    this.transaction = transaction;
    this.monitor = monitor;
    result = outcome.result();
    communities = outcome.communities();
  }

  private IntStream rows(int count) {
    return IntStream.range(0, count).peek(row -> monitor.checkCancelled());
  }

  private long nodeId(int node) {
    return nodes.nodeIds()[node];
  }

  private @Nullable Node node(int node) {
    return nodes.find(transaction, node);
  }

  Stream<Member> members() {
    boolean hierarchy = given.get(Keys.INCLUDE_HIERARCHY);
    boolean partitions = given.get(Keys.INCLUDE_PARTITIONS);
    return rows(communities.nodeCount())
        .filter(communities::showsNode)
        .mapToObj(
            node ->
                new Member(
                    nodeId(node),
                    node(node),
                    communities.idOfNode(node),
                    result.confidence(node),
                    hierarchy ? boxed(result.hierarchy(node)) : null,
                    partitions ? boxed(result.partitions(node)) : null,
                    communities.valueOf(node) instanceof long[] ids
                        ? Arrays.stream(ids).boxed().toList()
                        : null,
                    result.knownGroup(node)));
  }

  Stream<Community> communities() {
    CommunityTree tree = communities.tree().orElseThrow();
    Levels levels = tree.levels();
    long largest = rows(levels.communityCount()).map(levels::size).max().orElse(0);
    monitor.allocate(CallEstimate.MEMBER_BYTES * largest);
    return rows(levels.communityCount())
        .filter(tree::shows)
        .mapToObj(community -> row(tree, community));
  }

  private Community row(CommunityTree tree, int community) {
    Levels levels = tree.levels();
    CommunityLevel level = result.levels().get(levels.level(community));
    int[] members = level.members(levels.withinLevel(community));
    return new Community(
        levels.level(community),
        tree.id(community),
        levels.parent(community) < 0 ? null : tree.id(levels.parent(community)),
        members.length,
        levels.stability(community),
        level.conductance(levels.withinLevel(community)),
        level.chosen(),
        rows(members.length).mapToObj(i -> node(members[i])).filter(Objects::nonNull).toList(),
        Arrays.stream(members).mapToObj(this::nodeId).toList(),
        levels.repeatsChild(community));
  }

  private static List<Long> boxed(int[] labels) {
    return Arrays.stream(labels).asLongStream().boxed().toList();
  }

  Stream<Pair> pairs() {
    ScoredPairs pairs = outcome.topPairs(given);
    return rows(pairs.size())
        .filter(i -> communities.showsPair(pairs, i))
        .mapToObj(
            i ->
                new Pair(
                    node(pairs.first(i)),
                    node(pairs.second(i)),
                    pairs.value(i),
                    nodeId(pairs.first(i)),
                    nodeId(pairs.second(i))));
  }

  Stream<Threshold> thresholds() {
    if (communities.nodeCount() == 0) {
      return Stream.empty();
    }
    return result.thresholds().stream()
        .map(
            at ->
                new Threshold(
                    at.threshold(), at.communityCount(), at.strayCount(), at.score(), at.chosen()));
  }

  Stream<Membership> memberships() {
    ScoredPairs all = result.memberships(given.get(Keys.WEIGHT_CUTOFF));
    return rows(all.size())
        .filter(i -> communities.showsNode(all.first(i)) && communities.shows(all.second(i)))
        .mapToObj(
            i ->
                new Membership(
                    node(all.first(i)),
                    communities.id(all.second(i)),
                    all.value(i),
                    nodeId(all.first(i))));
  }
}
