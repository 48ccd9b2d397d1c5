package org.edgeboost.neo4j.gds;

import org.edgeboost.neo4j.internal.write.WritePlan;

/** The way of a result into a projection. */
public interface Mutation {
  /** The most heap that a mutation takes. GDS's builder of relationships was measured. */
  static long bytes(long nodeCount, long pairCount) {
    long idsOrLists = Long.BYTES * nodeCount;
    long knownGroups = Long.BYTES * nodeCount;
    long confidences = Double.BYTES * nodeCount;
    long rowsOfTheBuilder = pairCount == 0 ? 0 : 96 * nodeCount;
    long pairsBothWays = 48 * pairCount;
    return idsOrLists + knownGroups + confidences + rowsOfTheBuilder + pairsBothWays;
  }

  /** Adds all of a plan to the projection, or nothing. */
  void apply(WritePlan plan);
}
