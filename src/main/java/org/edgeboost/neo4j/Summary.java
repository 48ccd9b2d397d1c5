package org.edgeboost.neo4j;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.Result;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.Warnings;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** The row of {@code edgeboost.stats}. A class, since the rows of the writing modes extend it. */
public class Summary {
  @Description("With resultLabels, only the nodes that have one.")
  public final long nodeCount;

  @Description("The distinct undirected edges that were used.")
  public final long relationshipCount;

  @Description("The nodes with more neighbours than maxDegree, which were read as having no edges.")
  public final long supernodeCount;

  public final long communityCount;

  @Description("The least, mean and largest size of a community, and percentiles.")
  public final Map<String, Object> communityDistribution;

  @Description("On the observed graph, at resolution 1.")
  public final double modularity;

  @Description(
      "That of each level up to the chosen one, or of that alone unless levels are asked for.")
  public final List<Double> modularities;

  @Description("The length of modularities, and of intermediateCommunityIds.")
  public final long ranLevels;

  @Description("The modularity that a shuffle of the edges with the same degrees reaches.")
  public final double chanceModularity;

  @Description("False where the graph can be split no better than such a shuffle.")
  public final boolean structured;

  @Description("The scale that was used, as a value of gamma. Null for a detector that has none.")
  public final @Nullable Double resolution;

  @Description("The co-community weight at which the threshold consensus cuts.")
  public final double threshold;

  @Description("The score of the threshold consensus, from 0 to 1.")
  public final double consensusScore;

  @Description("'threshold' where the result equals the threshold consensus, else 'reweighted'.")
  public final String consensus;

  @Description("False where the search for co-community pairs was bounded, and may miss some.")
  public final boolean exact;

  @Description("False where maxLevels or maxIterations cut a run of the detector short.")
  public final boolean didConverge;

  public final long ranIterations;
  public final long preProcessingMillis;
  public final long computeMillis;
  public final long postProcessingMillis;

  @Description("Every value in force.")
  public final Map<String, @Nullable Object> configuration;

  @Description("What you should know of this result, each with what to do.")
  public final List<String> warnings;

  // Neo4j lists the fields of a subclass first, so a new column goes here to be the last of all.
  @Description("How well the graph alone gives the known groups and decisions. 0 is chance.")
  public final @Nullable Double fit;

  @Description("Above every id that the call has seen or given: the next call's firstCommunityId.")
  public final @Nullable Long nextCommunityId;

  Summary(Outcome outcome, Configuration given, RunningCall running) {
    Result result = outcome.result();
    Warnings.of(result, given, true).forEach(running::warn);
    nodeCount = result.communities().nodeCount();
    relationshipCount = result.edgeCount();
    supernodeCount = result.supernodeCount();
    communityCount = result.communities().communityCount();
    communityDistribution = distribution(result.communities());
    modularity = result.modularity();
    modularities = outcome.modularities();
    ranLevels = modularities.size();
    chanceModularity = result.chanceModularity();
    structured = result.structured();
    resolution = result.resolution().isPresent() ? result.resolution().getAsDouble() : null;
    didConverge = result.didConverge();
    threshold = result.threshold();
    consensusScore = result.consensusScore();
    consensus = Messages.nameOf(result.consensus());
    exact = result.exact();
    fit = result.fit().isPresent() ? result.fit().getAsDouble() : null;
    ranIterations = result.ranIterations();
    preProcessingMillis = outcome.readAt();
    computeMillis = outcome.computedAt() - outcome.readAt();
    // Last, since some of the above is computed on demand.
    postProcessingMillis = running.elapsedMillis() - outcome.computedAt();
    configuration = given.inForce(result, running.id());
    warnings = running.warnings();
    nextCommunityId = outcome.communities().nextId();
  }

  /** GDS's map of sizes. The communities are numbered by falling size. */
  private static Map<String, Object> distribution(Partition communities) {
    int count = communities.communityCount();
    Map<String, Object> sizes = new LinkedHashMap<>();
    sizes.put("min", percentile(communities, 0));
    sizes.put("max", percentile(communities, 1000));
    sizes.put("mean", count == 0 ? 0.0 : (double) communities.nodeCount() / count);
    for (int percent : List.of(1, 5, 10, 25, 50, 75, 90, 95, 99)) {
      sizes.put("p" + percent, percentile(communities, 10 * percent));
    }
    sizes.put("p999", percentile(communities, 999));
    return sizes;
  }

  private static long percentile(Partition communities, int permille) {
    int count = communities.communityCount();
    long rank = Math.max(1, ((long) count * permille + 999) / 1000);
    return count == 0 ? 0 : communities.size((int) (count - rank));
  }

  /** The row of {@code edgeboost.run} and {@code edgeboost.write}. The write fills in its part. */
  public static final class OfWrite extends Summary {
    public long nodePropertiesWritten;

    @Description("The co-community pairs of the result, those kept from an earlier run included.")
    public long relationshipsWritten;

    @Description("Nodes that were deleted, or lost their projected label, since they were read.")
    public long nodesSkipped;

    public long writeMillis;

    @Description("False where the result was committed in batches, which a rollback does not undo.")
    public boolean atomic;

    OfWrite(Outcome outcome, Configuration given, RunningCall running) {
      super(outcome, given, running);
    }
  }

  /** The row of {@code edgeboost.mutate}. */
  public static final class OfMutate extends Summary {
    public long nodePropertiesWritten;

    @Description("The co-community pairs, each of which is one undirected relationship.")
    public long relationshipsWritten;

    public long mutateMillis;

    OfMutate(Outcome outcome, Configuration given, RunningCall running) {
      super(outcome, given, running);
    }
  }
}
