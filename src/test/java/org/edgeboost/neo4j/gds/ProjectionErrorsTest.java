package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.AdminAccessMode;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

class ProjectionErrorsTest extends WithGds {
  @Test
  void anUnknownNameOffersTheNearest() {
    query("CALL gds.graph.project('people', 'Person', 'KNOWS')");
    query("CALL gds.graph.project('firms', 'Firm', 'PAYS')");

    refusal("CALL edgeboost.stats('peple')").contains("no projection 'peple'", "people");
  }

  @Test
  void anUnknownNameInAnEmptyCatalogSaysHowToGoOn() {
    refusal("CALL edgeboost.stats('g')").contains("'g'", "gds.graph.project", "nodeLabels");
  }

  @ParameterizedTest
  @CsvSource({
    "nodeLabels, person, Person",
    "relationshipTypes, KNOW, KNOWS",
    "relationshipWeightProperty, ww, w",
    "seedProperty, idd, id"
  })
  void aNameThatWasNotProjectedOffersTheNearest(String key, String wrong, String right) {
    query(
        """
        CALL gds.graph.project('g', ['Person', 'Firm'], ['KNOWS', 'PAYS'],
          {nodeProperties: 'id', relationshipProperties: 'w'})""");

    refusal("CALL edgeboost.stats('g', {%s: '%s'})".formatted(key, wrong))
        .contains("The projection 'g' has no", "'" + wrong + "'")
        .containsPattern("['`]" + right + "['`]");
  }

  @Test
  void aProjectionOfEverythingCannotBeFiltered() {
    query("CALL gds.graph.project('g', '*', '*')");

    refusal("CALL edgeboost.stats('g', {relationshipTypes: ['KNOWS']})")
        .contains("'KNOWS'", "Project it again by name");
  }

  @ParameterizedTest
  @CsvSource({"null, missing (NaN)", "-1.5, -1.5", "1.0 / 0.0, Infinity"})
  void aBadWeightIsNamedWithItsRelationshipAndNothingIsWritten(String weight, String shown) {
    Record ends =
        row(
            """
            MATCH (a {id: 58}), (b {id: 59}) CREATE (a)-[:PAYS {w: %s}]->(b)
            RETURN toString(id(a)) AS a, toString(id(b)) AS b"""
                .formatted(weight));
    project("UNDIRECTED");

    refusal("CALL edgeboost.write('g', {writeProperty: 'c', relationshipWeightProperty: 'w'})")
        .contains("'w'", "PAYS", shown, ends.get("a").asString(), ends.get("b").asString());
    assertThat(value("MATCH (n) RETURN count(n.c)")).isEqualTo(0L);
    assertThat(result("g", merge(WEIGHTED, Map.of("nodeLabels", "Person"))).get(0)).hasSize(PEOPLE);
  }

  @Test
  void anOutputTypeThatLeavesNothingToReadIsRefused() {
    query("CALL gds.graph.project('g', 'Person', 'KNOWS')");

    refusal("CALL edgeboost.run('g', {writeRelationshipType: 'KNOWS'})")
        .contains("no relationship type left to read", "'KNOWS'");
    assertThat(value("MATCH (n) RETURN count(n.edgeboostCommunity)")).isEqualTo(0L);
  }

  @Test
  void listsOfNodesDoNotCombineWithAProjection() {
    project("NATURAL");

    refusal("CALL edgeboost.stats('g', {nodes: []})").contains("nodes", "projection");
  }

  /** A user without projections, in a role that Community Edition lacks. */
  private static final class Administrator extends SecurityContext {
    Administrator(AccessMode mode) {
      super(AuthSubject.AUTH_DISABLED, mode, ClientConnectionInfo.EMBEDDED_CONNECTION, "neo4j");
    }

    @Override
    public Set<String> roles() {
      return Set.of("admin");
    }

    @Override
    public SecurityContext withMode(AccessMode mode) {
      return new Administrator(mode);
    }

    @Override
    public SecurityContext withMode(AdminAccessMode mode) {
      return this;
    }
  }

  private static long asAdministrator(String cypher) {
    SecurityContext user = new Administrator(AccessMode.Static.FULL);
    try (Transaction transaction =
        ((GraphDatabaseAPI) SERVER.database())
            .beginTransaction(KernelTransaction.Type.EXPLICIT, user)) {
      return transaction.execute(cypher).stream().count();
    }
  }

  @Test
  void aUserReachesOnlyTheirOwnProjections() {
    project("NATURAL");
    query("CALL gds.graph.project('secret', 'Firm', 'PAYS')");
    SERVER.query(
        "CREATE OR REPLACE USER ada SET PASSWORD $password CHANGE NOT REQUIRED",
        Map.of("password", PASSWORD));

    try (Driver driver = SERVER.connect("ada", PASSWORD);
        Session ada = driver.session()) {
      ada.run("CALL gds.graph.project('g', 'Person', 'KNOWS')").consume();
      try {
        assertThatThrownBy(() -> ada.run("CALL gds.louvain.stats('secret')").consume())
            .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> ada.run("CALL edgeboost.stats('secret')").consume())
            .hasMessageContaining("no projection 'secret'");
        assertThatThrownBy(() -> ada.run("CALL edgeboost.stats.estimate('secrte')").consume())
            .hasMessageContaining("no projection 'secrte'")
            .hasMessageNotContaining("secret");
        assertThat(ada.run("CALL edgeboost.stream('g')").list()).hasSize(PEOPLE);
        assertThat(query("CALL edgeboost.stream('g')")).hasSize(NODES);
        assertThat(asAdministrator("CALL edgeboost.stream('secret')")).isPositive();
        assertThatThrownBy(() -> asAdministrator("CALL edgeboost.stream('g')"))
            .hasMessageContaining("Several other users have a projection 'g'. Call as its owner");
      } finally {
        ada.run("CALL gds.graph.drop('g')").consume();
      }
    }
  }

  @Test
  void aProjectionOfAnotherDatabaseIsOutOfReach() {
    project("NATURAL");

    // Community Edition has one database, but two servers in one JVM share GDS's catalog.
    try (Embedded other =
        Embedded.builder()
            .procedures(Plugin.classes())
            .password(PASSWORD)
            .setting("initial.dbms.default_database", "other")
            .start()) {
      assertThatThrownBy(() -> other.query("CALL edgeboost.stats('g')"))
          .hasMessageContainingAll("no projection 'g' on the database 'other'", "none of yours");
    }
    assertThat(query("CALL edgeboost.stream('g')")).hasSize(NODES);
  }
}
