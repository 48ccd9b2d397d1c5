package org.edgeboost.neo4j.gds;

import org.edgeboost.neo4j.internal.read.GraphSource;

/** The selected part of a GDS projection. Node ids are the original ones, never GDS's own. */
public interface Projection extends GraphSource {
  /** Refuses names that the projection has already, so call it before computing. */
  Mutation prepareMutation(long[] resultIds);
}
