package org.edgeboost.internal.multilevel;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/**
 * Moves nodes, merges the communities into the nodes of a smaller graph, and starts again, until no
 * node moves. Without a refinement this is Louvain's scheme, and with one it is Leiden's.
 */
public record Multilevel(Objective objective, Refinement refinement, Search search) {

  /** The most heap of a run, besides what a refinement takes and a mover beyond one array. */
  public static long bytes(long nodeCount, long edgeCount) {
    // The first merge leaves about half of the edges, unless a graph has no communities at all.
    long twoMergedGraphs =
        Graph.bytes(nodeCount, edgeCount, true) + Graph.bytes(nodeCount, edgeCount / 2, true);
    long volumesAndSizes = 2 * 2L * Double.BYTES * nodeCount;
    long communityMasses = Double.BYTES * nodeCount;
    long labels = 2L * Integer.BYTES * nodeCount;
    long partitions = 2 * Partition.bytes(nodeCount, nodeCount);
    return twoMergedGraphs
        + volumesAndSizes
        + communityMasses
        + labels
        + partitions
        + LocalMoving.bytes(nodeCount);
  }

  /** Runs from a community for each node. */
  public Partition run(Level first) {
    return run(first, first.singletons());
  }

  /** Runs from the given communities, which are below the node count and are overwritten. */
  public Partition run(Level first, int[] start) {
    LocalMoving.run(first, start, objective, search);

    Level level = first;
    int[] community = start;
    int[] nodeAtLevel = first.singletons();
    for (int depth = 1; ; depth++) {
      Partition communities = Partition.of(community);
      if (communities.communityCount() == level.nodeCount() || depth == search.bounds.maxLevels()) {
        search.cutShort |=
            communities.communityCount() < level.nodeCount() && wouldMerge(level, communities);
        Arrays.setAll(nodeAtLevel, node -> communities.community(nodeAtLevel[node]));
        return Partition.of(nodeAtLevel);
      }
      Partition parts = partsOf(level, community, communities);
      Arrays.setAll(nodeAtLevel, node -> parts.community(nodeAtLevel[node]));
      community = new int[parts.communityCount()];
      for (int node = 0; node < level.nodeCount(); node++) {
        community[parts.community(node)] = communities.community(node);
      }
      level = level.merge(parts, search.monitor);
      LocalMoving.run(level, community, objective, search);
    }
  }

  /** Whether one more level would have changed the communities. */
  private boolean wouldMerge(Level level, Partition communities) {
    Level next = level.merge(communities, search.monitor);
    int[] community = next.singletons();
    LocalMoving.run(next, community, objective, search);
    return Partition.of(community).communityCount() < next.nodeCount();
  }

  private Partition partsOf(Level level, int[] community, Partition communities) {
    Partition parts = Partition.of(refinement.refine(level, community, search));
    // Each level must be smaller than the last, or the run would never end.
    return parts.communityCount() < level.nodeCount() ? parts : communities;
  }
}
