package org.edgeboost.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.edgeboost.spark.Sessions.frame;
import static org.edgeboost.spark.Sessions.row;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Timestamp;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.LinkSettings;
import org.edgeboost.Links;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Monitor;
import org.edgeboost.predict.LinkPredictors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The API in local mode, beside the library. */
class EdgeBoostSparkTest {
  private static final Settings BRIEF =
      Settings.builder().iterations(2).consensus(Consensus.MEDIAN).build();

  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = Sessions.on("local[2]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void linksAreThoseOfTheLibrary() {
    Network network = Network.of(600, false);
    try (SparkResult result = EdgeBoostSpark.run(network.edges(), BRIEF)) {
      Object chosen = result.id(7);
      LinkSettings asked =
          LinkSettings.builder().sources(node -> result.id(node).equals(chosen)).build();
      Links expected = EdgeBoost.links(network.graph(), asked);
      SparkLinks links = result.links(asked);
      assertThat(links.rows().columns()).containsExactly("source", "target", "probability");
      assertThat(links.rows().collectAsList())
          .isNotEmpty()
          .isEqualTo(Network.pairsOf(expected.pairs()));
      assertThat(links.result().precision()).isEqualTo(expected.precision());
    }
  }

  @Test
  void nodesPairsAndLevelsAreThoseOfTheLibrary() {
    Network network = Network.of(600, false);
    Settings settings = Settings.builder().iterations(10).build();
    Result expected = EdgeBoost.run(network.graph(), settings);
    Dataset<Row> nodes;
    List<Row> levels;
    try (SparkResult result = EdgeBoostSpark.run(network.edges(), settings)) {
      nodes = result.nodes();
      assertThat(result.pairs().collectAsList())
          .isNotEmpty()
          .isEqualTo(Network.pairsOf(expected.topPairs(10, 0.5)));
      assertThat(result.pairs(2, 0.9).collectAsList())
          .isEqualTo(Network.pairsOf(expected.topPairs(2, 0.9)));
      assertThat(result.result().modularity()).isEqualTo(expected.modularity());
      levels = result.levels().collectAsList();
    }

    assertThat(nodes.columns()).containsExactly("node", "community", "confidence");
    assertThat(nodes.collectAsList()).isEqualTo(Network.nodesOf(expected));
    assertThat(expected.levels()).hasSizeGreaterThan(1);
    assertThat(levels).hasSize(600 * expected.levels().size());
    for (int i = 0; i < levels.size(); i++) {
      CommunityLevel level = expected.levels().get(i / 600);
      int community = level.communities().community(i % 600);
      Object id = levels.get(i / 600 * 600 + level.members(community)[0]).getAs("community");
      assertThat(levels.get(i))
          .isEqualTo(
              row(
                  Network.id(i % 600),
                  (long) i / 600,
                  level.chosen() ? (Object) (long) community : id,
                  i + 600 < levels.size() ? levels.get(i + 600).getAs("community") : null,
                  (long) level.communities().size(community),
                  level.stability(community),
                  level.conductance(community),
                  level.chosen(),
                  level.repeatsChild(community)));
    }
    assertThat(levels.stream().map(one -> one.getAs("community")).distinct())
        .hasSize(
            expected.levels().stream().mapToInt(one -> one.communities().communityCount()).sum());
  }

  @Test
  void theWeightsOfTypesAreThoseOfTheSettings() {
    Settings settings = BRIEF.toBuilder().relationshipTypeWeights(Map.of("FAR", 0.25)).build();
    Known known = new Known(settings);
    try (SparkResult result =
        EdgeBoostSpark.run(known.edges(), known.nodes(), settings, Known.KEYS)) {
      assertThat(result.nodes().columns()).endsWith("confidence", "knownGroup");
      assertThat(result.nodes().collectAsList()).isEqualTo(known.expected());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(known.edges(), null, BRIEF, Map.of("directd", true)))
        .withMessageContaining("Did you mean 'directed'?");
  }

  static Stream<Settings.Builder> settings() {
    return Stream.of(
        Settings.builder()
            .consensus(Consensus.THRESHOLD)
            .linkPredictor(LinkPredictors.all().get(1))
            .imputationRatio(0.3)
            .randomSeed(7),
        Settings.builder()
            .detector(new Leiden())
            .tuning(new Tuning(Tuning.DEFAULT.withGamma(3).gamma(), 1, 2, 0.01))
            .maxDegree(12)
            .ensembleTolerance(0.2));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void everySettingReachesTheExecutors(Settings.Builder builder) {
    Network network = Network.of(400, true);
    Settings settings = builder.iterations(12).build();
    Result expected = EdgeBoost.run(network.graph(), settings);

    try (SparkResult result = EdgeBoostSpark.run(network.edges(), settings)) {
      assertThat(result.nodes().collectAsList()).isEqualTo(Network.nodesOf(expected));
      assertThat(result.result().didConverge()).isEqualTo(expected.didConverge());
    }
  }

  /** Four rising ids of a type. */
  static Stream<Arguments> ids() {
    return Stream.of(
        // Java would put the last two the other way round.
        arguments("string", List.of("007", "7", "\uFFEE", "\uD83D\uDE00")),
        arguments("string collate utf8_lcase", List.of("A", "B", "a", "b")),
        arguments("double", List.of(-1.5, 0.0, 1e300, Double.NaN)),
        arguments(
            "binary", List.of(new byte[0], new byte[] {1}, new byte[] {1, 0}, new byte[] {-1})),
        arguments(
            "decimal(30,1)",
            Stream.of("-0.5", "9.0", "10.0", "1e25")
                .map(one -> new BigDecimal(one).setScale(1))
                .toList()),
        arguments(
            "date",
            Stream.of(1066, 1969, 1970, 2026).map(year -> Date.valueOf(year + "-10-14")).toList()),
        arguments(
            "timestamp",
            Stream.of(1, 2, 3, 4)
                .map(micro -> Timestamp.valueOf("2026-01-01 00:00:00.00000" + micro))
                .toList()));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void idsOfAnyAtomicTypeComeBackInRisingOrder(String type, List<Object> ids) {
    Object second = ids.get(1).equals(0.0) ? -0.0 : ids.get(1);
    Dataset<Row> edges =
        frame(
            "Source " + type + ", TARGET " + type + ", `a.b` int",
            row(ids.get(3), second, 1),
            row(ids.get(2), ids.get(0), 2));

    assertThat(EdgeBoostSpark.run(edges, BRIEF).nodes().collectAsList())
        .containsExactly(
            row(ids.get(0), 0L, 1.0),
            row(ids.get(1), 1L, 1.0),
            row(ids.get(2), 0L, 1.0),
            row(ids.get(3), 1L, 1.0));
  }

  @Test
  void aNodeThatNoEdgeNamesIsACommunityOfItsOwn() {
    Dataset<Row> edges = frame("source int, target long", row(5, 6L));
    Dataset<Row> nodes = frame("node short", row((short) 1), row((short) 5));

    assertThat(EdgeBoostSpark.run(edges, nodes, BRIEF).nodes().collectAsList())
        .containsExactly(row(1L, 1L, 0.0), row(5L, 0L, 1.0), row(6L, 0L, 1.0));
  }

  @Test
  void featuresOfEveryKindAreThoseOfTheLibrary() {
    Network network = Network.of(400, false);
    Settings settings = Settings.builder().iterations(4).consensus(Consensus.MEDIAN).build();
    Result expected =
        EdgeBoost.run(network.graph(), Features.forLibrary(400), settings, Monitor.NONE);

    SparkResult result = EdgeBoostSpark.run(network.edges(), Features.frame(400), settings);

    assertThat(result.nodes().collectAsList())
        .isEqualTo(Network.nodesOf(expected))
        .isNotEqualTo(Network.nodesOf(EdgeBoost.run(network.graph(), settings)));
  }

  @Test
  void noEdgesGiveEmptyFrames() {
    SparkResult result =
        EdgeBoostSpark.run(frame("source string, target string"), Settings.defaults());

    assertThat(List.of(result.nodes(), result.pairs(), result.levels())).allMatch(Dataset::isEmpty);
  }

  static Stream<Arguments> faultyEdges() {
    String weighted = "source string, target string, weight double";
    return Stream.of(
        arguments(
            "source int, dst int",
            row(1, 2),
            "no column 'target'. Their columns are ['source', 'dst']"),
        arguments("source int, target int, TARGET int", row(1, 2, 3), "2 columns named 'target'"),
        arguments(
            "source int, target string", row(1, "1"), "'source' is int and 'target' is string"),
        arguments(
            "source array<int>, target int", row(null, 1), "'source' has the type array<int>"),
        arguments(
            "source int, target int, weight boolean",
            row(1, 2, true),
            "'weight' has the type boolean"),
        arguments(weighted, row(null, "b", 1.0), "from null to 'b' has no 'source'"),
        arguments(weighted, row("a", null, 1.0), "from 'a' to null has no 'target'"),
        arguments(weighted, row("a", "b", null), "from 'a' to 'b' has no 'weight'"),
        arguments(weighted, row("a", "b", -1.0), "from 'a' to 'b' has the 'weight' -1.0"),
        arguments(weighted, row("a", "b", Double.NaN), "'weight' NaN"),
        arguments(weighted, row("a", "b", Double.POSITIVE_INFINITY), "'weight' Infinity"),
        arguments("source int, target int, weight string", row(1, 2, "heavy"), "'weight' 'heavy'"));
  }

  @ParameterizedTest
  @MethodSource("faultyEdges")
  void aFaultOfTheEdgesIsNamed(String schema, Row edge, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(frame(schema, edge), BRIEF))
        .withMessageContaining(message);
    assertThat(spark.sparkContext().getPersistentRDDs().size()).as("left in the cache").isZero();
  }

  @Test
  void aFaultOfTheNodesIsNamed() {
    Dataset<Row> edges = frame("source int, target int", row(1, 2));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, frame("id int", row(1)), BRIEF))
        .withMessageContaining("The nodes have no column 'node'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, frame("node int", row(2), row(2)), BRIEF))
        .withMessageContaining("2 rows for 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, frame("node int", row((Object) null)), BRIEF))
        .withMessageContaining("a row with no 'node'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, frame("node int, photo binary"), BRIEF))
        .withMessageContaining("'photo' has the type binary");
    Dataset<Row> undefined = frame("node int, age double", row(1, 3.0), row(2, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, undefined, BRIEF))
        .withMessageContaining("'age' of node 2 is NaN");
  }

  @Test
  void aGraphThatDoesNotFitInTheDriverIsRefusedWithWhatItNeeds() {
    Dataset<Row> edges =
        spark
            .range(100_000)
            .select(col("id").as("source"), floor(col("id").divide(2)).as("target"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(edges, Settings.builder().iterations(10_000).build()))
        .withMessageMatching(
            "The graph of 100,000 nodes and 99,999 edges must fit .* The driver.* needs a heap of"
                + " \\d+\\.\\d GiB, but has .* Set spark.driver.memory to \\d+m or more.");
  }

  @Test
  void aDetectorThatTheExecutorsCouldNotMakeIsRefused() {
    Settings settings = Settings.builder().detector(new Faulty()).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoostSpark.run(frame("source int, target int", row(1, 2)), settings))
        .withMessageContainingAll("'faulty'", "ServiceLoader");
  }
}
