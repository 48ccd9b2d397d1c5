package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.edgeboost.bench.data.Lfr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.storageengine.api.TransactionIdStore;

/** A job that runs every night on a graph that changes. */
class RerunTest {
  private static final String NIGHTLY = "{seedProperty: 'edgeboostCommunity', warmStart: true}";

  private static Client noisy() {
    Client db = Client.empty();
    db.load(Lfr.of(300, 0.55).generate(1));
    return db;
  }

  @Test
  void aWarmStartMovesFewerNodesThanAColdOne() {
    Client db = noisy();
    db.rows("CALL edgeboost.run(" + NIGHTLY + ")");
    db.rows("MATCH (n) WHERE n.id < 3 DETACH DELETE n");
    db.rows("MATCH (a {id: 10}), (b {id: 11}) CREATE (a)-[:LINK]->(:Node {id: 300})-[:LINK]->(b)");
    String moved =
        """
        CALL edgeboost.stream({seedProperty: 'edgeboostCommunity', warmStart: $0, randomSeed: 7})
        YIELD node, communityId WHERE node.edgeboostCommunity <> communityId RETURN count(*)""";

    assertThat(db.number(moved, true)).isLessThan(db.number(moved, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{writeCommunityLabel: 'Topic', includeIntermediateCommunities: true}",
        "{writeCommunityLabel: 'Topic', writeBatchSize: 500}"
      })
  void onAnUnchangedGraphNothingIsCommitted(String keys) {
    Client db = noisy();
    String run = "CALL edgeboost.run(" + NIGHTLY + ", " + keys + ")";
    TransactionIdStore log =
        db.database().getDependencyResolver().resolveDependency(TransactionIdStore.class);
    long empty = log.getLastCommittedTransactionId();
    db.rows(run);
    long written = log.getLastCommittedTransactionId();

    Record summary = db.one(run);

    assertThat(log.getLastCommittedTransactionId()).isEqualTo(written).isGreaterThan(empty);
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(600);
  }

  @Test
  void thePairsOfAWarmStartAreThoseThatItWrites() {
    Client db = noisy();
    db.rows("CALL edgeboost.run({randomSeed: 3})");
    String keys = NIGHTLY + ", {minCommunitySize: 15}";
    List<List<Object>> pairs = db.streamedPairs(keys);

    db.rows("CALL edgeboost.run(" + keys + ")");

    assertThat(db.writtenPairs()).isNotEmpty().isEqualTo(pairs);
  }

  @Test
  void tenantsThatAreClusteredApartShareNoIds() {
    Client db = Client.with("scoped-run-shares-ids");
    String ofTenant =
        """
        MATCH (n:Entity {tenant: $0}) WITH collect(n) AS own
        CALL edgeboost.run({nodes: own}, $1) YIELD communityCount RETURN communityCount""";
    String tenantsOfIds =
        "MATCH (n:Entity) WITH n.edgeboostCommunity AS id, count(DISTINCT n.tenant) AS tenants RETURN count(id), max(tenants)";
    db.rows("CALL edgeboost.run()");
    db.rows("MATCH (a:Entity)-[r:RELATED]->(b) WHERE a.i < 3 <= b.i DELETE r");

    db.rows(ofTenant, "a", Map.of("seedProperty", "edgeboostCommunity", "firstCommunityId", 100));
    assertThat(db.table(tenantsOfIds)).containsExactly(List.of(5L, 1L));

    db.rows(ofTenant, "b", Map.of("firstCommunityId", 200));
    assertThat(db.table(tenantsOfIds)).containsExactly(List.of(5L, 1L));
    assertThat(db.table("MATCH (n {tenant: 'b'}) RETURN DISTINCT n.edgeboostCommunity"))
        .containsExactlyInAnyOrder(List.of(200L), List.of(201L));
  }

  @Test
  void aRetiredIdDoesNotReturn() {
    Client db = Client.with("retired-id-given-to-strangers");
    String write =
        "CALL edgeboost.write({writeProperty: 'c', seedProperty: 'c', firstCommunityId: $0})";
    db.rows(write, 0);
    db.rows("MATCH (a:Account {c: 2}) DETACH DELETE a");
    db.rows("UNWIND range(100, 104) AS i CREATE (:Account {i: i})");
    db.rows("MATCH (a:Account), (b:Account) WHERE 100 <= a.i < b.i CREATE (a)-[:PAID]->(b)");

    db.rows(write, 3);

    assertThat(db.table("MATCH (a:Account) RETURN DISTINCT a.c AS id, a.i >= 100 ORDER BY id"))
        .containsExactly(List.of(0L, false), List.of(1L, false), List.of(3L, true));
  }
}
