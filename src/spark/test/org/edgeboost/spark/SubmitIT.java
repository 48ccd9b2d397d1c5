package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar to the Spark at hand, with an executor in a JVM of its own. */
@Tag(Sessions.EVERY_SPARK)
class SubmitIT {
  private static final String BRISK = "-XX:TieredStopAtLevel=1";

  @Test
  void theOneJarGivesTheLibrarysResult(@TempDir Path folder) throws Exception {
    Network network = Network.of(400, true);
    Result expected = EdgeBoost.run(network.graph(), Settings.builder().iterations(4).build());
    Job job = new Job(folder);
    job.write("e.csv", "source,target,weight\n" + csv(network.rows()));
    String home = System.getenv("SPARK_HOME");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", BRISK, "@" + home + "/conf/driver.options"));
    command.addAll(List.of("-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local-cluster[1,1,600]"));
    List.of(
            "spark.ui.enabled=false",
            "spark.executor.memory=600m",
            "spark.executor.extraJavaOptions=" + BRISK,
            "spark.serializer=org.apache.spark.serializer.KryoSerializer")
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.add(System.getProperty("job.jar"));
    command.addAll(List.of(job.words("edges=~/e.csv outFolder=~/o format=csv iterations=4")));
    Path log = folder.resolve("log");

    Process submitted =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      int status = submitted.waitFor();
      assertThat(status).as(Files.readString(log)).isZero();
    } finally {
      submitted.destroy();
    }

    assertThat(folder.resolve("o/nodes.csv"))
        .hasContent("node,community,confidence\n" + csv(Network.nodesOf(expected)));
    assertThat(folder.resolve("o/pairs.csv"))
        .hasContent("source,target,weight\n" + csv(Network.pairsOf(expected.topPairs(10, 0.5))));
  }

  private static String csv(List<Row> rows) {
    return rows.stream().map(row -> row.mkString(",") + "\n").collect(Collectors.joining());
  }
}
