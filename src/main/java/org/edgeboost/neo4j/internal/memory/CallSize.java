package org.edgeboost.neo4j.internal.memory;

import java.util.Arrays;
import org.edgeboost.NodeFeatures;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeSize;
import org.edgeboost.neo4j.internal.read.FeatureReader;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.ResultNodes;

/**
 * The size of a call's graph and of its result.
 *
 * @param storedNodes those of a whole projection, by which some arrays go even under a filter
 * @param resultNodes those that are streamed or written
 * @param pairs the most co-community pairs, or links, that the call can give
 */
public record CallSize(
    NodeFeatures features,
    KnowledgeSize knowledge,
    long storedNodes,
    long resultNodes,
    long edges,
    boolean weighted,
    long pairs) {
  /** Of a graph that an estimate is only told the counts of. */
  public static CallSize given(Configuration given) {
    int nodes = Math.toIntExact(given.get(Keys.NODE_COUNT));
    long edges = given.get(Keys.RELATIONSHIP_COUNT);
    return new CallSize(
        FeatureReader.assumed(given, nodes),
        KnowledgeSize.assumed(given, nodes),
        nodes,
        nodes,
        edges,
        given.has(Keys.WEIGHT_PROPERTY),
        pairsByCounts(given, nodes, edges));
  }

  /** Of a graph that is counted, but not read. */
  public static CallSize counted(Configuration given, ResultNodes nodes, Monitor monitor) {
    GraphSource source = nodes.source();
    GraphSource.Counts counts = source.count();
    long edges = counts.edges();
    return new CallSize(
        FeatureReader.of(given, source, monitor),
        KnowledgeSize.of(given, counts.decisions(), counts.types()),
        source.storedNodeCount(),
        nodes.nodeIds().length,
        edges,
        source.isWeighted(),
        pairsByCounts(given, nodes.nodeIds().length, edges));
  }

  /** Tighter, where no pair spans two components. */
  public static CallSize of(
      Configuration given,
      Graph graph,
      NodeFeatures features,
      KnowledgeSize knowledge,
      NodeSubset resultNodes,
      long storedNodes,
      Monitor monitor) {
    int topK = given.topK(resultNodes.size());
    long pairs =
        topK == 0 || given.joinsComponents()
            ? mostPairs(resultNodes.size(), topK)
            : Arrays.stream(resultNodes.sizes(Partition.components(graph, monitor)))
                .mapToLong(size -> mostPairs(size, topK))
                .sum();
    return new CallSize(
        features,
        knowledge,
        storedNodes,
        resultNodes.size(),
        graph.edgeCount(),
        graph.isWeighted(),
        pairs);
  }

  /** The same graph, with the links of so many sources as the result. */
  public CallSize ofLinks(Configuration given, long sources) {
    long links = given.links().build().limits().mostLinks(nodes(), sources);
    return new CallSize(features, knowledge, storedNodes, sources, edges, weighted, links);
  }

  /** A node that nothing joins to another is alone in every partition. */
  private static long pairsByCounts(Configuration given, long nodes, long edges) {
    long linked = given.joinsComponents() ? nodes : Math.min(nodes, 2 * edges);
    return mostPairs(linked, given.topK(nodes));
  }

  private static long mostPairs(long nodes, int topK) {
    return Math.min(nodes * topK, nodes * (nodes - 1) / 2);
  }

  /** Those that are clustered. */
  public long nodes() {
    return features.nodeCount();
  }

  /**
   * The communities of all levels, at a generous guess. A component is one on each level, and there
   * are at least as many as the nodes outnumber the edges.
   */
  long communitiesInTree() {
    long components = Math.max(0, nodes() - edges);
    return EarlierCommunity.MOST_LEVELS * components + (nodes() - components) / 2;
  }
}
