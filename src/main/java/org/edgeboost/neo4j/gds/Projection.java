package org.edgeboost.neo4j.gds;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The selected part of a GDS projection. Node ids are the original ones, never GDS's own. */
public interface Projection {
  /** The seed of a node that has none. */
  long NO_SEED = Long.MIN_VALUE;

  /** All nodes of the projection, selected or not. */
  long storedNodeCount();

  /** The relationships between the selected nodes, of which an undirected one counts once. */
  long relationshipCount(Monitor monitor);

  /** Reads the selection, and announces its memory to the monitor. */
  Graph read(Monitor monitor);

  /** The types that {@code *} has left out as EdgeBoost's output. */
  List<String> skippedTypes();

  /** The ids of the graph's nodes, which are ascending. The array is shared, not copied. */
  long[] nodeIds(Monitor monitor);

  /** Each node's value of the seed property, or {@link #NO_SEED}. */
  long[] seeds(Monitor monitor);

  /** False where the ids are not those of the database, so that no node can be looked up. */
  boolean isBackedByDatabase();

  /** Whether the node that has a projected id today still bears a label it was projected by. */
  boolean isCurrent(long nodeId, Node node);

  /** Refuses names that the projection has already, so call it before computing. */
  Mutation prepareMutation(
      String communityProperty,
      @Nullable String confidenceProperty,
      @Nullable String relationshipType,
      Monitor monitor);
}
