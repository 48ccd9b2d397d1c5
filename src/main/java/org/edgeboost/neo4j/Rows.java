package org.edgeboost.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.edgeboost.Result;
import org.edgeboost.graph.ScoredPairs;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** The rows of the streaming procedures, which are made only as they are read. */
public final class Rows {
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
          @Nullable List<Long> partitions) {}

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
      @Description("The link predictor's own score.") double score,
      @Description(WEIGHT) double coCommunityWeight,
      long sourceNodeId,
      long targetNodeId) {}

  private Rows() {}

  static Stream<Member> members(Call call) {
    Call.Computed computed = call.compute();
    Result result = computed.result();
    Communities communities = computed.communities();
    boolean hierarchy = call.given.get(Keys.INCLUDE_HIERARCHY);
    boolean partitions = call.given.get(Keys.INCLUDE_PARTITIONS);
    return call.rows(communities.nodeCount())
        .filter(communities::showsNode)
        .mapToObj(
            node ->
                new Member(
                    call.nodeId(node),
                    call.node(node),
                    communities.idOfNode(node),
                    result.confidence(node),
                    hierarchy ? boxed(result.hierarchy(node)) : null,
                    partitions ? boxed(result.partitions(node)) : null));
  }

  private static List<Long> boxed(int[] labels) {
    return Arrays.stream(labels).asLongStream().boxed().toList();
  }

  static Stream<Pair> pairs(Call call) {
    Call.Computed computed = call.compute();
    Communities communities = computed.communities();
    ScoredPairs pairs = call.topPairs(computed.result());
    return call.rows(pairs.size())
        .filter(i -> communities.showsPair(pairs, i))
        .mapToObj(
            i ->
                new Pair(
                    call.node(pairs.first(i)),
                    call.node(pairs.second(i)),
                    pairs.value(i),
                    call.nodeId(pairs.first(i)),
                    call.nodeId(pairs.second(i))));
  }

  static Stream<Threshold> thresholds(Call call) {
    Call.Computed computed = call.compute();
    if (computed.graph().nodeCount() == 0) {
      return Stream.empty();
    }
    return computed.result().thresholds().stream()
        .map(
            at ->
                new Threshold(
                    at.threshold(), at.communityCount(), at.strayCount(), at.score(), at.chosen()));
  }

  static Stream<Membership> memberships(Call call) {
    Call.Computed computed = call.compute();
    Communities communities = computed.communities();
    ScoredPairs all = computed.result().memberships(call.given.get(Keys.WEIGHT_CUTOFF));
    return call.rows(all.size())
        .filter(i -> communities.showsNode(all.first(i)) && communities.shows(all.second(i)))
        .mapToObj(
            i ->
                new Membership(
                    call.node(all.first(i)),
                    communities.id(all.second(i)),
                    all.value(i),
                    call.nodeId(all.first(i))));
  }

  static Stream<Link> links(Call call) {
    Result result = call.compute().result();
    ScoredPairs links = result.links(call.topK());
    return call.rows(links.size())
        .mapToObj(
            i ->
                new Link(
                    call.node(links.first(i)),
                    call.node(links.second(i)),
                    links.value(i),
                    result.coCommunityWeight(links.first(i), links.second(i)),
                    call.nodeId(links.first(i)),
                    call.nodeId(links.second(i))));
  }
}
