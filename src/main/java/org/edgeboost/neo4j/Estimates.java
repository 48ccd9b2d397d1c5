package org.edgeboost.neo4j;

import java.util.Map;
import java.util.stream.Stream;
import org.edgeboost.internal.request.ProcedureKind;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The memory that each mode needs, told without running it. */
public class Estimates extends Host {
  private static final String OF = "Estimates the memory that edgeboost.";
  private static final String NEEDS =
      " needs, without running it. Takes its arguments, or {nodeCount, relationshipCount} for"
          + " the graph.";

  /** For Neo4j, which makes one for each call. */
  public Estimates() {}

  @NotThreadSafe
  @Procedure(name = "edgeboost.run.estimate", mode = Mode.READ)
  @Description(OF + "run" + NEEDS)
  public Stream<EstimateRow> run(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.RUN, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.write.estimate", mode = Mode.READ)
  @Description(OF + "write" + NEEDS)
  public Stream<EstimateRow> write(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.WRITE, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.mutate.estimate", mode = Mode.READ)
  @Description(OF + "mutate" + NEEDS)
  public Stream<EstimateRow> mutate(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.MUTATE, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.stream.estimate", mode = Mode.READ)
  @Description(OF + "stream" + NEEDS)
  public Stream<EstimateRow> stream(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.STREAM, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.stats.estimate", mode = Mode.READ)
  @Description(OF + "stats" + NEEDS)
  public Stream<EstimateRow> stats(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = CONFIGURATION)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.STATS, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.explain.stream.estimate", mode = Mode.READ)
  @Description(OF + "explain.stream" + NEEDS)
  public Stream<EstimateRow> explain(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = EXPLAINING)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.EXPLAIN, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.links.write.estimate", mode = Mode.READ)
  @Description(OF + "links.write" + NEEDS)
  public Stream<EstimateRow> writeLinks(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.LINKS_WRITE, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.links.stats.estimate", mode = Mode.READ)
  @Description(OF + "links.stats" + NEEDS)
  public Stream<EstimateRow> linkStats(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.LINKS_STATS, graph, configuration);
  }

  @NotThreadSafe
  @Procedure(name = "edgeboost.links.stream.estimate", mode = Mode.READ)
  @Description(OF + "links.stream" + NEEDS)
  public Stream<EstimateRow> links(
      @Name(value = "graph", defaultValue = "{}", description = GRAPH) Object graph,
      @Name(value = "configuration", defaultValue = "{}", description = LINKING)
          Map<String, Object> configuration) {
    return ProcedureCall.estimate(this, ProcedureKind.LINKS, graph, configuration);
  }
}
