package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job in a JVM that is not its own. An exit would end these tests with it. */
class HostsTest {
  private static final String MISTAKE = "edges=~/absent out=~/o";

  private Job job;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    job = new Job(folder);
  }

  @Test
  void aSessionThatRunsAlreadyIsLeftAsItWas() throws IOException {
    job.write("e.csv", "source,target,weight\n1,2,0.5\n");
    try (SparkSession spark = Sessions.on("local[1]").getOrCreate()) {
      Object settings = spark.conf().getAll();

      EdgeBoostJob.main(job.words("edges=~/e.csv out=~/o iterations=1 gamma=1"));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> EdgeBoostJob.main(job.words(MISTAKE)))
          .withMessageContaining("no such file");

      assertThat(job.folder().resolve("o")).content().contains("2,0,1.0");
      assertThat(spark.sparkContext().isStopped()).isFalse();
      assertThat(SparkSession.active()).isSameAs(spark);
      assertThat(spark.conf().getAll()).isEqualTo(settings);
    }
  }

  @Test
  void aDriverOnTheClusterThrowsItsRefusalAndStopsWhatItStarted() {
    assertThrowsOnTheCluster("spark.master", "local[1]", "no such file");
    assertThat(SparkEnv.get()).isNull();
  }

  @Test
  void sparkConnectIsRefusedBeforeAnySession() {
    assertThrowsOnTheCluster("spark.remote", "local", "which Spark Connect does not have");
  }

  /** Spark hands a driver its settings as system properties. */
  private void assertThrowsOnTheCluster(String setting, String value, String message) {
    Map<String, String> settings =
        Map.of(setting, value, "spark.submit.deployMode", "cluster", "spark.ui.enabled", "false");
    settings.forEach(System::setProperty);
    try {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> EdgeBoostJob.main(job.words(MISTAKE)))
          .withMessageContaining(message);
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
  }
}
