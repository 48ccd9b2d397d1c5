package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.RelTypeSupplier;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;

/** Community Edition has no roles, but its kernel enforces any access mode that it is given. */
class PrivilegesTest {
  private static final Role EDITOR = (method, arguments) -> method.equals("allowsTokenCreates");

  private Client db = Client.karate();

  /** Tells which questions of an {@link AccessMode} are answered with no. */
  private interface Role extends BiPredicate<String, Object[]> {}

  private Map<String, Object> as(Role role, String call, Map<String, Object> keys) {
    InvocationHandler denying =
        (proxy, method, arguments) -> {
          // A boosted procedure would run with all privileges.
          if (method.getName().startsWith("shouldBoost")
              || role.test(method.getName(), arguments)) {
            return method.getReturnType() == boolean.class ? false : PermissionState.NOT_GRANTED;
          }
          return method.invoke(AccessMode.Static.FULL, arguments);
        };
    AccessMode mode =
        (AccessMode)
            Proxy.newProxyInstance(
                AccessMode.class.getClassLoader(), new Class<?>[] {AccessMode.class}, denying);
    SecurityContext user =
        new SecurityContext(
            SecurityContext.AUTH_DISABLED.subject(),
            mode,
            ClientConnectionInfo.EMBEDDED_CONNECTION,
            "neo4j");
    try (Transaction transaction =
        db.database().beginTransaction(KernelTransaction.Type.EXPLICIT, user)) {
      List<Map<String, Object>> rows =
          transaction.execute("CALL edgeboost." + call + "($keys)", Map.of("keys", keys)).stream()
              .toList();
      transaction.commit();
      return rows.get(0);
    }
  }

  private void assertRefused(Role role, Map<String, Object> keys, String... words) {
    List<List<Object>> before = db.dump();
    String job = UUID.randomUUID().toString();
    Map<String, Object> named = new HashMap<>(keys);
    named.put("jobId", job);

    assertThatThrownBy(() -> as(role, "run", named))
        .hasMessageContainingAll(words)
        .isInstanceOfSatisfying(
            QueryExecutionException.class,
            error -> assertThat(error.getStatusCode()).endsWith("Security.Forbidden"));
    assertThat(db.server().log()).contains(job).doesNotContain(job + "] edgeboost.run :: reading");
    assertThat(db.dump()).isEqualTo(before);
  }

  /** Makes a first run, so that our names exist, and returns the id of one. */
  private int idAfterARun(String name) {
    db.rows("CALL edgeboost.run()");
    try (Transaction transaction = db.database().beginTx()) {
      return Math.max(Kernel.typeId(transaction, name), Kernel.propertyId(transaction, name));
    }
  }

  @Test
  void aUserWhoMayNotCreateNamesIsRefusedOnlyForNewOnes() {
    db.rows("CALL edgeboost.run({topK: 1})");

    assertRefused(
        EDITOR,
        Map.of("writeProperty", "100%s new", "writeRelationshipType", "NEVER_USED"),
        "CREATE NEW PROPERTY NAME, for '100%s new'",
        "CREATE NEW RELATIONSHIP TYPE, for 'NEVER_USED'");
    as(EDITOR, "run", Map.of());
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(""));
  }

  @Test
  void aUserWhoCannotTraverseTheLinksIsRefusedAWriteOfThem() {
    db.rows("CALL edgeboost.links.write({writeRelationshipType: 'LIKELY'})");
    Role blind = (method, arguments) -> method.matches("allowsTraverse(All)?RelTypes?");

    assertThatThrownBy(() -> as(blind, "links.write", Map.of("writeRelationshipType", "LIKELY")))
        .hasMessageContainingAll("TRAVERSE on the relationships 'LIKELY'", "links.stream");
  }

  @Test
  void aUserWhoCannotTraverseThePairsIsRefusedUnlessNoneAreWritten() {
    Integer type = idAfterARun("CO_COMMUNITY");
    Role blind =
        (method, arguments) ->
            method.equals("allowsTraverseAllRelTypes")
                || (method.equals("allowsTraverseRelType") && type.equals(arguments[0]));

    assertRefused(blind, Map.of(), "TRAVERSE on the relationships 'CO_COMMUNITY'");
    assertThat(as(blind, "run", Map.of("topK", 0))).containsEntry("nodePropertiesWritten", 68L);
  }

  @Test
  void aUserWhoCannotReadTheMarkIsRefusedAWriteAndDoesNotReadThePairs() {
    Integer mark = idAfterARun("writtenBy");
    Role blind =
        (method, arguments) ->
            (method.equals("allowsReadPropertyAllRelTypes") && mark.equals(arguments[0]))
                || (method.equals("allowsReadRelationshipProperty") && mark.equals(arguments[1]));

    assertRefused(blind, Map.of(), "READ {writtenBy} on the relationships 'CO_COMMUNITY'");
    assertThat(as(blind, "stats", Map.of())).containsEntry("relationshipCount", 78L);
  }

  @Test
  void aUserWhoMayNotNameOrSeeOrMakeTheTreeIsRefused() {
    Map<String, Object> keys = Map.of("writeCommunityLabel", "Circle", "topK", 0);
    assertRefused(EDITOR, keys, "CREATE NEW NODE LABEL, for 'Circle'");

    db.rows("CALL edgeboost.run($0)", keys);
    Set<String> denied =
        Set.of(
            "allowsTraverseNode",
            "allowsReadNodeProperty",
            "allowsCreateNode",
            "allowsCreateRelationship");

    assertRefused(
        (method, arguments) -> denied.contains(method),
        keys,
        "TRAVERSE on the nodes 'Circle'",
        "READ {writtenBy} on the nodes 'Circle'",
        "CREATE on the nodes 'Circle'",
        "CREATE on the relationships 'IN_COMMUNITY'");
    assertThat(as(EDITOR, "run", keys)).containsEntry("nodeCount", 34L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7})
  void aWriteLeavesTheCommunitiesOfHiddenMembersAlone(int batchSize) {
    db.clear();
    db.rows("UNWIND range(0, 9) AS i CREATE (:Own {i: i}), (:Hidden {i: i + 10})");
    db.rows("MATCH (a), (b) WHERE a.i < b.i AND a.i / 5 = b.i / 5 CREATE (a)-[:L]->(b)");
    Map<String, Object> keys =
        new HashMap<>(
            Map.of("writeProperty", "c", "seedProperty", "c", "writeCommunityLabel", "Topic"));
    db.rows("CALL edgeboost.write($0)", keys);
    db.rows("MATCH ({i: 10})-[:IN_COMMUNITY]->(t) CREATE (:Summary)-[:OF]->(t)");
    // One community is left with a hidden member alone, and one with a hidden report.
    db.rows("MATCH ({i: 0})-[:IN_COMMUNITY]->(t) CREATE (:Hidden)-[:ABOUT]->(t)");
    db.rows("MATCH (n {i: 5}) REMOVE n:Own SET n:Hidden");
    db.rows("MATCH (n:Own) REMOVE n.c WITH n MATCH (n)-[r:L]-() DELETE r");
    String others =
        "MATCH (n:Hidden)-[:IN_COMMUNITY]->(t:Topic) RETURN n.i, elementId(t), properties(t) ORDER BY n.i";
    List<List<Object>> before = db.table(others);
    keys.putAll(Map.of("nodeLabels", "Own", "writeBatchSize", batchSize, "firstCommunityId", 100));

    as(blindTo("Hidden"), "write", keys);

    assertThat(as(blindTo("Hidden"), "stats", Map.of())).containsEntry("nodeCount", 9L + 1);
    assertThat(db.table(others)).hasSize(11).isEqualTo(before);
    assertThat(db.table("MATCH (:Hidden)-[:ABOUT]->(t) RETURN labels(t)"))
        .containsExactly(List.of(List.of()));
    assertThat(db.number("MATCH (t:Topic) RETURN count(t)")).isEqualTo(9 + 3);
  }

  @Test
  void aUserWhoMayNotCreateNamesCanWriteTheFirstTreeInBatches() {
    // The shared server may know the journal's name already.
    try (Embedded fresh = Embedded.builder().procedures(Plugin.classes()).start()) {
      db = new Client(fresh);
      KarateClub.load(fresh.driver());
      db.rows("CALL edgeboost.run({writeCommunityLabel: 'Topic', communityCount: 5})");

      as(EDITOR, "run", Map.of("writeCommunityLabel", "Topic", "writeBatchSize", 50));

      assertThat(db.writtenTree()).isEqualTo(db.streamedTree("{}"));
    }
  }

  private Role blindTo(String label) {
    int hidden;
    try (Transaction transaction = db.database().beginTx()) {
      hidden = Kernel.labelId(transaction, label);
    }
    return (method, arguments) ->
        switch (method) {
          case "allowsTraverseAllLabels", "allowsTraverseAllNodesWithLabel" -> true;
          case "allowsTraverseNode" ->
              Arrays.stream((int[]) arguments[0]).anyMatch(id -> id == hidden);
          default -> false;
        };
  }

  @Test
  void aUserWhoMayNotMakeThePairsIsToldOfAllThatIsLacking() {
    db.rows("CALL edgeboost.run()");
    Role reader =
        (method, arguments) ->
            method.equals("allowsCreateRelationship")
                || (method.equals("allowsSetProperty") && arguments[0] instanceof RelTypeSupplier);

    assertRefused(reader, Map.of(), "CREATE on the relationships", "SET PROPERTY {weight}");
  }
}
