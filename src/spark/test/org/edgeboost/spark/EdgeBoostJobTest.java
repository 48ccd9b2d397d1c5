package org.edgeboost.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Monitor;
import org.edgeboost.spark.internal.job.Arguments;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The job's arguments and files, in local mode. */
class EdgeBoostJobTest {
  private static final String BRIEF = " iterations=2 gamma=1";
  private static final String TWO_PAIRS = "source,target\n10,9\n2,1\n";

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark = Sessions.on("local[2]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private String run(String line, Monitor monitor) throws IOException {
    return new Job(folder).run(line, monitor);
  }

  private String run(String line) throws IOException {
    return run(line, Monitor.NONE);
  }

  private String refusal(String line) {
    return new Job(folder).refusal(line);
  }

  private void write(String name, String content) throws IOException {
    new Job(folder).write(name, content);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private Dataset<Row> parquet(String name) {
    return spark.read().parquet(folder.resolve(name).toString());
  }

  private Map<Path, String> everything() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void savesMissingLinksWhereAskedAndReplacesThem() throws IOException {
    write("e.csv", "source,target\na,b\na,c\nb,c\nb,d\nc,d\nd,e\n");
    String files = "edges=~/e.csv outFolder=~/o format=csv" + BRIEF;
    assertThat(run(files + " links=3 topN=1")).contains("1 links, precision", "fixed formula");
    assertThat(lines("o/links.csv")).containsExactly("source,target,probability", "a,d,");
    run(files);
    assertThat(folder.resolve("o/links.csv")).doesNotExist();
    assertThat(refusal(files + " topN=1")).contains("links=10");
    assertThat(refusal(files + " links=true")).contains("`links`");
  }

  @Test
  void takesWhatIsKnownFromTheColumnsOfCsv() throws IOException {
    write("e.csv", "source,target,type\n1,2,\n3,4,MAIL\n5,6,\n2,3,SPAM\n4,7,SAME\n5,6,OTHER\n");
    write("n.csv", "node,team\n1,red\n3,blue\n");
    String files = "edges=~/e.csv nodes=~/n.csv out=~/o.csv knownProperty=team" + BRIEF;
    assertThat(
            run(
                files
                    + " mustLinkTypes=SAME cannotLinkTypes=OTHER relationshipWeightProperty=*"
                    + " relationshipTypeWeights=SPAM:0,MAIL:2"))
        .contains(
            "7 nodes, 3 edges with weights, 4 communities",
            "relationshipTypeWeights='{MAIL:2.0,SPAM:0.0}'");
    assertThat(lines("o.csv"))
        .map(line -> line.replaceAll(",.*,", " "))
        .containsExactly(
            "node knownGroup", "1 red", "2 red", "3 blue", "4 blue", "5 ", "6 ", "7 blue");

    assertThat(refusal(files + " mustLinkTypes=SAEM")).contains("Did you mean 'SAME'?");
    assertThat(refusal(files + " relationshipTypeWeights=MAIL")).contains("as in CARD:1,IP:0.1");
  }

  @Test
  void readsAndWritesParquetUnderTheProceduresKeys() throws IOException {
    Network network = Network.of(400, true);
    network.edges().toDF("source", "target", "km").write().parquet(folder.resolve("e").toString());
    Result expected =
        EdgeBoost.run(
            network.graph(),
            Settings.builder()
                .detector(new Leiden())
                .tuning(Tuning.DEFAULT.withGamma(1.5))
                .iterations(5)
                .randomSeed(-3)
                .build());
    String keys =
        " detector=Leiden GAMMA=1.5 iterations=5 randomSeed=-3 relationshipWeightProperty=km";

    String summary =
        run("edges=~/e outFolder=~/out topK=3 includeIntermediateCommunities=true" + keys);
    run("edges=~/e out=~/one.parquet" + keys);

    assertThat(summary)
        .contains(
            "400 nodes",
            "with weights",
            "resolution 1.50",
            expected.communities().communityCount() + " communities")
        .doesNotContain("Warning");
    assertThat(parquet("out/nodes.parquet").collectAsList()).isEqualTo(Network.nodesOf(expected));
    assertThat(parquet("one.parquet").collectAsList()).isEqualTo(Network.nodesOf(expected));
    assertThat(parquet("out/pairs.parquet").collectAsList())
        .isEqualTo(Network.pairsOf(expected.topPairs(3, 0.5)));
    assertThat(parquet("out/levels.parquet").count()).isEqualTo(400L * expected.levels().size());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("e", "out", "one.parquet");
  }

  static Stream<org.junit.jupiter.params.provider.Arguments> dialects() {
    return Stream.of(
        arguments("\uFEFFSource; Target; Note\r\n10; 9; a\r\n\r\n2; 1; b\r\n", ""),
        arguments("# from a survey, 2026\n10\t9\n2\t1\n", ""),
        arguments(",source,target\n0,10,9\n1,2,1\n", ""),
        arguments("\"\",\"source\",\"target\"\n\"1\",10,9\n\"2\",2,1\n", ""),
        arguments("km,to,from\n1.5,9,10\n,1,2\n0,1,9\n", " columns=from,to,km defaultWeight=2"));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void readsCsvAndOrdersIntegersAsNumbers(String csv, String options) throws IOException {
    write("e [1].csv", csv);

    EdgeBoostJob.run(
        spark,
        new Arguments(
            Stream.concat(
                    Stream.of("edges=" + folder.resolve("e [1].csv"), "out=" + folder.resolve("o")),
                    Stream.of((BRIEF + options).strip().split(" ")))
                .toList()),
        Monitor.NONE);

    assertThat(lines("o"))
        .containsExactly("node,community,confidence", "1,0,1.0", "2,0,1.0", "9,1,1.0", "10,1,1.0");
  }

  @Test
  void namesStayTextFromTheInputToTheSeedsOfTheNextRun() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("e.csv.gz")))) {
      out.write("source,target\n007,7\n\" a \",\"b,\"\"c\"\"\"\n#Zoë,d\\\n".getBytes(UTF_8));
    }

    run("edges=~/e.csv.gz out=~/o.csv firstCommunityId=5" + BRIEF);
    List<String> first = lines("o.csv");
    run("edges=~/e.csv.gz out=~/o.csv nodes=~/o.csv seedProperty=community" + BRIEF);

    assertThat(first)
        .map(line -> line.replaceFirst(",\"(\\d)\",\"1.0\"$", " in $1"))
        .endsWith(
            "\" a \" in 5",
            "\"#Zoë\" in 6",
            "\"007\" in 7",
            "\"7\" in 7",
            "\"b,\"\"c\"\"\" in 5",
            "\"d\\\" in 6");
    assertThat(lines("o.csv")).isEqualTo(first);
  }

  @Test
  void aWarmStartIsThatOfTheLibrary() throws IOException {
    Network network = Network.of(400, false);
    network.edges().write().parquet(folder.resolve("e").toString());
    Settings settings =
        Settings.builder().tuning(Tuning.DEFAULT.withGamma(1)).iterations(6).build();
    int[] earlier = new int[400];
    List<String> seeds = new ArrayList<>(List.of("node,earlier"));
    for (int node = 0; node < earlier.length; node++) {
      earlier[node] = node / 20;
      seeds.add(Network.id(node) + "," + earlier[node]);
    }
    Files.write(folder.resolve("n.csv"), seeds);
    Result warm = EdgeBoost.rerun(network.graph(), earlier, settings, Monitor.NONE);

    run(
        "edges=~/e nodes=~/n.csv seedProperty=earlier warmStart=true gamma=1 iterations=6 out=~/o.parquet");

    assertThat(warm.communities())
        .isNotEqualTo(EdgeBoost.run(network.graph(), settings).communities());
    assertThat(parquet("o.parquet").drop("community").collectAsList())
        .isEqualTo(
            Network.nodesOf(warm).stream()
                .map(one -> Sessions.row(one.get(0), one.get(2)))
                .toList());
  }

  @Test
  void boundsTheSumOfSizesAndTakesArraysAsSeeds() throws IOException {
    Files.writeString(folder.resolve("e.csv"), "source,target\n1,2\n2,3\n1,3\n4,5\n5,6\n4,6\n");
    Files.writeString(folder.resolve("n.csv"), "node,tokens\n1,9\n2,1\n3,1\n4,1\n5,1\n6,1\n");
    String job = "edges=~/e.csv nodeSizeProperty=tokens maxCommunitySize=5 gamma=1 iterations=2 ";

    assertThat(run(job + "nodes=~/n.csv out=~/o.parquet")).contains("3 communities", "node 1.");

    parquet("o.parquet")
        .selectExpr("node", "1 AS tokens", "array(node + 50, community + 9007199254740993) AS ids")
        .write()
        .parquet(folder.resolve("seeds").toString());
    assertThat(run(job + "nodes=~/seeds seedProperty=ids warmStart=true out=~/p.parquet"))
        .contains("2 communities", "nextCommunityId=9007199254740996");
  }

  @Test
  @Tag(Sessions.EVERY_SPARK)
  void readsFeaturesOfEveryKindFromCsv() throws IOException {
    Network network = Network.of(400, false);
    network.edges().write().parquet(folder.resolve("e").toString());
    Features.frame(400)
        .drop("wait", "at")
        .withColumn("vector", functions.to_json(functions.col("vector")))
        .withColumn("tags", functions.to_json(functions.col("tags")))
        .withColumn("unread", functions.col("node"))
        .write()
        .option("header", true)
        .option("escape", "\"")
        .csv(folder.resolve("n").toString());
    Settings settings =
        Settings.builder()
            .tuning(Tuning.DEFAULT.withGamma(1))
            .iterations(2)
            .featureWeight(0.7)
            .build();
    Result expected =
        EdgeBoost.run(
            network.graph(),
            Features.forLibrary(400, List.of("vector", "age", "town", "tags", "seen")),
            settings,
            Monitor.NONE);

    run(
        "edges=~/e nodes=~/n featureProperties=vector,age,town,tags,seen featureWeight=0.7 out=~/o.parquet"
            + BRIEF);

    assertThat(parquet("o.parquet").collectAsList()).isEqualTo(Network.nodesOf(expected));
  }

  @Test
  void aFailedJobLeavesTheEarlierOutputAndTheNextReplacesAllOfIt() throws IOException {
    write("e.csv", TWO_PAIRS);
    write("more.csv", TWO_PAIRS + "2,3\n1,3\n");
    run("edges=~/e.csv outFolder=~/out" + BRIEF);
    Map<Path, String> before = everything();
    String rerun = "edges=~/more.csv outFolder=~/out format=csv minCommunitySize=3" + BRIEF;
    Monitor failsOnceTheNodesAreWritten =
        new Monitor() {
          @Override
          public void progress(String phase, double share) {
            if (phase.equals("co-community pairs")) {
              throw new IllegalStateException("stopped");
            }
          }
        };

    assertThat(refusal(rerun + " detector=faulty")).contains("'faulty'", "no communities today");
    assertThatIllegalStateException().isThrownBy(() -> run(rerun, failsOnceTheNodesAreWritten));
    assertThat(everything()).isEqualTo(before);

    run(rerun);
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("_EDGEBOOST", "nodes.csv", "pairs.csv");
    assertThat(lines("out/nodes.csv")).endsWith("3,0,1.0", "9,,", "10,,");
    assertThat(lines("out/pairs.csv"))
        .containsExactly("source,target,weight", "1,2,1.0", "1,3,1.0", "2,3,1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          edges=~/e.csv                                  | either out=FILE
          edges=~/e.csv out=~/o iterations               | 'iterations' must be name=value
          edges=~/e.csv out=~/o resolution=2             | Did you mean `gamma`?
          edges=~/e.csv out=~/o gamma=1 Gamma=2          | `gamma` is given twice
          edges=~/e.csv out=~/o iterations=0             | `iterations` must be a whole number from 1
          edges=~/e.csv out=~/o writeProperty=c          | would ignore `writeProperty`
          edges=~/e.csv out=~/o topK=3                   | would ignore `topK`
          edges=~/e.csv outFolder=~/o format=xml         | must be parquet or csv
          edges=~/e.csv outFolder=~/o topK=0 weightCutoff=1 | The job would ignore `weightCutoff`
          edges=~/e.csv out=~/o seedProperty=c           | Give nodes=FILE
          edges=~/e.csv out=~/o defaultWeight=1          | no column 'weight'
          edges=~/e.csv out=~/o columns=source,to        | no column 'to'
          edges=~/absent.csv out=~/o                     | no such file
          edges=~/e.csv out=~/./e.csv                    | would replace the edges
          edges=~/e.csv out=~/mine                       | which is a folder
          edges=~/e.csv outFolder=~/mine                 | did not write its 'nodes.csv'
          edges=~/e.csv out=~/e.csv/o                    | cannot be saved
          edges=~/mine/nodes.csv out=~/o                 | no column 'source'. Their first row is ['node', 'c']
          edges=~/e.csv nodes=~/mine/nodes.csv seedProperty=c out=~/o | The 'c' of the node 1 is 'x'
          edges=~/ragged.csv out=~/o                     | 'Smith, Jo,Al' has more or fewer cells
          edges=~/mixed out=~/o                          | CSV header does not conform
          edges=~/latin.csv out=~/o                      | charset=windows-1252
          """)
  void aMistakeIsNamedAndChangesNoFile(String line, String message) throws IOException {
    write("e.csv", TWO_PAIRS);
    write("ragged.csv", TWO_PAIRS + "Smith, Jo,Al\n");
    Files.writeString(folder.resolve("latin.csv"), "source,target\nMüller,Möller\n", ISO_8859_1);
    Files.createDirectory(folder.resolve("mine"));
    Files.createDirectory(folder.resolve("mixed"));
    write("mixed/a.csv", "source,target,weight\n1,2,3\n");
    write("mixed/b.csv", "weight,source,target\n4,5,6\n");
    write("mine/nodes.csv", "node,c\n1,x\n");
    Map<Path, String> before = everything();

    assertThat(refusal(line)).contains(message);
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void printsWarningsAndTakesANumberForTheNameOfAColumn() throws IOException {
    write("e.csv", "source,target\n1,2\n2,3\n1,3\n");
    write("n.csv", "node,2024\n1,x\n2,x\n3,x\n");

    assertThat(run("edges=~/e.csv nodes=~/n.csv featureProperties=2024 out=~/o" + BRIEF))
        .contains("Warning: The feature property '2024' was left out", "no better than a random");
  }

  @Test
  void readsAnotherEncodingWhereItIsNamed() throws IOException {
    Files.writeString(folder.resolve("e.csv"), "Müller,Möller\n", ISO_8859_1);

    run("edges=~/e.csv out=~/o charset=windows-1252 header=false" + BRIEF);

    assertThat(lines("o")).endsWith("Möller,0,1.0", "Müller,0,1.0");
  }
}
