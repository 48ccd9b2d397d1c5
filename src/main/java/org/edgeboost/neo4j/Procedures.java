package org.edgeboost.neo4j;

import java.util.Map;
import java.util.stream.Stream;
import org.edgeboost.internal.request.ProcedureKind;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that run EdgeBoost, and the list of those that are running. */
public class Procedures extends Host {
  /** For Neo4j, which makes one for each call. */
  public Procedures() {}

  @Procedure(name = "edgeboost.run", mode = Mode.WRITE)
  @Description(
      "Finds communities in a graph with missing edges. Writes edgeboostCommunity and"
          + " edgeboostConfidence to the nodes, and CO_COMMUNITY relationships between those"
          + " that are often clustered together. A rerun replaces the earlier result.")
  public Stream<Summary.OfWrite> run(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.RUN, graph, configuration).write();
  }

  @Procedure(name = "edgeboost.write", mode = Mode.WRITE)
  @Description(
      "Finds communities, and writes only what is named: ids to writeProperty, and"
          + " optionally confidences to confidenceProperty and co-community pairs to"
          + " writeRelationshipType, and the tree of communities to writeCommunityLabel.")
  public Stream<Summary.OfWrite> write(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.WRITE, graph, configuration).write();
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.mutate", mode = Mode.READ)
  @Description(
      "Finds communities in a GDS projection, and adds to it what is named: ids as"
          + " mutateProperty, and optionally confidenceProperty and mutateRelationshipType.")
  public Stream<Summary.OfMutate> mutate(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.MUTATE, graph, configuration).mutate();
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.stream", mode = Mode.READ)
  @Description("Finds communities, and returns each node with its community and its confidence.")
  public Stream<StreamMode.Member> stream(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.STREAM, graph, configuration).stream(
        StreamMode::members);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.stats", mode = Mode.READ)
  @Description("Finds communities, and returns only a summary: their number, sizes and modularity.")
  public Stream<Summary> stats(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.STATS, graph, configuration).stats();
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.communities.stream", mode = Mode.READ)
  @Description(
      "Returns a tree of communities: a row for each community of a few nested levels, with its"
          + " parent, its stability and its members. One of the levels is the result.")
  public Stream<StreamMode.Community> communities(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.COMMUNITIES, graph, configuration).stream(
        StreamMode::communities);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.coCommunity.stream", mode = Mode.READ)
  @Description(
      "Returns the pairs that edgeboost.run would write: each node's topK partners, with"
          + " the share of the iterations that put the two in one community.")
  public Stream<StreamMode.Pair> coCommunity(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.CO_COMMUNITY, graph, configuration).stream(
        StreamMode::pairs);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.thresholds.stream", mode = Mode.READ)
  @Description(
      "Returns the communities and the score that each co-community threshold gives, and"
          + " which of them the threshold consensus cuts at.")
  public Stream<StreamMode.Threshold> thresholds(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.THRESHOLDS, graph, configuration).stream(
        StreamMode::thresholds);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.memberships.stream", mode = Mode.READ)
  @Description(
      "Returns overlapping communities: each node's own, and every other to which its"
          + " mean co-community weight reaches weightCutoff.")
  public Stream<StreamMode.Membership> memberships(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.MEMBERSHIPS, graph, configuration).stream(
        StreamMode::memberships);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.links.stream", mode = Mode.READ)
  @Description(
      "Returns each node's topK likeliest missing links, with their probability under a model"
          + " that it fits on the graph's own edges.")
  public Stream<StreamMode.Link> links(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.LINKS, graph, configuration).links();
  }

  @Procedure(name = "edgeboost.links.write", mode = Mode.WRITE)
  @Description(
      "Stores the likeliest missing links under writeRelationshipType, each with its"
          + " probability, and says how far to trust them. A rerun replaces the earlier links.")
  public Stream<LinkSummary.OfWrite> writeLinks(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.LINKS_WRITE, graph, configuration)
        .writeLinks();
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.links.stats", mode = Mode.READ)
  @Description(
      "Says how far to trust the missing links: how many hidden edges the model finds again,"
          + " beside the Adamic-Adar score.")
  public Stream<LinkSummary> linkStats(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.LINKS_STATS, graph, configuration)
        .linkStats();
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.explain.stream", mode = Mode.READ)
  @Description(
      "Judges the grouping in communityProperty, and clusters nothing. Returns how well each"
          + " node's neighbours support its community, where else it could belong, and why.")
  public Stream<ExplainRow> explain(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = EXPLAINING)
          Map<String, Object> configuration) {
    return ProcedureCall.configure(this, ProcedureKind.EXPLAIN, graph, configuration).explain();
  }

  @Procedure(name = "edgeboost.listProgress", mode = Mode.READ)
  @Description(
      "Lists your running EdgeBoost calls on this database, each with its phase and progress.")
  public Stream<ProgressRow> listProgress(
      @Name(value = "jobId", defaultValue = "", description = "Lists only the job with this id.")
          String jobId) {
    return RunningCall.runningFor(this).stream()
        .filter(job -> jobId == null || jobId.isEmpty() || jobId.equals(job.id()))
        .map(RunningCall::row);
  }
}
