package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Links and results on graphs whose relationships join different labels. */
class TwoSidedTest {
  private static final String LINKS =
      """
      CALL edgeboost.links.stream(%s) YIELD source, target, capped
      RETURN source.name AS a, target.name AS b, capped ORDER BY a, b""";

  /** Three segments of eight customers, who buy among their own twelve products. */
  private static Client shop() {
    Client db = Client.empty();
    db.rows("UNWIND range(0, 35) AS i CREATE (:Product {id: 100 + i, segment: i / 12})");
    db.rows(
        """
        UNWIND range(0, 23) AS i CREATE (c:Customer {id: i, segment: i / 8})
        WITH c MATCH (p:Product)
        WHERE (p.segment = c.segment AND (p.id + c.id) % 4 > 0) OR p.id = 100 + c.id * 5 % 36
        CREATE (c)-[:BOUGHT]->(p)""");
    return db;
  }

  @Test
  void theMissingPurchaseIsTheOnlyLinkWhateverLabelsAreShared() {
    Client db = Client.with("bipartite-links-same-side");
    List<List<Object>> purchase = List.of(List.of("c0", "p0", false), List.of("p0", "c0", false));
    assertThat(db.table(LINKS.formatted("{}"))).isEqualTo(purchase);
    assertThat(db.rows(LINKS.formatted("{linkPredictor: 'jaccard'}"))).hasSize(26);
    assertThat(db.table(LINKS.formatted("{resultLabels: 'Customer'}")))
        .isEqualTo(purchase.subList(0, 1));

    db.rows("MATCH (n) SET n:Entity WITH n WHERE n.name = 'c0' SET n:New");
    assertThat(db.table(LINKS.formatted("{}"))).isEqualTo(purchase);

    db.rows("MATCH (a {name: 'c1'}), (b {name: 'c2'}) CREATE (a)-[:KNOWS]->(b)");
    assertThat(db.table(LINKS.formatted("{}"))).isEqualTo(purchase);
  }

  @Test
  void labelsThatNoRelationshipJoinsAreNotOffered() {
    Client db = Client.with("bipartite-links-same-side");
    db.rows(
        "MATCH (p {name: 'p1'}) CREATE (p)-[:BY]->(:Brand {name: 'b'})-[:IN]->(:Land {name: 'l'})");
    assertThat(db.table(LINKS.formatted("{}")).stream().map(row -> row.get(0) + "-" + row.get(1)))
        .containsExactly("b-p0", "b-p2", "c0-p0", "p0-b", "p0-c0", "p2-b");
  }

  @Test
  void aRunWritesPairsAndCountsOnlyTheResultLabels() {
    Client db = shop();
    String keys = "{resultLabels: ['Customer'], topK: 3}";
    Record summary = db.one("CALL edgeboost.run(%s)".formatted(keys));

    assertThat(summary.get("nodeCount").asInt()).isEqualTo(24);
    assertThat(summary.get("communityCount").asInt()).isEqualTo(3);
    assertThat(summary.get("communityDistribution").get("max").asInt()).isEqualTo(8);
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(48);
    assertThat(db.written()).hasSize(24).isEqualTo(db.streamed("{resultLabels: 'Customer'}"));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(keys));
    assertThat(db.number("MATCH (:Product)-[r:CO_COMMUNITY]-() RETURN count(r)")).isZero();
    assertThat(
            db.number(
                "MATCH (c:Customer) RETURN min(COUNT { (c)-[:CO_COMMUNITY]-({segment: c.segment}) })"))
        .isGreaterThanOrEqualTo(3);
    assertThat(
            db.table(
                "CALL edgeboost.memberships.stream({resultLabels: 'Customer'}) YIELD node RETURN DISTINCT labels(node)"))
        .containsExactly(List.of(List.of("Customer")));
  }

  @Test
  void theSizeKeysCountOnlyThem() {
    Client db = shop();
    String sizes =
        "CALL edgeboost.stream({resultLabels: 'Customer', %s}) YIELD communityId"
            + " WITH communityId, count(*) AS size RETURN size ORDER BY size";
    assertThat(db.table(sizes.formatted("maxCommunitySize: 8")))
        .hasSize(3)
        .containsOnly(List.of(8L));
    assertThat(db.table(sizes.formatted("minCommunitySize: 9"))).isEmpty();
    assertThat(db.table(sizes.formatted("communityCount: 24"))).hasSize(24);
    db.error(sizes.formatted("communityCount: 25")).contains("from 1 to 24");
  }

  @Test
  void aNightlyJobStoresATreeOfThemAndARerunChangesNothing() {
    Client db = shop();
    String job =
        """
        CALL edgeboost.write({resultLabels: 'Customer', writeProperty: 'c', seedProperty: 'c',
          warmStart: true, writeCommunityLabel: 'Topic'})""";
    db.rows(job);
    assertThat(db.writtenTree()).isEqualTo(db.streamedTree("{resultLabels: 'Customer'}"));
    assertThat(db.number("MATCH (p:Product) WHERE p.c IS NOT NULL OR (p)-->() RETURN count(p)"))
        .isZero();
    List<List<Object>> once = db.dump();
    db.rows(job);
    assertThat(db.dump()).isEqualTo(once);
  }

  @Test
  void aSelectionWithoutRelationshipsIsLoggedWithTheWayOut() {
    Client db = shop();
    db.rows(
        "CALL edgeboost.stats({nodeLabels: 'Customer', jobId: 'one side', logProgress: false})");
    Client.await(() -> db.server().log().contains("[one side]"));
    assertThat(db.server().log())
        .containsPattern("one side.*no relationship among the 24 nodes.*`resultLabels`");
  }

  @Test
  void anUnknownLabelIsRefused() {
    shop()
        .error("CALL edgeboost.stream({resultLabels: 'Custmer'})")
        .contains("`resultLabels`", "Did you mean 'Customer'?");
  }
}
