package org.edgeboost.internal.request;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.internal.method.RunEstimate;

/**
 * How much a run is told beside its graph, for an estimate.
 *
 * @param properties those of known groups and of distinct values
 * @param types those whose edges are kept apart, which is 0 where no type has a weight to take
 */
public record KnowledgeSize(
    int properties, long decisions, int types, boolean directed, boolean sized) {
  /** A short value that no other node has, with its entry in a map. */
  private static final int VALUE_BYTES = 128;

  /** Of input that has so many decisions, and edges of so many types. */
  public static KnowledgeSize of(Configuration given, long decisions, int types) {
    boolean apart = KnowledgeCollector.keepsTypesApart(given);
    return new KnowledgeSize(
        (given.has(Keys.KNOWN_PROPERTY) ? 1 : 0) + (given.has(Keys.DISTINCT_PROPERTY) ? 1 : 0),
        decisions,
        apart ? Math.max(types, given.weightedTypes().size()) : 0,
        given.get(Keys.DIRECTED),
        given.has(Keys.NODE_SIZE_PROPERTY));
  }

  /** Of a graph that does not exist: a decision for each node, and the types that are named. */
  public static KnowledgeSize assumed(Configuration given, long nodes) {
    List<String> read = given.get(Keys.RELATIONSHIP_TYPES);
    int types = read.contains(Keys.ALL) ? given.weightedTypes().size() + 1 : read.size();
    return of(given, given.decisionTypes().isEmpty() ? 0 : nodes, types);
  }

  /** The most heap that collecting takes, beside that of building the graph itself. */
  public long collectingBytes(long nodes, long edges) {
    long byType =
        types == 0
            ? 0
            : GraphBuilder.peakBytes(nodes, edges, true) + types * Graph.bytes(nodes, 0, true);
    return byType + pairBytes(edges);
  }

  /** What it adds to the peak of a run. */
  public long runningBytes(RunEstimate run, long nodes, long edges) {
    long values = VALUE_BYTES * nodes * properties;
    return values
        + pairBytes(edges)
        + run.knowledge(properties + decisions > 0, types, directed, sized);
  }

  private long pairBytes(long edges) {
    return KnowledgeCollector.PAIR_BYTES * (decisions + (directed ? edges : 0));
  }
}
