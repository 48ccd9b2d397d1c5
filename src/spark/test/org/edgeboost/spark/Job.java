package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.edgeboost.graph.Monitor;
import org.edgeboost.spark.internal.job.Arguments;
import org.edgeboost.spark.internal.job.Failures;

/** Runs the job in the active session. In a command line, a ~ stands for the test's folder. */
record Job(Path folder) {
  String[] words(String line) {
    return Stream.of(line.split(" "))
        .map(word -> word.replace("~", folder.toString()))
        .toArray(String[]::new);
  }

  String run(String line, Monitor monitor) throws IOException {
    Arguments arguments = new Arguments(Stream.of(words(line)).toList());
    return EdgeBoostJob.run(SparkSession.active(), arguments, monitor);
  }

  String refusal(String line) {
    Throwable failure = catchThrowable(() -> run(line, Monitor.NONE));
    assertThat(failure).isNotNull();
    return Failures.advice(failure).orElseThrow(() -> new AssertionError(failure));
  }

  void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }
}
