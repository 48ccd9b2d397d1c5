package org.edgeboost.neo4j;

import java.util.stream.IntStream;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.gds.Mutation;
import org.edgeboost.neo4j.internal.write.WritePlan;

/** Delivers a result to a GDS projection. */
final class MutateMode {
  private MutateMode() {}

  static Summary.OfMutate deliver(
      WritePlan plan,
      Mutation mutation,
      Summary.OfMutate summary,
      Configuration given,
      RunningCall running) {
    long start = running.elapsedMillis();
    running.progress("mutating", 0);
    mutation.apply(plan);
    long nodes = IntStream.range(0, plan.nodeCount()).filter(plan.communities()::showsNode).count();
    summary.nodePropertiesWritten = given.has(Keys.CONFIDENCE_PROPERTY) ? 2 * nodes : nodes;
    if (given.has(Keys.KNOWN_GROUP_PROPERTY)) {
      summary.nodePropertiesWritten +=
          IntStream.range(0, plan.nodeCount()).filter(n -> plan.knownGroup(n) != null).count();
    }
    summary.relationshipsWritten = plan.pairs().count();
    summary.mutateMillis = running.elapsedMillis() - start;
    return summary;
  }
}
