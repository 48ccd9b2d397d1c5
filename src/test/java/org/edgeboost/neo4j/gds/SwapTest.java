package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Calls of gds.louvain go on working with {@code edgeboost} in its place. */
class SwapTest extends WithGds {

  @BeforeEach
  void projectWithSeeds() {
    query("MATCH (n) WHERE n.id < 50 SET n.seed = 100 + n.id / 14");
    query(
        """
        CALL gds.graph.project('g', ['Person', 'Firm'], {KNOWS: {orientation: 'UNDIRECTED'}},
          {nodeProperties: 'seed', relationshipProperties: 'w'})""");
  }

  /** A drop walks all that a projection refers to, and Louvain's result refers to the server. */
  @AfterEach
  void dropLouvainsResult() {
    query("CALL gds.graph.nodeProperties.drop('g', ['theirs'], {failIfMissing: false})");
  }

  private static Map<String, Object> output(String mode, String property) {
    return mode.startsWith("write") || mode.startsWith("mutate")
        ? Map.of(mode.replace(".estimate", "") + "Property", property)
        : Map.of();
  }

  private static Record call(String procedure, Object graph, Map<String, ?> configuration) {
    return SERVER
        .query(
            "CALL " + procedure + "($graph, $config)",
            Map.of("graph", graph, "config", configuration))
        .get(0);
  }

  /** Runs both, and checks that we yield each of GDS's columns, with a value of the same kind. */
  private static Record swap(String mode, Object graph, Map<String, ?> configuration) {
    Record theirs =
        call("gds.louvain." + mode, graph, merge(configuration, output(mode, "theirs")));
    Record ours = call("edgeboost." + mode, graph, merge(configuration, output(mode, "ours")));
    for (String column : theirs.keys()) {
      assertThat(ours.keys()).contains(column);
      assertThat(ours.get(column).type()).as(column).isEqualTo(theirs.get(column).type());
    }
    for (String column : List.of("communityDistribution", "mapView")) {
      if (theirs.containsKey(column)) {
        assertThat(ours.get(column).keys()).containsAll(theirs.get(column).keys());
      }
    }
    return ours;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stream", "stats", "mutate", "write",
        "stream.estimate", "stats.estimate", "mutate.estimate", "write.estimate"
      })
  void everyDocumentedKeyOfLouvainIsAcceptedAndEveryColumnIsThere(String mode) {
    Map<String, Object> configuration = new HashMap<>();
    configuration.put("nodeLabels", List.of("Person"));
    configuration.put("relationshipTypes", List.of("KNOWS"));
    configuration.put("relationshipWeightProperty", "w");
    configuration.put("seedProperty", "seed");
    configuration.put("maxLevels", 5);
    configuration.put("maxIterations", 20);
    configuration.put("tolerance", 0.001);
    configuration.put("includeIntermediateCommunities", false);
    configuration.put("consecutiveIds", false);
    configuration.put("concurrency", 2);
    configuration.put("jobId", "nightly");
    configuration.put("logProgress", false);
    configuration.put("sudo", true);
    if (mode.startsWith("write")) {
      configuration.put("writeConcurrency", 2);
    }
    if (mode.startsWith("write") || mode.startsWith("stream")) {
      configuration.put("minCommunitySize", 2);
    }

    swap(mode, "g", configuration);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "mutate", "write"})
  void theConfigurationThatLouvainReportsCanBePassedOn(String mode) {
    Value reported = call("gds.louvain." + mode, "g", output(mode, "theirs")).get("configuration");

    Map<String, Object> configuration = merge(reported.asMap(), output(mode, "ours"));

    Record ours = call("edgeboost." + mode, "g", configuration);

    assertThat(ours.get("nodeCount").asInt()).isEqualTo(NODES);
  }

  @Test
  void theDistributionOfSizesIsThatWhichGdsReportsForTheSameIds() {
    Record ours =
        row(
            "CALL edgeboost.mutate('g', {mutateProperty: 'c', mutateRelationshipType: 'CO', topK: 0})");

    // Without relationships, the components are the seeds.
    assertThat(ours.get("communityDistribution").asMap())
        .isEqualTo(
            value(
                """
                CALL gds.wcc.stats('g', {seedProperty: 'c', relationshipTypes: ['CO']})
                YIELD componentDistribution"""));
  }

  @Test
  void estimatesTakeTheGraphsThatLouvainsDo() {
    Map<String, String> everything = Map.of("nodeProjection", "*", "relationshipProjection", "*");
    Record counts =
        swap(
            "stats.estimate",
            merge(everything, Map.of("nodeCount", 1000, "relationshipCount", 5000)),
            Map.of());
    Record unprojected =
        swap(
            "write.estimate",
            Map.of("nodeProjection", "Person", "relationshipProjection", "KNOWS"),
            Map.of());

    assertThat(counts.get("nodeCount").asInt()).isEqualTo(1000);
    assertThat(counts.get("relationshipCount").asInt()).isEqualTo(5000);
    assertThat(unprojected.get("nodeCount").asInt()).isEqualTo(PEOPLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"['*']", "['Person']"})
  void anEstimateCountsTheSelectedPartOfAProjection(String labels) {
    query("MATCH (n)-[r]->(n) DELETE r");
    query(
        "CALL gds.graph.project('loopless', ['Person', 'Firm'], {KNOWS: {orientation: 'UNDIRECTED'}})");
    String counts =
        """
        CALL edgeboost.stats.estimate(%s, {nodeLabels: %s, relationshipTypes: 'KNOWS'})
        YIELD nodeCount, relationshipCount""";

    assertThat(row(counts.formatted("'loopless'", labels)))
        .isEqualTo(row(counts.formatted("{}", labels)));
  }

  @Test
  void projectedSeedsGiveTheIdsOfADirectRead() {
    String seeded = "CALL edgeboost.stream(%s, {seedProperty: 'seed', relationshipTypes: 'KNOWS'})";

    assertThat(query(seeded.formatted("'g'")))
        .isEqualTo(query(seeded.formatted("{}")))
        .map(row -> row.get("communityId").asInt())
        .contains(100, 101, 102, 103);
  }

  @Test
  void aProjectedSeedThatIsNotWholeIsRefused() {
    query("CALL gds.pageRank.mutate('g', {mutateProperty: 'rank'})");
    query("CALL gds.fastRP.mutate('g', {mutateProperty: 'vector', embeddingDimension: 2})");

    refusal("CALL edgeboost.stats('g', {seedProperty: 'rank'})").contains("'rank'", "whole number");
    refusal("CALL edgeboost.stats('g', {seedProperty: 'vector'})").contains("'vector'", "lists");
  }

  @Test
  void whatGdsTakesForAnAbsentKeyIsAbsent() {
    Map<String, Object> blank = Map.of("seedProperty", "", "jobId", "", "nodeLabels", List.of());

    assertThat(swap("stats", "g", blank).get("nodeCount").asInt()).isEqualTo(NODES);
    assertThat(result("g", blank)).isEqualTo(result("g"));
  }

  @Test
  void anEstimateTakesTheKeysOfAProjection() {
    Map<String, Object> graph =
        Map.of("nodeProjection", "Person", "relationshipProjection", "KNOWS");
    Map<String, Object> further =
        Map.of(
            "nodeProperties",
            List.of("id"),
            "relationshipProperties",
            "w",
            "readConcurrency",
            2,
            "validateRelationships",
            false);

    assertThat(swap("stats.estimate", merge(graph, further), Map.of()))
        .isEqualTo(swap("stats.estimate", graph, Map.of()));
  }

  @Test
  void theConfigurationThatLeidenReportsCanBePassedOn() {
    query("CALL gds.graph.project('u', 'Person', {KNOWS: {orientation: 'UNDIRECTED'}})");
    Value reported = call("gds.leiden.stats", "u", Map.of()).get("configuration");

    Record ours =
        call("edgeboost.stats", "u", merge(reported.asMap(), Map.of("detector", "leiden")));

    assertThat(ours.get("configuration").get("theta").asDouble()).isEqualTo(0.01);
  }

  @Test
  void pairsThatGdsHasWrittenAreNoInputUnlessTheyAreAlone() {
    List<List<Record>> clean = result(Map.of());
    Object pairs =
        value(
            """
            CALL edgeboost.mutate('g', {mutateProperty: 'c', mutateRelationshipType: 'CO_COMMUNITY'})
            YIELD relationshipsWritten""");
    query("CALL gds.graph.relationship.write('g', 'CO_COMMUNITY', 'weight')");
    query("CALL gds.graph.project('both', '*', ['KNOWS', 'PAYS', 'CO_COMMUNITY'])");
    query("CALL gds.graph.project('alone', '*', 'CO_COMMUNITY')");

    assertThat(result(Map.of())).isEqualTo(clean);
    assertThat(result("both", Map.of("jobId", "both"))).isEqualTo(clean);
    assertThat(SERVER.log())
        .contains("[both] edgeboost.stats :: The relationships 'CO_COMMUNITY' were skipped");
    assertThat(value("CALL edgeboost.stats('alone') YIELD relationshipCount")).isEqualTo(pairs);
  }

  @Test
  void blanksAroundANameAreIgnored() {
    swap("stats", " g ", Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "stats", "mutate", "write"})
  void intermediateCommunitiesHaveLouvainsColumns(String mode) {
    swap(mode, "g", Map.of("includeIntermediateCommunities", true));
  }
}
