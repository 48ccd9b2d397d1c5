package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.edgeboost.spark.Sessions.frame;
import static org.edgeboost.spark.Sessions.row;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.edgeboost.Settings;
import org.edgeboost.spark.internal.job.Arguments;
import org.junit.jupiter.api.Test;

/** Programs and commands that were written for a release still work. */
class ReleasedSparkTest {
  @Test
  void everyPublicMethodIsStillThere() throws IOException {
    assertThat(
            Stream.of(EdgeBoostJob.class, EdgeBoostSpark.class, SparkResult.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::toGenericString))
        .containsAll(released("spark.txt"));
    assertThat(AutoCloseable.class).isAssignableFrom(SparkResult.class);
  }

  @Test
  void everyArgumentOfTheJobIsStillTaken() throws IOException {
    assertThat(released("spark-job.txt"))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThatNoException().isThrownBy(() -> new Arguments(List.of(line.split(" ")))));
  }

  @Test
  void newColumnsComeLast() {
    SparkSession spark = Sessions.on("local[1]").getOrCreate();
    try (SparkResult result =
        EdgeBoostSpark.run(
            frame("source long, target long", row(1L, 2L)),
            Settings.builder().iterations(2).build())) {
      assertThat(result.nodes().columns()).startsWith("node", "community", "confidence");
      assertThat(result.pairs().columns()).startsWith("source", "target", "weight");
      assertThat(result.levels().columns())
          .startsWith(
              "node", "level", "community", "parent", "size", "stability", "conductance", "chosen");
    } finally {
      spark.stop();
    }
  }

  private static List<String> released(String file) throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("released"), file)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
