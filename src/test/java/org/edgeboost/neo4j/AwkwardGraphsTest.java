package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.neo4j.driver.Record;

class AwkwardGraphsTest {
  private static final String MEMBERS =
      """
      CALL edgeboost.stream($0) YIELD node, communityId, confidence
      RETURN node.id AS id, communityId, confidence ORDER BY id""";

  private final Client db = Client.empty();

  private static List<List<Integer>> edgesWhere(
      int nodeCount, BiPredicate<Integer, Integer> joined) {
    List<List<Integer>> edges = new ArrayList<>();
    for (int u = 0; u < nodeCount; u++) {
      for (int v = u + 1; v < nodeCount; v++) {
        if (joined.test(u, v)) {
          edges.add(List.of(u, v));
        }
      }
    }
    return edges;
  }

  /** Checks what holds on any graph, and hands each detector's communities to a further check. */
  private Stream<DynamicTest> withEveryDetector(
      int nodeCount, List<? extends List<?>> edges, Consumer<List<Long>> check) {
    db.load(nodeCount, edges);
    return forEachDetector(
        detector -> {
          Map<String, Object> keys = Map.of("detector", detector, "iterations", 8);
          List<Record> members = db.rows(MEMBERS, keys);
          assertThat(members)
              .extracting(row -> row.get(0).asInt())
              .isEqualTo(IntStream.range(0, nodeCount).boxed().toList());
          members.forEach(row -> assertThat(row.get(2).asDouble()).isBetween(0.0, 1.0));
          check.accept(members.stream().map(row -> row.get(1).asLong()).toList());

          Record summary = db.one("CALL edgeboost.run($0)", keys);
          assertThat(summary.get("modularity").asDouble()).isBetween(-0.5, 1.0);
          assertThat(summary.get("consensusScore").asDouble()).isBetween(0.0, 1.0);
          assertThat(db.written()).isEqualTo(db.table(MEMBERS, keys));
          if (detector.equals("louvain")) {
            assertThat(db.rows("CALL edgeboost.thresholds.stream($0)", keys))
                .hasSize(nodeCount == 0 ? 0 : 8);
            assertThat(db.rows("CALL edgeboost.memberships.stream($0)", keys))
                .hasSizeGreaterThanOrEqualTo(nodeCount);
            assertThat(db.rows("CALL edgeboost.links.stream($0, {linkPredictor: 'jaccard'})", keys))
                .hasSize(linkCount(nodeCount, edges));
            assertThat(db.rows("CALL edgeboost.links.stream($0)", keys))
                .hasSizeBetween(linkCount(nodeCount, edges), 10 * nodeCount);
          }
        });
  }

  private static List<Set<Integer>> neighbours(int nodeCount, List<? extends List<?>> edges) {
    List<Set<Integer>> rows = Stream.<Set<Integer>>generate(HashSet::new).limit(nodeCount).toList();
    for (List<?> edge : edges) {
      rows.get((Integer) edge.get(0)).add((Integer) edge.get(1));
      rows.get((Integer) edge.get(1)).add((Integer) edge.get(0));
    }
    return rows;
  }

  /** Each node has a link to up to ten of the nodes that are two steps away. */
  private static int linkCount(int nodeCount, List<? extends List<?>> edges) {
    List<Set<Integer>> rows = neighbours(nodeCount, edges);
    int count = 0;
    for (int node = 0; node < nodeCount; node++) {
      Set<Integer> second = new HashSet<>();
      rows.get(node).forEach(between -> second.addAll(rows.get(between)));
      second.removeAll(rows.get(node));
      second.remove(node);
      count += Math.min(10, second.size());
    }
    return count;
  }

  private static Stream<DynamicTest> forEachDetector(Consumer<String> test) {
    return Detectors.all().stream()
        .map(CommunityDetector::name)
        .map(name -> DynamicTest.dynamicTest(name, () -> test.accept(name)));
  }

  private static Consumer<List<Long>> areGroupsOf(int size) {
    return ids ->
        assertThat(ids)
            .isEqualTo(IntStream.range(0, ids.size()).mapToObj(i -> (long) i / size).toList());
  }

  /** For graphs without structure, on which detectors rightly differ. */
  private static void areNumberedByFallingSize(List<Long> ids) {
    long count = ids.stream().distinct().count();
    assertThat(IntStream.range(0, (int) count).map(id -> -Collections.frequency(ids, (long) id)))
        .isSorted()
        .doesNotContain(0);
  }

  /** Such detectors still agree that a community hangs together, and that some nodes join. */
  private Stream<DynamicTest> haveConnectedCommunities(int nodeCount, List<List<Integer>> edges) {
    List<Set<Integer>> rows = neighbours(nodeCount, edges);
    return withEveryDetector(
        nodeCount,
        edges,
        ids -> {
          areNumberedByFallingSize(ids);
          assertThat(Collections.frequency(ids, 0L)).isGreaterThan(1);
          for (long id : Set.copyOf(ids)) {
            Set<Integer> reached = new HashSet<>();
            Queue<Integer> open = new ArrayDeque<>(List.of(ids.indexOf(id)));
            while (!open.isEmpty()) {
              int node = open.remove();
              if (ids.get(node) == id && reached.add(node)) {
                open.addAll(rows.get(node));
              }
            }
            assertThat(reached)
                .as("community %d of %s", id, ids)
                .hasSize(Collections.frequency(ids, id));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anEmptyGraphGivesAnEmptyResult() {
    return withEveryDetector(0, List.of(), ids -> assertThat(ids).isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> nodesWithoutEdgesStayAlone() {
    return withEveryDetector(5, List.of(), areGroupsOf(1));
  }

  @TestFactory
  Stream<DynamicTest> selfLoopsJoinNothing() {
    return withEveryDetector(2, List.of(List.of(0, 0), List.of(1, 1)), areGroupsOf(1));
  }

  @TestFactory
  Stream<DynamicTest> twoNodesWithAThousandRelationshipsAreOneCommunity() {
    return withEveryDetector(2, Collections.nCopies(1000, List.of(1, 0)), areGroupsOf(2));
  }

  @TestFactory
  Stream<DynamicTest> thousandsOfTinyComponentsStayApart() {
    List<List<Integer>> pairs =
        IntStream.range(0, 2000).mapToObj(i -> List.of(2 * i, 2 * i + 1)).toList();
    return withEveryDetector(4000, pairs, areGroupsOf(2));
  }

  @TestFactory
  Stream<DynamicTest> aCompleteGraphIsOneCommunity() {
    return withEveryDetector(20, edgesWhere(20, (u, v) -> true), areGroupsOf(20));
  }

  @TestFactory
  Stream<DynamicTest> aStar() {
    return haveConnectedCommunities(200, edgesWhere(200, (u, v) -> u == 0));
  }

  @Test
  void aStarIsOneCommunityByDefault() {
    db.load(200, edgesWhere(200, (u, v) -> u == 0));

    assertThat(db.streamed("")).hasSize(200).allMatch(row -> row.get(1).equals(0L));
  }

  @TestFactory
  Stream<DynamicTest> aPathIsCutIntoContiguousRuns() {
    return haveConnectedCommunities(100, edgesWhere(100, (u, v) -> v == u + 1));
  }

  @TestFactory
  Stream<DynamicTest> aGrid() {
    return haveConnectedCommunities(
        100, edgesWhere(100, (u, v) -> v == u + 10 || (v == u + 1 && v % 10 > 0)));
  }

  @TestFactory
  Stream<DynamicTest> aCompleteBipartiteGraph() {
    return haveConnectedCommunities(30, edgesWhere(30, (u, v) -> u < 10 && v >= 10));
  }

  @TestFactory
  Stream<DynamicTest> theScaleOfTheWeightsChangesNothing() {
    db.load(12, edgesWhere(12, (u, v) -> u / 6 == v / 6 || v == u + 6));
    return forEachDetector(
        detector -> {
          Map<String, Object> keys =
              Map.of("detector", detector, "relationshipWeightProperty", "w");
          List<List<Long>> results = new ArrayList<>();
          for (Number scale : List.<Number>of(1L, 1e-300, 1e300, Long.MAX_VALUE / 4)) {
            db.rows(
                "MATCH (a)-[r]->(b) SET r.w = $0 * CASE b.id - a.id WHEN 6 THEN 1 ELSE 4 END",
                scale);
            if (detector.equals("significance")) {
              db.error(MEMBERS, keys).contains("significance", "weight");
            } else {
              results.add(db.rows(MEMBERS, keys).stream().map(row -> row.get(1).asLong()).toList());
            }
          }
          results.forEach(areGroupsOf(6));
        });
  }

  @TestFactory
  Stream<DynamicTest> weightsOfEveryScaleCanMeetInOneGraph() {
    db.load(18, edgesWhere(18, (u, v) -> u / 6 == v / 6));
    db.rows("MATCH (a)-[r]->() SET r.w = [1e-300, 1, 1e300][a.id / 6]");
    return forEachDetector(
            detector -> {
              Map<String, Object> keys =
                  Map.of("detector", detector, "relationshipWeightProperty", "w");
              List<Record> members = db.rows(MEMBERS, keys);
              assertThat(members.subList(12, 18).stream().map(row -> row.get(1)).distinct())
                  .as("the communities of the heaviest clique")
                  .hasSize(1);
              if (detector.equals("louvain")) {
                areGroupsOf(6).accept(members.stream().map(row -> row.get(1).asLong()).toList());
              }
              for (Record one : members) {
                assertThat(one.get(2).asDouble()).isBetween(0.0, 1.0);
                assertThat(members)
                    .filteredOn(other -> other.get(1).equals(one.get(1)))
                    .allMatch(other -> other.get(0).asInt() / 6 == one.get(0).asInt() / 6);
              }
              assertThat(db.one("CALL edgeboost.stats($0)", keys).get("modularity").asDouble())
                  .isBetween(-0.5, 1.0);
            })
        .filter(test -> !test.getDisplayName().equals("significance"));
  }

  @Test
  void parallelWeightsThatOverflowAreRefused() {
    db.load(2, Collections.nCopies(2, List.of(0, 1, 1e308)));

    db.error("CALL edgeboost.run({relationshipWeightProperty: 'w'})").contains("add up to more");
  }

  @Test
  void sparseNodeIdsGiveTheSameResultAsDenseOnes() {
    List<List<Integer>> edges = edgesWhere(30, (u, v) -> (u * v + u) % 7 < 2);
    db.load(30, edges);
    List<List<Object>> dense = db.streamed("");
    db.clear();
    db.load(3000, edges.stream().map(e -> List.of(100 * e.get(0), 100 * e.get(1))).toList());
    db.rows("MATCH (n) WHERE n.id % 100 > 0 DELETE n");
    db.rows("MATCH (n) SET n.id = n.id / 100");
    db.rows("CALL edgeboost.run()");

    assertThat(db.written()).isEqualTo(dense);
  }
}
