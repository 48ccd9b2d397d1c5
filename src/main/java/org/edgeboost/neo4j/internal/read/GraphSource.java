package org.edgeboost.neo4j.internal.read;

import java.util.List;
import java.util.function.IntFunction;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.jspecify.annotations.Nullable;

/** The graph that a call names, in the database or in a projection. */
public interface GraphSource extends GraphNodes {
  /** Of relationships, parallel ones included, and of the types of those that are edges. */
  record Counts(long edges, long decisions, int types) {}

  /** The nodes before any filter, where memory goes by those. */
  default long storedNodeCount() {
    return nodeIds().length;
  }

  /** What {@link #read} would meet. */
  Counts count();

  boolean isWeighted();

  /** Also tells the collector of each edge and each decision. */
  Graph read(KnowledgeCollector knowledge);

  /** Gives each relationship that {@link #read} would make an edge of, in no certain order. */
  void forEachEdge(EdgeVisitor visitor);

  /** The types that {@link #read} has left out as ours on the strength of their name alone. */
  List<String> skippedTypes();

  /** Gives a node's value of {@code seedProperty} as it is, or null. */
  IntFunction<@Nullable Object> seeds();

  /** Gives a node's value of a property that a key names, or null. */
  IntFunction<@Nullable Object> feature(String property);

  /** A node's labels, of which one that is gone has none. */
  List<String> labels(int node);
}
