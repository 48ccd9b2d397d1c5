package org.edgeboost.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.edgeboost.Links;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.Warnings;
import org.edgeboost.spark.internal.cluster.SparkConnect;
import org.edgeboost.spark.internal.frames.ResultFrames;
import org.edgeboost.spark.internal.frames.SparkRun;
import org.edgeboost.spark.internal.job.Arguments;
import org.edgeboost.spark.internal.job.Failures;
import org.edgeboost.spark.internal.job.JobInput;
import org.edgeboost.spark.internal.job.JobOutput;
import org.edgeboost.spark.internal.job.PhaseLog;

/** The job for {@code spark-submit}: reads files, finds the communities, and writes files. */
public final class EdgeBoostJob {
  /** The test for structure runs on the driver alone, and would hold up a large job. */
  private static final int MOST_TESTED_EDGES = 1_000_000;

  private EdgeBoostJob() {}

  /**
   * Takes options and the procedures' keys, each as {@code name=value}. Where Spark runs already,
   * as on Databricks, the job uses it and leaves it running.
   *
   * @throws IllegalArgumentException for a mistake of the user's, where Spark runs already or the
   *     driver is on the cluster. Otherwise the job prints the message, and exits with 1.
   */
  public static void main(String[] args) throws IOException {
    boolean running = SparkEnv.get() != null;
    try {
      Arguments arguments = new Arguments(List.of(args));
      Monitor log = new PhaseLog(System.err);
      log.progress("starting Spark", 0);
      SparkConnect.refuseRemote();
      if (running) {
        // A session of its own keeps the job's settings for CSV out of the user's.
        System.out.println(run(SparkSession.builder().getOrCreate().newSession(), arguments, log));
        return;
      }
      try (SparkSession spark = SparkSession.builder().config(configuration()).getOrCreate()) {
        System.out.println(run(spark, arguments, log));
      }
    } catch (Exception e) {
      Optional<String> advice = Failures.advice(e);
      if (advice.isEmpty()) {
        throw e;
      }
      // YARN reports the message of an exception, and nothing of a driver that exits.
      if (running || "cluster".equals(System.getProperty("spark.submit.deployMode"))) {
        throw new IllegalArgumentException(advice.get(), e);
      }
      System.err.println(advice.get());
      System.exit(1);
    }
  }

  private static SparkConf configuration() {
    return new SparkConf()
        .setIfMissing("spark.app.name", "EdgeBoost")
        // The edges are cached for three passes, which would not repay their compression.
        .setIfMissing("spark.sql.inMemoryColumnarStorage.compressed", "false")
        // The driver's heap is checked beforehand, and a limit would only keep executors idle.
        .setIfMissing("spark.driver.maxResultSize", "0");
  }

  /** Returns a summary. */
  static String run(SparkSession spark, Arguments arguments, Monitor log) throws IOException {
    SparkConnect.refuse(spark);
    Configuration keys = arguments.keys();
    log.progress("reading", 0);
    try (JobOutput output = new JobOutput(spark, arguments);
        SparkRun run = new SparkRun(JobInput.read(spark, arguments), log)) {
      ResultFrames frames = run.frames(keys);
      log.progress("writing nodes", 0);
      output.stage("nodes", frames.nodes());
      if (arguments.savesFolder()) {
        // Even if empty, since loading it is what removes the earlier pairs from a database.
        output.stage("pairs", frames.pairs());
      }
      if (keys.needsLevels()) {
        log.progress("writing levels", 0);
        output.stage("levels", frames.levels());
      }
      String links = stageLinks(run, arguments, output);
      String warnings = warnings(run.result(), keys);
      output.commit();
      log.progress("done", 0);
      String nextId =
          keys.has(Keys.FIRST_COMMUNITY_ID) || keys.has(Keys.SEED_PROPERTY)
              ? "nextCommunityId=" + frames.nextCommunityId() + System.lineSeparator()
              : "";
      return summary(run)
          + fit(run.result())
          + nextId
          + links
          + warnings
          + "Saved to "
          + arguments.destination();
    }
  }

  /** Returns how far to trust them, where any are asked for. */
  private static String stageLinks(SparkRun run, Arguments arguments, JobOutput output)
      throws IOException {
    if (arguments.links().isEmpty()) {
      return "";
    }
    Links links = run.links(arguments.links().get());
    output.stage("links", run.frame(links));
    return String.format(
            Locale.ROOT,
            "%,d links, precision %.3f, Adamic-Adar %.3f%n",
            links.pairs().size(),
            links.precision().orElse(0),
            links.adamicAdarPrecision().orElse(0))
        + lines(Warnings.of(links, arguments.keys()));
  }

  private static String summary(SparkRun run) {
    Result result = run.result();
    return String.format(
        Locale.ROOT,
        "%,d nodes, %,d edges %s weights, %,d communities, modularity %.2f%s%n",
        result.communities().nodeCount(),
        result.edgeCount(),
        run.isWeighted() ? "with" : "without",
        result.communities().communityCount(),
        result.modularity(),
        result.resolution().isPresent()
            ? String.format(Locale.ROOT, ", resolution %.3g", result.resolution().getAsDouble())
            : "");
  }

  /** With what may have been fitted, as the arguments that skip the search. */
  private static String fit(Result result) {
    if (result.fit().isEmpty()) {
      return "";
    }
    List<String> chosen = new ArrayList<>();
    Settings settings = result.settings();
    chosen.add("consensus=" + Messages.nameOf(settings.consensus()));
    settings.tuning().gamma().ifPresent(gamma -> chosen.add("gamma=" + gamma));
    if (result.featureWeight() > 0) {
      chosen.add("featureWeight=" + result.featureWeight());
    }
    settings
        .relationshipTypeWeights()
        .map(weights -> weights.toString().replace('=', ':').replace(", ", ","))
        .ifPresent(weights -> chosen.add("relationshipTypeWeights='" + weights + "'"));
    return String.format(
        Locale.ROOT, "Fit %.2f, with %s%n", result.fit().getAsDouble(), String.join(" ", chosen));
  }

  private static String warnings(Result result, Configuration keys) {
    return lines(Warnings.of(result, keys, result.edgeCount() <= MOST_TESTED_EDGES));
  }

  private static String lines(List<String> warnings) {
    return warnings.stream()
        .map(warning -> "Warning: " + warning + System.lineSeparator())
        .collect(Collectors.joining());
  }
}
