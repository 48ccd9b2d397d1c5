package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.edgeboost.explain.Explanation;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** Why a node is where it is. */
public record ExplainRow(
    @Description("Null where the node no longer exists.") @Nullable Node node,
    long nodeId,
    @Description("Its value of communityProperty, or null.") @Nullable Object community,
    @Description("The share of its evidence that points to its own community.") double support,
    @Description("The best other community, or null.") @Nullable Object suggested,
    double suggestedSupport,
    @Description("Below 0, the node fits better elsewhere.") double margin,
    @Description("Each {community, share} with at least a fifth of the evidence.")
        List<Map<String, Object>> shares,
    @Description("The strongest reasons for either: {member, community, type, via, share}.")
        List<Map<String, @Nullable Object>> evidence,
    @Description("With sourceNodes: whether only a part of a hub's relationships was read.")
        boolean capped) {
  /** A row or one of its reasons, as Java holds it. */
  static final int BYTES_EACH = 600;

  /** The row of a node, in a graph whose nodes have these ids and are found so. */
  static ExplainRow of(
      int node, Explanation why, boolean capped, long[] ids, IntFunction<@Nullable Node> nodes) {
    return new ExplainRow(
        nodes.apply(node),
        ids[node],
        why.community(),
        why.support(),
        why.suggested(),
        why.suggestedSupport(),
        why.margin(),
        why.shares().stream()
            .map(one -> Map.<String, Object>of("community", one.community(), "share", one.share()))
            .toList(),
        why.evidence().stream().map(reason -> map(reason, ids, nodes)).toList(),
        capped);
  }

  private static Map<String, @Nullable Object> map(
      Explanation.Reason reason, long[] ids, IntFunction<@Nullable Node> nodes) {
    boolean direct = reason.via() < 0;
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    map.put("member", nodes.apply(reason.member()));
    map.put("memberNodeId", ids[reason.member()]);
    map.put("community", reason.community());
    map.put("type", reason.type());
    map.put("via", direct ? null : nodes.apply(reason.via()));
    map.put("viaNodeId", direct ? null : ids[reason.via()]);
    map.put("share", reason.share());
    return map;
  }
}
