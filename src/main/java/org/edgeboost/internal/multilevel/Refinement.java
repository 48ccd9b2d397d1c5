package org.edgeboost.internal.multilevel;

/** Splits communities into the parts that become the next level's nodes. */
public interface Refinement {
  /** Louvain's way: a community is one part. */
  Refinement NONE = (level, community, search) -> community;

  /** Labels each node with its part, which lies within one community. */
  int[] refine(Level level, int[] community, Search search);
}
