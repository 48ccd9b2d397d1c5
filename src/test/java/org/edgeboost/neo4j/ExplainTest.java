package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.edgeboost.neo4j.Trials.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The procedure. Its arithmetic is held to the definition in the library's own test. */
class ExplainTest {
  private static final String EXPLAIN = "CALL edgeboost.explain.stream($0)";
  private static final String OF_NEW =
      """
      MATCH (new {name: 'new'}) CALL edgeboost.explain.stream($0, {sourceNodes: new})
      YIELD suggested, suggestedSupport, evidence, capped RETURN *""";
  private static final Map<String, Object> BY_RING = Map.of("communityProperty", "ring");

  private Client db;

  private void accounts() {
    db = Client.empty();
    db.rows(
        """
        CREATE (new:Account {name: 'new'}), (ann:Account {name: 'ann', ring: 'A'}),
          (bob:Account {name: 'bob', ring: 'B'}), (:Account {name: 'lone', ring: 'A'}),
          (new)-[:USES]->(:Device {name: 'phone'})<-[:USES]-(ann), (new)<-[:PAYS]-(bob)""");
  }

  @Test
  void aRowSaysWhereANodeBelongsAndWhy() {
    accounts();
    // In units of the voice of Bob, whose degree is 1.
    double throughPhone = Math.sqrt(11.0 / 12) / 2;
    double forBob = 1 / (1 + throughPhone);

    Map<String, Record> rows = new HashMap<>();
    db.rows(EXPLAIN, BY_RING).forEach(row -> rows.put(row.get("node").get("name").asString(), row));

    assertThat(rows).containsOnlyKeys("new", "ann", "bob", "lone", "phone");
    Record row = rows.get("new");
    assertThat(row.get("community").isNull()).isTrue();
    assertThat(row.get("suggested").asString()).isEqualTo("B");
    assertThat(row.get("suggestedSupport").asDouble()).isCloseTo(forBob, within(1e-12));
    assertThat(row.get("margin").asDouble()).isCloseTo(-forBob, within(1e-12));
    assertThat(row.get("shares").asList(share -> share.get("community").asString()))
        .containsExactly("B", "A");
    assertThat(row.get("evidence").asList(ExplainTest::words)).containsExactly("bob B PAYS null");
    assertThat(rows.get("ann").get("evidence").asList()).isEmpty();
    assertThat(rows.get("bob").get("evidence").asList()).isEmpty();
    assertThat(rows.get("lone").values().subList(2, 8).stream().map(Value::asObject))
        .containsExactly("A", 0.0, null, 0.0, 0.0, List.of());

    Record weighed =
        db.one(
            OF_NEW,
            Map.of("communityProperty", "ring", "relationshipTypeWeights", Map.of("PAYS", 0.1)));
    assertThat(weighed.get("evidence").asList(ExplainTest::words))
        .containsExactly("ann A USES phone");
    assertThat(weighed.get("evidence").get(0).get("share").asDouble())
        .isCloseTo(throughPhone / (throughPhone + 0.1), within(1e-12));
  }

  private static String words(Value reason) {
    Value via = reason.get("via");
    return String.join(
        " ",
        reason.get("member").get("name").asString(),
        reason.get("community").asString(),
        reason.get("type").asString(),
        via.isNull() ? "null" : via.get("name").asString());
  }

  @Test
  void aFullMemberOfThreeCirclesShowsAllThree() {
    db = Client.with("shared-member-gets-one-membership");
    db.rows("CALL edgeboost.run()");

    Record row =
        db.one(
            """
            CALL edgeboost.explain.stream() YIELD node, shares WHERE node.i = 80
            RETURN [one IN shares | one.community] AS communities, [one IN shares | one.share] AS parts,
              COLLECT { MATCH (p:Person) WHERE p.i < 60 RETURN DISTINCT p.edgeboostCommunity } AS circles""");

    assertThat(row.get("communities").asList())
        .hasSize(3)
        .hasSameElementsAs(row.get("circles").asList());
    assertThat(row.get("parts").asList(Value::asDouble))
        .allSatisfy(share -> assertThat(share).isBetween(0.28, 0.39));
  }

  @Test
  void readingAroundSourcesGivesTheRowsOfTheWholeGraph() {
    db = Client.empty();
    Trials.run(
        6,
        random -> {
          loadMixed(random);
          for (int call = 0; call < 8; call++) {
            Map<String, Object> keys = keys(random);
            List<Record> whole = db.rows(EXPLAIN, keys);
            assertThat(whole).anyMatch(row -> !row.get("evidence").isEmpty());
            keys.put("sourceNodes", whole.stream().map(row -> row.get("nodeId")).toList());
            assertThat(db.rows(EXPLAIN, keys)).as("%s", keys).isEqualTo(whole);
          }
        });
  }

  /** Two labels and types, loops, parallel relationships, weights of 0, and gaps in the values. */
  private void loadMixed(Random random) {
    db.clear();
    List<List<Object>> edges = new ArrayList<>();
    for (int i = 0; i < 110; i++) {
      edges.add(
          List.of(
              random.nextInt(30),
              random.nextInt(1 + random.nextInt(30)),
              random.nextInt(20) / 7.0));
    }
    db.load(30, edges);
    db.rows("MATCH (n:Node) SET n.c = [null, 'a', null, 1, 2][n.id % 5]");
    db.rows("MATCH (n:Node) WHERE n.id % 7 > 0 SET n:Most");
    db.rows("MATCH (a)-[r]->(b) WHERE (a.id + b.id) % 3 = 0 CREATE (b)-[:ALSO {w: r.w + 1}]->(a)");
  }

  private static Map<String, Object> keys(Random random) {
    Map<String, Object> keys = new HashMap<>(Map.of("communityProperty", "c"));
    keys.put("nodeLabels", pick(random, null, "Most"));
    boolean allTypes = random.nextInt(3) > 0;
    keys.put("relationshipTypes", allTypes ? null : "LINK");
    keys.put("relationshipWeightProperty", pick(random, null, "w", "*"));
    keys.put(
        "relationshipTypeWeights",
        pick(random, null, Map.of("LINK", 0.3), allTypes ? Map.of("ALSO", 0) : null));
    keys.put("maxDegree", pick(random, null, 6, 9));
    keys.put("topK", pick(random, null, 2));
    return keys;
  }

  @Test
  void aHubIsReadInPartAndStillCountsByItsSize() {
    accounts();
    db.rows(
        """
        MATCH (new {name: 'new'}) CREATE (new)-[:FROM]->(ip:Address)
        FOREACH (i IN range(1, 3999) | CREATE (:Account {ring: 'crowd'})-[:FROM]->(ip))""");
    Record whole =
        db.one(
            EXPLAIN + " YIELD node, suggestedSupport, capped WHERE node.name = 'new' RETURN *",
            BY_RING);
    Record local = db.one(OF_NEW, BY_RING);

    assertThat(whole.get("capped").asBoolean()).isFalse();
    assertThat(local.get("capped").asBoolean()).isTrue();
    assertThat(local.get("suggestedSupport").asDouble())
        .isCloseTo(whole.get("suggestedSupport").asDouble(), within(1e-4));
    String estimate =
        """
        MATCH (new {name: 'new'}) CALL edgeboost.explain.stream.estimate($0, {sourceNodes: new})
        YIELD relationshipCount RETURN relationshipCount""";
    assertThat(db.number(estimate, BY_RING)).isEqualTo(3 + 2 + 1000);
    assertThat(db.number(estimate, Map.of("communityProperty", "ring", "maxDegree", 3000)))
        .isEqualTo(2 + 2);
  }

  @Test
  void manyParallelRelationshipsMakeNoHub() {
    accounts();
    Record before = db.one(OF_NEW, BY_RING);
    db.rows(
        """
        MATCH (new {name: 'new'}), (bob {name: 'bob'})
        FOREACH (i IN range(1, 3000) | CREATE (bob)-[:PAYS]->(new))""");

    assertThat(db.one(OF_NEW, Map.of("communityProperty", "ring", "maxDegree", 2)).get("evidence"))
        .isEqualTo(before.get("evidence"));
  }

  @Test
  void aSupernodeThatIsJudgedFromASampleCapsTheRow() {
    accounts();
    db.rows("MATCH (bob {name: 'bob'}) FOREACH (i IN range(1, 2000) | CREATE (bob)-[:PAYS]->())");

    assertThat(
            db.one(OF_NEW, Map.of("communityProperty", "ring", "maxDegree", 1500))
                .get("capped")
                .asBoolean())
        .isTrue();
    assertThat(
            db.one(OF_NEW, Map.of("communityProperty", "ring", "maxDegree", 50))
                .get("capped")
                .asBoolean())
        .isFalse();
  }

  @Test
  void nothingBeyondTwoStepsIsRead() {
    accounts();
    db.rows("MATCH ()-[r]->() SET r.w = 1");
    db.rows("MATCH (ann {name: 'ann'}) CREATE (ann)-[:PAYS {w: 'unreadable'}]->({ring: 0.5})");
    Map<String, Object> keys =
        Map.of("communityProperty", "ring", "relationshipWeightProperty", "w");

    assertThat(db.one(OF_NEW, keys).get("suggested").asString()).isEqualTo("B");
    db.error(EXPLAIN, keys).contains("'unreadable'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CO_COMMUNITY", "PAIRED"})
  void ourPairsAndTreeAreNeverEvidenceAndListsOfIdsCountByTheLast(String type) {
    db = Client.karate();
    String shown = " YIELD nodeId, community, support, suggested, shares RETURN *";
    String write = "CALL edgeboost.write({writeProperty: 'edgeboostCommunity'}, $0)";
    db.rows(write, Map.of());
    List<Record> plain = db.rows(EXPLAIN + shown, Map.of());
    List<Value> all = plain.stream().map(row -> row.get("nodeId")).toList();

    db.rows(
        write,
        Map.of(
            "writeRelationshipType",
            type,
            "writeCommunityLabel",
            "Topic",
            "includeIntermediateCommunities",
            true));

    for (Object types : List.of("*", List.of("KNOWS", type))) {
      for (Object sources : Arrays.asList(null, all)) {
        assertThat(
                db.rows(
                    "CALL edgeboost.explain.stream({relationshipTypes: $0, sourceNodes: $1})"
                        + shown,
                    types,
                    sources))
            .isEqualTo(plain);
      }
    }
    assertThat(
            db.number(
                """
                MATCH ()-[r]->() WHERE type(r) = $0 WITH collect(r) AS pairs
                CALL edgeboost.explain.stream({relationships: pairs}) YIELD support
                RETURN count(CASE WHEN support > 0 THEN 1 END)""",
                type))
        .isZero();
  }

  @Test
  void sourcesAreNodesOrIdsAndFilterAListedGraph() {
    accounts();
    String names =
        """
        MATCH (new {name: 'new'}), (ann {name: 'ann'})
        CALL edgeboost.explain.stream({communityProperty: 'ring', %s}) YIELD node, suggested
        RETURN node.name AS name, suggested ORDER BY name""";

    assertThat(db.table(names.formatted("sourceNodes: [new, null, id(ann), new]")))
        .containsExactly(Arrays.asList("ann", null), List.of("new", "B"));
    assertThat(db.table(names.formatted("sourceNodes: []"))).isEmpty();
    assertThat(
            db.table(
                names.formatted(
                    "sourceNodes: id(new), relationships: [{source: ann, target: new}]")))
        .containsExactly(List.of("new", "A"));
    db.error(names.formatted("sourceNodes: new, nodeLabels: 'Device'"))
        .contains("not in the graph");
    db.error(names.formatted("sourceNodes: new, nodes: [ann]")).contains("not in the graph");
    db.error(names.formatted("sourceNodes: 987654321")).contains("987654321", "not in the graph");
    db.error(names.formatted("sourceNodes: ['new']")).contains("nodes or their ids", "'new'");
  }

  @Test
  void placingOneNodeDoesNotChangeTheRowOfTheNext() {
    db = Client.empty();
    db.load(4, List.of(List.of(0, 1), List.of(1, 2), List.of(2, 3)));
    db.rows("MATCH (n {id: 0}) SET n.ring = 'A'");

    db.rows(
        """
        MATCH (n:Node) WHERE n.id > 0 WITH collect(n) AS new
        CALL edgeboost.explain.stream({communityProperty: 'ring', sourceNodes: new})
        YIELD node, suggested SET node.ring = suggested""");

    assertThat(db.one("MATCH (n) WITH n ORDER BY n.id RETURN collect(n.ring)").get(0).asList())
        .containsExactly("A", "A", "A");
  }

  @Test
  void whatCannotBeJudgedIsRefusedByName() {
    accounts();
    db.error(EXPLAIN, Map.of("communityProperty", "rimg")).contains("Did you mean 'ring'?");
    db.error(OF_NEW, Map.of("communityProperty", "rimg")).contains("Did you mean 'ring'?");
    db.error(EXPLAIN, Map.of("gamma", 2)).contains("would ignore `gamma`");
    db.error("CALL edgeboost.run($0)", BY_RING).contains("call edgeboost.explain.stream");
    for (Object value : List.of(0.5, true, List.of("A", "B"))) {
      db.rows("MATCH (bob {name: 'bob'}) SET bob.ring = $0", value);
      db.error(EXPLAIN, BY_RING).contains("'ring' of node", "a string or an integer");
      db.error(OF_NEW, BY_RING).contains("'ring' of node", "a string or an integer");
    }
  }

  @Test
  void theEstimateCountsTheGraphOrTakesItsSize() {
    accounts();
    String estimate =
        "CALL edgeboost.explain.stream.estimate($0) YIELD nodeCount, relationshipCount, bytesMax";
    Record counted = db.one(estimate, BY_RING);
    Record large =
        db.one(estimate, Map.of("nodeCount", 1_000_000, "relationshipCount", 10_000_000));

    assertThat(counted.get("nodeCount").asLong()).isEqualTo(5);
    assertThat(counted.get("relationshipCount").asLong()).isEqualTo(3);
    assertThat(large.get("bytesMax").asLong()).isBetween(400L << 20, 1L << 30);
  }

  @Test
  void aCallCanBeTerminated() {
    db = Client.empty();
    db.rows(
        """
        CREATE (ip) FOREACH (i IN range(1, 20000) | CREATE (:Account {ring: i})-[:FROM]->(ip))""");
    CompletableFuture<List<Record>> call =
        db.inBackground(
            """
            CALL edgeboost.explain.stream({communityProperty: 'ring', sourceNodes: COLLECT { MATCH (a:Account) RETURN a }})
            YIELD margin RETURN min(margin)""");
    Client.await(
        () -> db.rows("CALL edgeboost.listProgress()").toString().contains(":: explaining"));

    db.terminateCalls();

    Client.errorOf(() -> Client.outcome(call)).contains("terminated");
    Client.await(() -> db.rows("CALL edgeboost.listProgress()").isEmpty());
  }
}
