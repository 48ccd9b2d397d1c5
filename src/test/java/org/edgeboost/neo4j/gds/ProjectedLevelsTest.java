package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Levels on their way into a projection, and out of one. */
class ProjectedLevelsTest extends WithGds {
  private static final String LISTS = "includeIntermediateCommunities: true, gamma: 0.5";
  private static final String TREE =
      "{writeProperty: 'c', writeCommunityLabel: 'Topic', gamma: %s}";

  private static List<Record> streamedLists(String graph, String keys) {
    return query(
        "CALL edgeboost.stream(%s, {%s}) YIELD nodeId, intermediateCommunityIds AS ids RETURN nodeId, ids"
            .formatted(graph, keys));
  }

  @Test
  void mutateAddsListsThatGdsWritesAndThatSeedALaterRun() {
    project("NATURAL");
    String keys = LISTS + ", minCommunitySize: 2";
    List<Record> expected = streamedLists("'g'", keys + ", firstCommunityId: 500");

    query(
        "CALL edgeboost.mutate('g', {mutateProperty: 'path', firstCommunityId: 500, "
            + keys
            + "})");
    query("CALL gds.graph.nodeProperties.write('g', 'path')");

    assertThat(
            query(
                "MATCH (n) WHERE n.path IS NOT NULL RETURN id(n) AS nodeId, n.path AS ids ORDER BY nodeId"))
        .hasSizeBetween(50, NODES - 1)
        .isEqualTo(expected);
    query("CALL gds.graph.project('again', ['Person', 'Firm'], '*', {nodeProperties: 'path'})");
    for (String graph : List.of("'g'", "'again'")) {
      assertThat(streamedLists(graph, keys + ", seedProperty: 'path'")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL gds.graph.project('g', '*', '*')",
        "CALL gds.graph.project('g', ['Person', 'Firm', 'Topic'], {ALL: {type: '*', orientation: 'UNDIRECTED'}})",
        "MATCH (a) OPTIONAL MATCH (a)-->(b) RETURN gds.graph.project('g', a, b)"
      })
  void aTreeInAProjectionIsNotInputEvenOnceItIsReplaced(String projection) {
    List<List<Record>> expected = result(Map.of());
    query("CALL edgeboost.write(" + TREE.formatted(3) + ")");
    query(projection);
    assertThat(row("CALL gds.graph.list('g') YIELD nodeCount").get(0).asInt()).isGreaterThan(NODES);

    assertThat(row("CALL edgeboost.write('g', " + TREE.formatted(1) + ")").get("nodeCount").asInt())
        .isEqualTo(NODES);

    assertThat(result("g")).isEqualTo(expected);
    assertThat(value("MATCH (c:Topic) RETURN count(c.c)")).isEqualTo(0L);
    assertThat(value("MATCH (c:Topic {chosen: true}) RETURN sum(c.size)")).isEqualTo((long) NODES);
  }

  @Test
  void aWarmStartOnAProjectionHoldsTheStoredTreeAndFlagsNoChange() {
    String write =
        """
        CALL edgeboost.write(%s, {writeProperty: 'c', seedProperty: 'c', warmStart: true,
          writeCommunityLabel: 'Topic', iterations: 10, randomSeed: 1}) YIELD nextCommunityId""";
    String tree = "MATCH (t:Topic) RETURN elementId(t) AS id, properties(t) ORDER BY id";
    // The tree starts from other levels than a fresh run would find.
    query(
        "CALL edgeboost.write({writeProperty: 'c', writeCommunityLabel: 'Topic', gamma: 0.6, iterations: 3})");
    Object next = value(write.formatted("{}"));
    List<Record> before = query(tree);
    query(
        "CALL gds.graph.project('g', ['Person', 'Firm'], ['KNOWS', 'PAYS'], {nodeProperties: 'c'})");

    assertThat(value(write.formatted("'g'"))).isEqualTo(next);
    assertThat(query(tree)).isEqualTo(before);
  }

  @Test
  void aWarmStartOnAProjectionHoldsTheLevelsOfItsLists() {
    query("MATCH (n) SET n.path = [100 + n.id / 7, n.id / 14]");
    query("CALL gds.graph.project('g', ['Person', 'Firm'], '*', {nodeProperties: 'path'})");
    String keys =
        "includeIntermediateCommunities: true, iterations: 10, seedProperty: 'path', warmStart: ";

    assertThat(streamedLists("'g'", keys + true))
        .isEqualTo(streamedLists("{}", keys + true))
        .isNotEqualTo(streamedLists("'g'", keys + false));
  }

  @Test
  void aBudgetOnAProjectionIsThatOnTheDatabase() {
    query("MATCH (n) SET n.tokens = 100 * (n.id % 4), n.some = CASE WHEN n.id <> 7 THEN 0.5 END");
    query(
        "CALL gds.graph.project('g', ['Person', 'Firm'], '*', {nodeProperties: ['tokens', 'some']})");
    Map<String, Object> limit = Map.of("maxCommunitySize", 900, "iterations", 8);
    Map<String, Object> budget = merge(limit, Map.of("nodeSizeProperty", "tokens"));

    assertThat(result("g", budget))
        .isEqualTo(result(Map.of(), budget))
        .isNotEqualTo(result("g", limit));
    String call = "CALL edgeboost.stats('g', {maxCommunitySize: 9, nodeSizeProperty: '%s'})";
    refusal(call.formatted("some"))
        .contains("node " + value("MATCH (n {id: 7}) RETURN id(n)") + " is missing");
    refusal(call.formatted("id")).contains("no node property 'id'");
  }

  @Test
  void aMemberThatIsGoneIsStillAmongTheIds() {
    project("NATURAL");
    query("MATCH (n {id: 0}) DETACH DELETE n");

    assertThat(
            value(
                """
            CALL edgeboost.communities.stream('g') YIELD chosen, size, members, memberNodeIds
            WHERE chosen RETURN [sum(size), sum(size(memberNodeIds)), sum(size(members))]"""))
        .isEqualTo(List.of(60L, 60L, 59L));
  }
}
