package org.edgeboost.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The scripts of cypher/ on graphs other than the club. */
class TourTest {
  private static final String COMMUNITIES =
      "MATCH (m:Member WHERE m.edgeboostCommunity IS NOT NULL) RETURN m.id, m.edgeboostCommunity, m.edgeboostConfidence ORDER BY m.id";

  @TempDir static Path imports;
  private static Embedded server;

  @BeforeAll
  static void start() {
    server =
        Embedded.builder()
            .procedures(Plugin.classes())
            .procedures(List.of(TourSettings.class))
            .withGds()
            .setting("server.directories.import", imports.toString())
            .start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void empty() {
    server.query("MATCH (n) DETACH DELETE n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{detector: 'leiden', communityCount: 3, firstCommunityId: 100, minCommunitySize: 2}",
        "{includeIntermediateCommunities: true, writeProperty: 'c', randomSeed: 7}",
        "{minCommunitySize: 3, mergeSmallCommunities: true}"
      })
  void everyStepKeepsToTheDemosResult(String config) {
    Options options = Options.of(Map.of("edges", "cypher/village.csv", "config", config));
    assertTourKeepsToTheDemo(options, 250);
  }

  @Test
  void theStepsUseFeaturesAndOneOfTwoSides() throws IOException {
    StringBuilder edges = new StringBuilder("user,item,weight\n");
    StringBuilder nodes = new StringBuilder("name,taste\n");
    for (int user = 0; user < 30; user++) {
      nodes.append("user %d,\"[%d, 1]\"\n".formatted(user, user / 10));
      for (int step : new int[] {0, 1, 3}) {
        edges.append("%d,%d,%d\n".formatted(user, user / 10 * 10 + (user + step) % 10, 1 + step));
      }
    }
    Options options =
        Options.of(
            Map.of(
                "edges", Files.writeString(imports.resolve("bought.csv"), edges).toString(),
                "nodes", Files.writeString(imports.resolve("tastes.csv"), nodes).toString(),
                "config",
                    "{featureProperties: 'taste', featureWeight: 0.3, resultLabels: ['Left']}"));

    assertThat(assertTourKeepsToTheDemo(options, 90))
        .hasSize(30)
        .allMatch(one -> one.node().startsWith("user "));
  }

  @Test
  void theDemoTakesTypesAndKnownGroupsFromItsFiles() throws IOException {
    String edges =
        "from,to,type,weight\na,b,,1\nc,d,MAIL,2\ne,f,,1\nb,c,SPAM,50\nd,g,SAME,\ne,f,OTHER,\n";
    Options options =
        Options.of(
            Map.of(
                "edges", Files.writeString(imports.resolve("typed.csv"), edges).toString(),
                "nodes",
                    Files.writeString(imports.resolve("teams.csv"), "name,team\na,=red\nc,blue\n")
                        .toString(),
                "config",
                    "{knownProperty: 'team', mustLinkTypes: 'SAME', cannotLinkTypes: 'OTHER', relationshipTypeWeights: {SPAM: 0}}"));
    Input.of(options, note -> assertThat(note).doesNotContain("not read"))
        .loadInto(server, new Progress(System.err, Duration.ofHours(1)));
    Record summary =
        server
            .query(
                "CALL edgeboost.run($c)", Map.of("c", options.configuration().ofRun(true, false)))
            .get(0);
    List<Assignment> result = StoredResult.read(server, summary.get("configuration")).assignments();
    ResultFile.write(imports.resolve("out.csv"), result);

    assertThat(Report.of("", 3, 0, result)).contains("4 communities", "Known group \"blue\":");
    assertThat(Files.readAllLines(imports.resolve("out.csv")))
        .map(line -> line.replaceAll(",.*,", " ").replace("\"", ""))
        .containsExactly(
            "node knownGroup", "c blue", "d blue", "g blue", "a '=red", "b '=red", "e ", "f ");

    Tour.prepare(server, options.configuration(), true);
    assertThat(server.query("RETURN tour.settings().relationshipTypes").get(0).get(0).asList())
        .containsExactlyInAnyOrder("KNOWS", "MAIL", "SPAM");
    assertThat(server.query(Tour.step("2-colour.cypher")))
        .anyMatch(row -> !row.get(1).isNull() && row.get(1).asRelationship().hasType("MAIL"));
    assertThat(server.query(Tour.step("5b-explain.cypher"))).isNotEmpty();
  }

  /** Runs the demo's call and then the steps, and returns what the terminal would show. */
  private static List<Assignment> assertTourKeepsToTheDemo(Options options, int edgeCount) {
    Input input = Input.of(options, note -> {});
    input.loadInto(server, new Progress(System.err, Duration.ofHours(1)));
    Record summary =
        server
            .query("CALL edgeboost.run($c)", Map.of("c", options.configuration().ofRun(true, true)))
            .get(0);
    List<Assignment> terminal =
        StoredResult.read(server, summary.get("configuration")).assignments();
    Tour.prepare(server, options.configuration(), true);

    assertThat(server.query("MATCH (other:!Member) RETURN other")).isEmpty();

    // Step 7 needs factions, and step 9 removes the result.
    for (String step : Tour.steps().stream().filter(name -> name.matches("[1-68].*")).toList()) {
      server.query(Tour.step(step));

      assertThat(server.query(COMMUNITIES))
          .as(step)
          .map(
              row ->
                  new Assignment(row.get(0).asString(), row.get(1).asLong(), row.get(2).asDouble()))
          .containsExactlyInAnyOrderElementsOf(terminal);
    }
    assertThat(server.query(Tour.step("5-least-certain.cypher")))
        .hasSize(5)
        .allSatisfy(
            row ->
                assertThat(row.get("memberships").asList())
                    .contains(
                        List.of(row.get("community").asLong(), row.get("confidence").asDouble())));
    Record least = server.query(Tour.step("5-least-certain.cypher")).get(0);
    assertThat(server.query(Tour.step("5b-explain.cypher")).get(0).values())
        .startsWith(least.get("member"), least.get("community"));
    assertThat(server.query("MATCH (a)-[:LIKELY_KNOWS]->(b) WHERE NOT (a)-[:KNOWS]-(b) RETURN a"))
        .hasSize(10);
    assertThat(server.query("CALL edgeboost.stats()").get(0).get("relationshipCount").asLong())
        .isEqualTo(edgeCount);
    server.query(Tour.text("9-clean-up.cypher"));
    assertThat(
            server.query(
                "MATCH (m:Member)-[r]-() RETURN DISTINCT [l IN labels(m) WHERE NOT l IN ['Left', 'Right']] + type(r)"))
        .map(row -> row.get(0).asList())
        .containsExactly(List.of("Member", "KNOWS"));
    assertThat(server.query("MATCH (m) UNWIND keys(m) AS key RETURN DISTINCT key"))
        .noneMatch(row -> row.get(0).asString().startsWith("edgeboost"));
    return terminal;
  }

  @Test
  void loadsWeightsAsFloatsAndNothingButMembers() throws IOException {
    byte[] file =
        (Files.readString(sample("load-weighted.csv")) + "Ben,Ada,1\n,,\n").getBytes(UTF_8);

    load(file);

    assertThat(load(file))
        .containsExactly(
            List.of("Ada", "Ben", 3.5), List.of("Ada", "Cy", 1.0), List.of("Ben", "Cy", 3.0));
    assertThat(server.query("MATCH (other:!Member) RETURN other")).isEmpty();
  }

  @Test
  void onAnyServerTheStepsUseTheWeightsThatWereLoaded() throws IOException {
    load(Files.readAllBytes(Path.of("cypher/village.csv")));
    String modularity = "CALL edgeboost.stats($keys) YIELD modularity RETURN round(modularity, 2)";
    Map<String, Object> weighted = Map.of("keys", Map.of("relationshipWeightProperty", "weight"));

    assertThat(server.query(Tour.text("1-run.cypher")).get(0).get("modularity"))
        .isEqualTo(server.query(modularity, weighted).get(0).get(0))
        .isNotEqualTo(server.query(modularity, Map.of("keys", Map.of())).get(0).get(0));
  }

  @Test
  void aFriendCountsOnceWhereEachFriendshipIsStoredBothWays() {
    KarateClub.load(server.driver());
    Record once = server.query(Tour.text("6-links.cypher")).get(0);
    server.query("MATCH (a)-[:KNOWS]->(b) CREATE (b)-[:KNOWS]->(a)");

    Record first = server.query(Tour.text("6-links.cypher")).get(0);

    assertThat(first.get("pair")).isEqualTo(once.get("pair"));
    assertThat(first.get("commonFriends").asInt()).isEqualTo(once.get("commonFriends").asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "2-colour.cypher, Run step 1",
    "4-co-community.cypher, Run step 1",
    "5-least-certain.cypher, Run step 1",
    "5b-explain.cypher, Run step 1",
    "7-compare.cypher, No member has a faction"
  })
  void aStepSaysWhatItLacks(String step, String advice) throws IOException {
    load(Files.readAllBytes(Path.of("cypher/edges.csv")));
    server.query(Tour.text("1-run.cypher"));
    server.query(Tour.text("9-clean-up.cypher"));

    assertThat(server.query(Tour.text(step)))
        .singleElement()
        .matches(row -> row.get(0).asString().contains(advice));
    assertThat(server.query("MATCH (m:ShortName) RETURN m")).isEmpty();
  }

  @Test
  void theRedLinksAreTheTenLikeliestOfAllAndStep6ListsTheFirst() throws IOException {
    load(Files.readAllBytes(Path.of("cypher/village.csv")));
    String best =
        " RETURN DISTINCT round(probability, 6) AS p, id(source) + id(target) ORDER BY p DESC";
    String all =
        "CALL edgeboost.links.stream({relationshipWeightProperty: 'weight', topK: 108}) YIELD source, target, probability";
    List<Record> likeliest = server.query(all + best + " LIMIT 10");

    server.query(Tour.text("6b-draw-links.cypher"));

    assertThat(
            server.query(
                "MATCH (source)-[r:LIKELY_KNOWS]->(target) WITH *, r.probability AS probability"
                    + best))
        .hasSize(10)
        .containsExactlyInAnyOrderElementsOf(likeliest);
    assertThat(server.query(Tour.text("6-links.cypher")).get(0).get("probability").asDouble())
        .isCloseTo(likeliest.get(0).get("p").asDouble(), within(0.0051));
  }

  @Test
  void theComparisonRunsAfterOneThatWasStopped() {
    KarateClub.load(server.driver());
    server.query("CALL gds.graph.project('edgeboost-tour', '*', '*')");

    assertThat(server.query(Tour.text("7-compare.cypher").replace("range(1, 20)", "range(1, 2)")))
        .map(row -> row.get("method").asString())
        .containsExactly("edgeboost", "gds.louvain");
    assertThat(server.query("CALL gds.graph.list()")).isEmpty();
  }

  @Test
  void theMapDrawsEachGroupOnceAndTheChosenInTheirMembersColours() throws IOException {
    load(Files.readAllBytes(Path.of("cypher/village.csv")));
    for (String step : List.of("1-run.cypher", "2-colour.cypher", "8-map.cypher")) {
      server.query(Tour.text(step));
    }

    List<Record> map = server.query(Tour.text("8-map.cypher"));

    Map<String, List<Object>> members = new HashMap<>();
    server
        .query(
            "MATCH (m:Member)-[:IN_COMMUNITY*]->(c) WITH m, c ORDER BY m.id RETURN elementId(c), collect(m.id)")
        .forEach(row -> members.put(row.get(0).asString(), row.get(1).asList()));
    assertThat(map)
        .map(row -> members.get(row.get("circle").asNode().elementId()))
        .containsExactlyInAnyOrderElementsOf(Set.copyOf(members.values()));
    for (Record row : map) {
      List<Object> part = members.get(row.get("circle").asNode().elementId());
      Value link = row.get("link");
      assertThat(link.isNull() ? null : members.get(link.asRelationship().endNodeElementId()))
          .isEqualTo(
              members.values().stream()
                  .filter(whole -> whole.size() > part.size() && whole.containsAll(part))
                  .min(Comparator.comparing(List::size))
                  .orElse(null));
    }
    assertThat(
            server.query(
                """
                MATCH (m:Member)-[:IN_COMMUNITY*]->(c {chosen: true})
                WHERE any(label IN labels(c) WHERE label STARTS WITH 'Community' AND label IN labels(m))
                RETURN m"""))
        .hasSize(108);
  }

  @Test
  void loadsAHeaderInCapitals() throws IOException {
    assertThat(load(Files.readAllBytes(sample("load-capital-header.csv"))))
        .containsExactly(Arrays.asList("Ada", "Ben", null), Arrays.asList("Ben", "Cy", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target/Al,Bo/René,Ben/Renè,Cy | line 3 is not UTF-8
          source;target/Al;Bo                  | The header must be source,target
          source,target/Al,Bo/Cy,              | line 3 lacks its source or target
          SOURCE,TARGET,WEIGHT/Al,Bo,1/Bo,Cy,x | line 3 needs a weight
          source,target,weight/Al,Bo,-1        | line 2 needs a weight
          """)
  void aBrokenFileLoadsNothing(String text, String message) {
    assertThatThrownBy(() -> load(text.replace('/', '\n').getBytes("windows-1252")))
        .hasMessageContaining(message);
    assertThat(server.query("MATCH (n) RETURN n")).isEmpty();
  }

  private static Path sample(String name) {
    return Path.of("src/test/resources/files", name);
  }

  private static List<List<Object>> load(byte[] file) throws IOException {
    Files.write(imports.resolve("edges.csv"), file);
    server.query(Tour.text("load-edge-list.cypher"));
    return server
        .query("MATCH (a)-[k:KNOWS]->(b) RETURN [a.id, b.id, k.weight] AS edge ORDER BY edge")
        .stream()
        .map(row -> row.get(0).asList())
        .toList();
  }
}
