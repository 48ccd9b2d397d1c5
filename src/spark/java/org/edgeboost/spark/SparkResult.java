package org.edgeboost.spark;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.LinkSettings;
import org.edgeboost.Links;
import org.edgeboost.Result;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.spark.internal.frames.SparkRun;

/**
 * The result of a run, as DataFrames in which nodes have the type and the values of the user's ids.
 * Each call makes a new one, which depends neither on the input nor on this object.
 */
public final class SparkResult implements AutoCloseable {
  private final SparkRun run;

  SparkResult(SparkRun run) {
    this.run = run;
  }

  static Configuration keys(Map<String, ?> keys) {
    return new Configuration(ProcedureKind.SPARK, false, keys, null);
  }

  /**
   * The columns {@code node}, {@code community} and {@code confidence}, by rising node. With known
   * groups, {@code knownGroup} follows.
   */
  public Dataset<Row> nodes() {
    return run.frames(keys(Map.of("topK", 0))).nodes();
  }

  /** The pairs that {@code edgeboost.run} writes by default. */
  public Dataset<Row> pairs() {
    return run.frames(keys(Map.of())).pairs();
  }

  /**
   * The pairs that are among the {@code topK} heaviest of either end, and weigh at least the
   * cutoff. The columns are {@code source}, which has the lower id, {@code target} and {@code
   * weight}.
   */
  public Dataset<Row> pairs(int topK, double weightCutoff) {
    Map<String, ?> asked =
        topK == 0 ? Map.of("topK", 0) : Map.of("topK", topK, "weightCutoff", weightCutoff);
    return run.frames(keys(asked)).pairs();
  }

  /**
   * A row for each node on each of a few nested levels: {@code node}, {@code level}, and its {@code
   * community} there, with that one's {@code parent}, {@code size}, {@code stability}, {@code
   * conductance}, {@code chosen} and {@code repeatsChild}. The first call runs further iterations
   * on the executors.
   */
  public Dataset<Row> levels() {
    return run.frames(keys(Map.of("topK", 0, "includeIntermediateCommunities", true))).levels();
  }

  /**
   * Predicts missing links, on the driver. The functions of the settings take the numbers of nodes,
   * which {@link #id} turns into ids.
   */
  public SparkLinks links(LinkSettings asked) {
    Links links = run.links(asked);
    return new SparkLinks(run.frame(links), links);
  }

  /** The id of the node that the library knows by a number. */
  public Object id(int node) {
    return run.id(node);
  }

  /** The library's result, for the modularity and the like. Its node 0 is the lowest id. */
  public Result result() {
    return run.result();
  }

  /** Takes the graph off the executors now, and not only once this object is garbage. */
  @Override
  public void close() {
    run.close();
  }
}
