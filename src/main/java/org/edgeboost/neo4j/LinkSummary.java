package org.edgeboost.neo4j;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.edgeboost.Links;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Warnings;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** The row of {@code edgeboost.links.stats}, which says how far to trust the links. */
public class LinkSummary {
  @Description("All that were read, whether or not they are sources.")
  public final long nodeCount;

  @Description("The distinct undirected edges that were used.")
  public final long relationshipCount;

  public final long linkCount;

  @Description(
      "With a tenth of the edges hidden from a second fit, their share of as many of its best pairs.")
  public final @Nullable Double precision;

  @Description("The same for the Adamic-Adar score, with any weights.")
  public final @Nullable Double adamicAdarPrecision;

  @Description("False where there was too little to learn from, and the links have no probability.")
  public final boolean fitted;

  @Description("The sources whose search followed only some neighbours of a hub.")
  public final long cappedNodeCount;

  public final long preProcessingMillis;
  public final long computeMillis;

  @Description("Every value in force.")
  public final Map<String, @Nullable Object> configuration;

  @Description("What you should know of this result, each with what to do.")
  public final List<String> warnings;

  LinkSummary(Links links, long readAt, Configuration given, RunningCall running) {
    Warnings.of(links, given).forEach(running::warn);
    Graph graph = links.run().evidence.graph();
    nodeCount = graph.nodeCount();
    relationshipCount = graph.edgeCount();
    linkCount = links.pairs().size();
    precision = boxed(links.precision());
    adamicAdarPrecision = boxed(links.adamicAdarPrecision());
    fitted = links.isFitted();
    cappedNodeCount = links.found().capped().cardinality();
    preProcessingMillis = readAt;
    // Last, since the precision is computed on demand.
    computeMillis = running.elapsedMillis() - readAt;
    configuration = given.inForce(running.id());
    warnings = running.warnings();
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  /** The row of {@code edgeboost.links.write}. The write fills in its part. */
  public static final class OfWrite extends LinkSummary {
    @Description("The links of the result, those kept from an earlier run included.")
    public long relationshipsWritten;

    @Description("Sources that were deleted, or lost their projected label, since they were read.")
    public long nodesSkipped;

    public long writeMillis;

    @Description("False where the links were committed in batches, which a rollback does not undo.")
    public boolean atomic;

    OfWrite(Links links, long readAt, Configuration given, RunningCall running) {
      super(links, readAt, given, running);
    }
  }
}
