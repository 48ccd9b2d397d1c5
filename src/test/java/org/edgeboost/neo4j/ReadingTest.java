package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

class ReadingTest {
  private static final String STREAM =
      " CALL edgeboost.stream(graph) YIELD node, communityId, confidence"
          + " RETURN node.id AS id, communityId, confidence ORDER BY id";
  private static final String SIZE =
      " CALL edgeboost.stats(graph) YIELD nodeCount, relationshipCount"
          + " RETURN nodeCount, relationshipCount";
  private static final String WEIGHTED = "{relationshipWeightProperty: 'w'}";

  private final Client db = Client.karate();

  private List<Object> size(String withGraph) {
    return db.table(withGraph + SIZE).get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WITH {nodeLabels: 'Member', relationshipTypes: ['KNOWS']} AS graph",
        "WITH {NODELABELS: ['Member', 'Member', 'Senior'], relationshiptypes: 'KNOWS'} AS graph",
        "MATCH (o:Other) WITH {nodeLabels: o.names, relationshipTypes: 'KNOWS'} AS graph",
        "MATCH (n:Member) WITH {nodes: collect(n), relationshipTypes: 'KNOWS'} AS graph",
        "MATCH ()-[r:KNOWS]-(:Member) WHERE NOT startNode(r):Other"
            + " WITH {relationships: collect(r) + [null]} AS graph",
        "MATCH (a:Member)-[:KNOWS]-(b:Member)"
            + " WITH {relationships: collect({source: b, Target: a})} AS graph"
      })
  void theResultDoesNotDependOnHowTheGraphIsGiven(String withGraph) {
    List<List<Object>> whole = db.streamed("");
    db.rows(
        """
        MATCH (a:Member {id: 1}), (b:Member {id: 34}) SET a:Senior
        CREATE (a)-[:DISLIKES]->(b), (:Other {names: ['Member']})-[:KNOWS]->(a)""");

    assertThat(db.table(withGraph + STREAM)).hasSize(34).isEqualTo(whole);
  }

  @Test
  void orderDirectionParallelsAndSelfLoopsChangeNothing() {
    List<List<Object>> before = db.streamed("");
    db.rows(
        """
        MATCH (a)-[r:KNOWS]->(b) DELETE r WITH a, b ORDER BY (a.id * 31 + b.id * 17) % 13
        CREATE (b)-[:KNOWS]->(a)
        WITH a, b WHERE b.id % 3 = 0 CREATE (a)-[:KNOWS]->(b), (b)-[:KNOWS]->(b)""");

    assertThat(db.streamed("")).isEqualTo(before);
    assertThat(size("WITH {} AS graph")).containsExactly(34L, 78L);
  }

  @Test
  void concurrencyChangesNothingButTheSeedDoes() {
    assertThat(db.streamed("{concurrency: 1}"))
        .isEqualTo(db.streamed("{concurrency: 4}"))
        .isEqualTo(db.streamed("{concurrency: 9999999999}"))
        .isNotEqualTo(db.streamed("{randomSeed: -7}"));
  }

  @Test
  void typesAloneKeepEveryNode() {
    db.rows("MATCH (a {id: 1}), (b {id: 34}) CREATE (a)-[:DISLIKES]->(b)");

    assertThat(size("WITH {relationshipTypes: 'DISLIKES'} AS graph")).containsExactly(34L, 1L);
    assertThat(size("WITH {relationshipTypes: ['DISLIKES', 'KNOWS']} AS graph"))
        .containsExactly(34L, 79L);
  }

  @Test
  void nodesAloneGiveTheirSubgraphAndAreAddedToRelationships() {
    assertThat(
            size(
                "MATCH (n) WHERE n.id <= 4 WITH {nodes: collect(n) + collect(n) + [null]} AS graph"))
        .containsExactly(4L, 6L);
    assertThat(
            size(
                "MATCH ({id: 1})-[r]-({id: 2}), (a {id: 3})"
                    + " WITH {relationships: [r], nodes: [a]} AS graph"))
        .containsExactly(3L, 1L);
  }

  @Test
  void aMapWithANullEndGivesOnlyItsOtherEnd() {
    assertThat(size("MATCH (a {id: 1}) WITH {relationships: [{source: a, target: null}]} AS graph"))
        .containsExactly(1L, 0L);
  }

  @Test
  void deletedItemsOfAListArePassedOver() {
    assertThat(
            size(
                """
                MATCH (a)-[r]->(b)
                WITH collect(r) AS all, collect({source: a, target: b}) AS maps, collect(a) AS nodes
                MATCH (gone {id: 1}) DETACH DELETE gone
                WITH {relationships: all + maps, nodes: nodes} AS graph"""))
        .containsExactly(33L, 62L);
  }

  @Test
  void ourOwnRelationshipsAreReadOnlyWhereTheyAreNamed() {
    List<List<Object>> before = db.streamed("");
    long pairs =
        db.one("CALL edgeboost.run({writeRelationshipType: 'NEAR'})")
            .get("relationshipsWritten")
            .asLong();

    assertThat(db.streamed("")).isEqualTo(before);
    assertThat(db.streamed("{nodeLabels: 'Member'}")).isEqualTo(before);
    assertThat(db.table("MATCH ()-[r]->() WITH {relationships: collect(r)} AS graph" + STREAM))
        .isEqualTo(before);
    assertThat(size("WITH {relationshipTypes: 'NEAR'} AS graph").get(1)).isEqualTo(pairs);
    assertThat(size("MATCH ()-[r:NEAR]->() WITH {relationships: collect(r)} AS graph").get(1))
        .isEqualTo(pairs);
    assertThat(size("WITH {relationshipTypes: ['*', 'NEAR']} AS graph"))
        .isEqualTo(size("WITH {relationshipTypes: ['KNOWS', 'NEAR']} AS graph"))
        .isNotEqualTo(List.of(34L, 78L));
  }

  @Test
  void parallelWeightsAreSummedAndARepeatedRelationshipCountsOnce() {
    db.rows("MATCH (a)-[r]->(b) SET r.w = 2 + 2 * ((a.id + b.id) % 5)");
    List<List<Object>> weighted = db.streamed(WEIGHTED);
    db.rows(
        "MATCH (a)-[r]->(b) WHERE a.id % 2 = 0 SET r.w = r.w - 1.0 CREATE (b)-[:KNOWS {w: 1}]->(a)");

    assertThat(db.streamed(WEIGHTED)).isEqualTo(weighted).isNotEqualTo(db.streamed(""));
    assertThat(
            db.table(
                "MATCH (a)-[r]-(b) WHERE a.id < b.id OR a.id > 30 WITH {relationships: collect(r),"
                    + " relationshipWeightProperty: 'w'} AS graph"
                    + STREAM))
        .isEqualTo(weighted);
    assertThat(
            db.table(
                "MATCH (a)-[r]->(b) WITH {relationships: collect({source: a, target: b, weight:"
                    + " r.w})} AS graph"
                    + STREAM))
        .isEqualTo(weighted);
  }

  @Test
  void aWeightOfZeroIsNoEdgeAndAMissingOneTakesTheDefault() {
    db.rows("MATCH ({id: 1})-[r]-() SET r.w = 0");

    assertThat(size("WITH {relationshipWeightProperty: 'w', defaultWeight: 2} AS graph"))
        .containsExactly(34L, 62L);
    db.error("CALL edgeboost.run(" + WEIGHTED + ")")
        .contains("'w'", "'KNOWS'", "elementId", "is missing", "`defaultWeight`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-1 | is -1,",
        "0.0 / 0.0 | is NaN,",
        "1.0 / 0.0 | is Infinity,",
        "'3' | is '3',",
        "[1, 2] | is [1, 2],",
        "true | is true,",
        "date() | is a date or time,"
      })
  void aBadWeightIsNamedAndNothingIsWritten(String value, String shown) {
    db.rows("MATCH ()-[r]->() SET r.w = 1");
    Record bad =
        db.one("MATCH ({id: 5})-[r]-({id: 7}) SET r.w = " + value + " RETURN elementId(r)");

    db.error("CALL edgeboost.run(" + WEIGHTED + ")").contains("'w'", bad.get(0).asString(), shown);
    assertThat(db.written()).isEmpty();
  }

  @Test
  void aCallSeesTheUncommittedChangesOfItsTransaction() {
    try (Session session = db.session();
        Transaction transaction = session.beginTransaction()) {
      transaction.run("MATCH (n {id: 12}) DETACH DELETE n CREATE (:Fresh)-[:MET]->(:Fresh)");

      for (Map.Entry<String, Long> keys :
          Map.of("{}", 35L, "{nodeLabels: 'Fresh', relationshipTypes: 'MET'}", 2L).entrySet()) {
        Record size = transaction.run("WITH " + keys.getKey() + " AS graph" + SIZE).single();
        assertThat(size.get(0).asLong()).isEqualTo(keys.getValue());
      }
    }
  }
}
