package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Each column holds what the library computes for the same graph. */
class ColumnsTest {
  private static final int NODES = 200;

  private static Client db;
  private static Result result;
  private static int edgeCount;

  @BeforeAll
  static void load() {
    Network network = Lfr.of(NODES, 0.45).generate(1);
    db = Client.empty();
    db.load(network);
    GraphBuilder graph = new GraphBuilder(NODES);
    edgeCount = network.edgeCount();
    IntStream.range(0, edgeCount).forEach(e -> graph.addEdge(network.source(e), network.target(e)));
    result = EdgeBoost.run(graph.build(), Settings.defaults());
  }

  private static List<List<Object>> rows(int count, IntFunction<List<Object>> row) {
    return IntStream.range(0, count).mapToObj(row).toList();
  }

  private static List<List<Object>> rows(ScoredPairs pairs) {
    return rows(
        pairs.size(), i -> List.of((long) pairs.first(i), (long) pairs.second(i), pairs.value(i)));
  }

  private static List<Long> longs(int[] values) {
    return Arrays.stream(values).asLongStream().boxed().toList();
  }

  @Test
  void streamGivesEachNodeOnce() {
    assertThat(
            db.table(
                """
                CALL edgeboost.stream({includeHierarchy: true, includePartitions: true})
                YIELD nodeId, node, communityId, confidence, hierarchy, partitions
                RETURN nodeId = id(node), node.id, communityId, confidence, hierarchy, partitions"""))
        .isEqualTo(
            rows(
                NODES,
                node ->
                    List.of(
                        true,
                        (long) node,
                        (long) result.communities().community(node),
                        result.confidence(node),
                        longs(result.hierarchy(node)),
                        longs(result.partitions(node)))));
    assertThat(
            db.table(
                "CALL edgeboost.stream() YIELD hierarchy, partitions RETURN DISTINCT hierarchy, partitions"))
        .containsExactly(Arrays.asList(null, null));
  }

  @Test
  void communitiesAreNumberedByFallingSizeThenByLowestNode() {
    assertThat(
            db.table(
                """
                CALL edgeboost.stream({threshold: 1, attachStrays: false}) YIELD nodeId, communityId
                WITH communityId, count(*) AS size, min(nodeId) AS lowest ORDER BY size DESC, lowest
                WITH collect(communityId) AS ids RETURN ids = range(0, size(ids) - 1), size(ids) > 20"""))
        .containsExactly(List.of(true, true));
  }

  @Test
  void coCommunityStreamGivesTheTopPairs() {
    assertThat(db.streamedPairs("{topK: 4, weightCutoff: 0.3}"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(rows(result.topPairs(4, 0.3)));
  }

  @Test
  void membershipsStreamGivesOverlaps() {
    assertThat(
            db.table(
                """
                CALL edgeboost.memberships.stream({weightCutoff: 0.1})
                YIELD node, communityId, membership RETURN node.id, communityId, membership"""))
        .hasSizeGreaterThan(NODES)
        .isEqualTo(rows(result.memberships(0.1)));
  }

  @Test
  void linksStreamGivesScoresAndWeights() {
    ScoredPairs links = result.links(3);

    assertThat(
            db.table(
                """
                CALL edgeboost.links.stream({topK: 3, linkPredictor: 'jaccard'})
                YIELD source, target, score, coCommunityWeight
                WHERE NOT (source)--(target) RETURN source.id, target.id, score, coCommunityWeight"""))
        .hasSize(3 * NODES)
        .isEqualTo(
            rows(
                links.size(),
                i ->
                    List.of(
                        (long) links.first(i),
                        (long) links.second(i),
                        links.value(i),
                        result.coCommunityWeight(links.first(i), links.second(i)))));
    assertThat(db.rows("CALL edgeboost.links.stream({topK: 0})")).isEmpty();
  }

  @Test
  void thresholdsStreamGivesOneRowForEachIteration() {
    assertThat(db.table("CALL edgeboost.thresholds.stream()"))
        .hasSize(50)
        .isEqualTo(
            result.thresholds().stream()
                .map(
                    at ->
                        List.<Object>of(
                            at.threshold(),
                            (long) at.communityCount(),
                            (long) at.strayCount(),
                            at.score(),
                            at.chosen()))
                .toList());
  }

  @Test
  void statsSummarizesTheResult() {
    Map<String, Object> summary = db.one("CALL edgeboost.stats()").asMap();

    assertThat(summary)
        .containsEntry("nodeCount", (long) NODES)
        .containsEntry("relationshipCount", (long) edgeCount)
        .containsEntry("communityCount", (long) result.communities().communityCount())
        .containsEntry("modularity", result.modularity())
        .containsEntry("threshold", result.threshold())
        .containsEntry("consensusScore", result.consensusScore())
        .containsEntry("consensus", Messages.nameOf(result.consensus()))
        .containsEntry("resolution", result.resolution().orElseThrow())
        .containsEntry("chanceModularity", result.chanceModularity())
        .containsEntry("structured", true)
        .containsEntry("didConverge", true)
        .containsEntry("exact", true)
        .containsEntry("ranIterations", 50L)
        .containsKeys("preProcessingMillis", "computeMillis", "postProcessingMillis");
    assertThat(summary.get("communityDistribution"))
        .isEqualTo(
            db.one(
                    """
                    CALL edgeboost.stream() YIELD communityId WITH communityId, count(*) AS s
                    RETURN min(s) AS min, max(s) AS max, toFloat(sum(s)) / count(s) AS mean,
                      percentileDisc(s, 0.01) AS p1, percentileDisc(s, 0.05) AS p5,
                      percentileDisc(s, 0.1) AS p10, percentileDisc(s, 0.25) AS p25,
                      percentileDisc(s, 0.5) AS p50, percentileDisc(s, 0.75) AS p75,
                      percentileDisc(s, 0.9) AS p90, percentileDisc(s, 0.95) AS p95,
                      percentileDisc(s, 0.99) AS p99, percentileDisc(s, 0.999) AS p999""")
                .asMap());
  }

  @Test
  void theConfigurationHoldsEveryValueInForceAndCanBePassedBack() {
    Record first = db.one("CALL edgeboost.stats({detector: 'CPM', threshold: 0.8})");
    Map<String, Object> configuration = first.get("configuration").asMap();

    assertThat(configuration)
        .containsEntry("detector", "cpm")
        .containsEntry("consensus", "threshold")
        .containsEntry("randomSeed", 42L)
        .containsEntry("nodeLabels", List.of("*"))
        .doesNotContainKeys("writeProperty", "topK", "nodeCount");
    assertThat((Double) configuration.get("gamma"))
        .isCloseTo(edgeCount / (NODES * (NODES - 1) / 2.0), within(1e-6));
    Record second = db.one("CALL edgeboost.stats($0)", new HashMap<>(configuration));
    assertThat(second.get("configuration")).isEqualTo(first.get("configuration"));
    assertThat(second.get("modularity")).isEqualTo(first.get("modularity"));
    assertThat(
            db.table(
                """
                MATCH ()-[r]->() WITH collect(r) AS all
                CALL edgeboost.stats({relationships: all}) YIELD configuration
                RETURN configuration.relationships, configuration.nodeLabels"""))
        .containsExactly(Arrays.asList((long) edgeCount, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "write", "mutate", "stream", "stats"})
  void anEstimateIsTheSameForAGraphAsForItsCounts(String mode) {
    Map<String, String> keys =
        mode.equals("write") || mode.equals("mutate") ? Map.of(mode + "Property", "c") : Map.of();
    String call = "CALL edgeboost." + mode + ".estimate($0, $1)";
    Record counted = db.one(call, Map.of("nodeCount", NODES, "relationshipCount", edgeCount), keys);

    assertThat(db.one(call, Map.of(), keys)).isEqualTo(counted);
    Map<String, Object> asInGds =
        Map.of(
            "nodeProjection",
            "Node",
            "relationshipProjection",
            Map.of("A", Map.of("type", "LINK")));
    assertThat(db.one(call, asInGds, keys)).isEqualTo(counted);
    assertThat(counted.get("bytesMin").asLong())
        .isBetween(4L * 50 * NODES, counted.get("bytesMax").asLong());
    assertThat(counted.get("treeView").asString())
        .contains(counted.get("requiredMemory").asString());
    assertThat(db.written()).isEmpty();
  }

  @Test
  void agreementTakesAnyLabelsAndLeavesOutNulls() {
    Agreement expected =
        Agreement.of(Partition.of(0, 0, 1, 1, 2, 2), Partition.of(0, 0, 0, 1, 1, 2));
    Value found =
        db.one(
                """
                UNWIND [[1, 'a'], [1.0, 'a'], ['1', 'a'], ['1', [2]], [{k: 1}, [2.0]],
                  [{k: 1.0}, 0.5], [null, 'a'], [1, null]] AS row
                RETURN edgeboost.agreement(row[0], row[1])""")
            .get(0);

    assertThat(found.asMap())
        .isEqualTo(Map.of("nmi", expected.nmi(), "ami", expected.ami(), "ari", expected.ari()));
    assertThat(db.one("UNWIND [] AS x RETURN edgeboost.agreement(x, x)").get(0).isNull()).isTrue();
    assertThat(
            db.table(
                "MATCH (n) RETURN n.id % 2 AS half, edgeboost.agreement(n.id % 7, n.id % 7 + 9).ami"))
        .containsExactlyInAnyOrder(List.of(0L, 1.0), List.of(1L, 1.0));
  }

  @Test
  void everyProcedureAndFunctionDescribesItself() {
    List<Record> shown = new ArrayList<>();
    for (String kind : List.of("PROCEDURES", "FUNCTIONS")) {
      shown.addAll(
          db.rows("SHOW " + kind + " YIELD name, description WHERE name STARTS WITH 'edgeboost.'"));
    }
    assertThat(shown)
        .hasSize(25)
        .allSatisfy(row -> assertThat(row.get(1).asString()).matches("[A-Z].{40,}\\."));
    assertThat(db.one("RETURN edgeboost.version()").get(0).asString())
        .matches("\\d+\\.\\d+\\.\\d+.*");
  }
}
