package org.edgeboost.neo4j;

import java.util.List;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Result;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;

/**
 * What a call has computed, and its mode is to deliver.
 *
 * @param readAt the milliseconds from the start of the call until the graph was read
 * @param computedAt the same, until the library had returned
 */
record Outcome(Graph graph, Result result, Communities communities, long readAt, long computedAt) {
  /** Those of the levels up to the chosen one. Where no levels are asked for, that is the only. */
  List<Double> modularities() {
    return communities
        .tree()
        .map(
            tree ->
                result.levels().stream()
                    .limit(tree.levels().chosenLevel() + 1L)
                    .map(CommunityLevel::modularity)
                    .toList())
        .orElse(List.of(result.modularity()));
  }

  /** The co-community pairs that the configuration asks for. */
  ScoredPairs topPairs(Configuration given) {
    int topK = given.topK(communities.nodeCount());
    return topK == 0
        ? new ScoredPairs(new int[0], new int[0], new double[0])
        : result.topPairs(topK, given.get(Keys.WEIGHT_CUTOFF));
  }
}
