package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.spark.Sessions.frame;
import static org.edgeboost.spark.Sessions.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.edgeboost.graph.Monitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders as Spark, Hive and people lay them out. */
class InputFoldersTest {
  private static final String JOB = "edges=~/e out=~/o iterations=1 gamma=1";

  private static SparkSession spark;

  private Path folder;
  private Job job;

  @BeforeAll
  static void start() {
    spark = Sessions.on("local[2]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @BeforeEach
  void prepare(@TempDir Path folder) {
    this.folder = folder;
    job = new Job(folder);
  }

  /** Each file is its path within ~/e, a colon, and its lines with a + between them. */
  private void write(String files) throws IOException {
    for (String file : files.split(" +")) {
      String[] parts = file.split(":", -1);
      job.write("e/" + parts[0], parts[1].replace('+', '\n'));
    }
  }

  private void writeParquet(String name, String schema, Row row) {
    frame(schema, row).coalesce(1).write().parquet(folder.resolve("e/" + name).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bucket=0/a:1,2+2,3 bucket=1/a:3,4                            | 4 nodes, 3 edges without |
          x/d=1/h=0/late/a:1,2,5 x/d=2/h=0/a:3,4,6                     | 4 nodes, 2 edges with w  |
          a:source,target+1,2 late/b:source,target+3,4 _tmp/c:x .d/c:x | 4 nodes, 2 edges without |
          source=007/a:target+7 source=7/a:target+8                    | 3 nodes, 2 edges without |
          type=A/a:1,2 type=B/a:3,4 | 4 nodes, 1 edges | relationshipTypeWeights=B:0
          """)
  void readsEveryFileAndTakesPartitionsOnlyByName(String files, String graph, String options)
      throws IOException {
    write(files);

    assertThat(job.run(JOB + (options == null ? "" : " " + options), Monitor.NONE)).contains(graph);
  }

  @Tag(Sessions.EVERY_SPARK)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a:1,2 _delta_log/0.json:{}                      | ~/e     | format("delta")
          d=1/a:1,2 _delta_log/0.json:{}                  | ~/e/d=1 | format("delta")
          t/a:1,2 t/_delta_log/0.json:{}                  | ~/e     | format("delta")
          a:1,2 .hoodie/hoodie.properties:x               | ~/e     | format("hudi")
          data/a:1,2 metadata/v1.metadata.json:{}         | ~/e     | format("iceberg")
          data/a:1,2 metadata/00001-x.gz.metadata.json:{} | ~/e/data | format("iceberg")
          a:1,2 day=1/a:3,4                               | ~/e     | 'a' and 'day=1/a' of
          day=1/a:1,2 day=2/hour=1/a:3,4                  | ~/e     | not in the same kind of partition
          x/day=1/a:1,2 y/day=1/a:3,4                     | ~/e     | not in the same kind of partition
          source=1/a:2,5                                  | ~/e     | columns ['1', '2', 'source']
          a:1,2 late/b:source,target+3,4                  | ~/e     | seems to have a header
          a:1,2 late/b:3,4,5                              | ~/e     | has more or fewer cells
          a:1,2 r/pairs.csv:1,3 r/_EDGEBOOST:             | ~/e     | holds a result of the job
          a: _SUCCESS:x                                   | ~/e     | is empty
          """)
  void refusesAFolderThatWouldGiveAnotherGraph(String files, String edges, String message)
      throws IOException {
    write(files);

    assertThat(job.refusal("out=~/o edges=" + edges)).contains(message);
  }

  @Test
  void refusesOutputWithinAnInput() throws IOException {
    write("a:1,2");
    job.write("n/a", "node\n1\n");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("e"));

    assertThat(job.refusal("edges=~/e out=~/e/o.csv")).contains("within the folder of the edges");
    assertThat(job.refusal("edges=~/link outFolder=~/e/new/o")).contains("folder of the edges");
    assertThat(job.refusal("edges=~/e nodes=~/n out=~/n/o")).contains("folder of the nodes");
    assertThat(folder.resolve("e").toFile().list()).containsExactly("a");
  }

  @Test
  void passesOverAPackedPartWithoutRows() throws IOException {
    write("part-1.csv:1,2");
    new GZIPOutputStream(Files.newOutputStream(folder.resolve("e/part-0.csv.gz"))).close();

    assertThat(job.run(JOB, Monitor.NONE)).contains("2 nodes, 1 edges");
  }

  @Test
  @Tag(Sessions.EVERY_SPARK)
  void parquetHasTheColumnsOfAllItsFiles() throws IOException {
    writeParquet("day=1", "source int, target int", row(1, 2));
    writeParquet("day=2", "weight double, source int, target int", row(0.5, 2, 3));

    assertThat(job.refusal(JOB)).contains("from 1 to 2 has no 'weight'");
    assertThat(job.run(JOB + " defaultWeight=2", Monitor.NONE))
        .contains("3 nodes, 2 edges with weights");

    writeParquet("day=3", "source string, target string", row("a", "b"));
    assertThat(job.refusal(JOB)).contains("\"INT\"", "\"STRING\"", "in one Parquet file");

    write("day=2/z.csv:5,6");
    assertThat(job.refusal(JOB)).contains("z.csv", "no Parquet file");
  }
}
