package org.edgeboost.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.build.Checkout;
import org.edgeboost.build.Maven;
import org.edgeboost.docs.Script;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** From a real server through the job's jar and back, with the scripts of cypher/spark. */
class SparkRoundTripIT {
  private static final String BRISK = "-XX:TieredStopAtLevel=1";

  @TempDir static Path imports;

  private static RealServer server;

  @BeforeAll
  static void start() {
    server =
        RealServer.builder()
            .setting("server.directories.import", imports.toString())
            .setting("db.import.csv.legacy_quote_escaping", "false")
            .start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void clear() {
    server.query("MATCH (node) DETACH DELETE node");
  }

  @Test
  void theJobOnTwoExecutorsAndThePluginStoreTheSameAndReplaceEachOther() throws Exception {
    Network network = Lfr.of(1200, 0.4).generate(1).withMissing(0.4);
    createMembers(IntStream.rangeClosed(0, 1200).mapToObj(i -> 3L * i - 30).toList());
    link(
        IntStream.range(0, network.edgeCount())
            .mapToObj(i -> List.of(network.source(i), network.target(i)))
            .toList());
    server.query("MATCH (a {id: 0}), (b {id: 3}) CREATE (a)-[:CO_COMMUNITY {mine: true}]->(b)");
    List<String> byPlugin =
        storedBy(Map.of("iterations", 20, "randomSeed", 7, "minCommunitySize", 5));
    Map<String, ?> otherKeys = Map.of("iterations", 5, "gamma", 0.5);
    List<String> other = storedBy(otherKeys);
    assertThat(other).isNotEqualTo(byPlugin);

    Path log = imports.resolve("job.log");
    Process job =
        SparkSubmit.of(
                "local-cluster[2,1,600]",
                Map.of(
                    "spark.driver.memory",
                    "1g",
                    "spark.executor.memory",
                    "600m",
                    "spark.driver.extraJavaOptions",
                    BRISK,
                    "spark.executor.extraJavaOptions",
                    BRISK),
                List.of(
                    "edges=" + export(),
                    "outFolder=" + imports.resolve("result"),
                    "format=csv",
                    "iterations=20",
                    "randomSeed=7",
                    "minCommunitySize=5"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(job.waitFor()).as(() -> read(log)).isZero();
    } finally {
      job.destroy();
    }

    assertThat(load()).isEqualTo(Map.of("loaded", 1201L, "notFound", 0L, "notInFile", 0L));
    assertThat(stored())
        .hasSizeGreaterThan(3000)
        .isEqualTo(byPlugin)
        .anyMatch(one -> one.contains("mine"));
    load();
    assertThat(stored()).as("loaded twice").isEqualTo(byPlugin);
    assertThat(storedBy(otherKeys)).isEqualTo(other);
  }

  @Test
  void theOneCommandServesKeysOfTextInAnyOrder() throws IOException {
    // A key is usually unique by a constraint, which an index of the other test would bar.
    server
        .query("SHOW RANGE INDEXES YIELD name")
        .forEach(index -> server.query("DROP INDEX $name", index.asMap()));
    server.query("CREATE CONSTRAINT FOR (member:Member) REQUIRE member.id IS UNIQUE");
    createMembers(List.of("z\\", "o'Neil, \"Jo\"", "Zoë", "7", "007", " a", "gone"));
    link(
        List.of(
            List.of(0, 1),
            List.of(1, 2),
            List.of(2, 0),
            List.of(3, 4),
            List.of(4, 5),
            List.of(5, 3)));
    Path edges = export();
    // A member leaves while the job runs.
    server.query("MATCH (member:Member {id: 'gone'}) DELETE member");
    Map<String, ?> keys = Map.of("gamma", 1, "iterations", 3, "firstCommunityId", 10);
    List<String> byPlugin = storedBy(keys);
    server.query("CALL edgeboost.run({gamma: 100, iterations: 1})");

    Maven.Outcome run =
        Maven.run(
            Checkout.folder(),
            "-Pspark",
            "-Dedges=" + edges,
            "-DoutFolder=" + imports.resolve("result"),
            "-Dformat=csv",
            "-Dgamma=1",
            "-Diterations=3",
            "-DfirstCommunityId=10",
            "-Dspark.driver.memory=1g",
            "-Dspark.driver.extraJavaOptions=" + BRISK);

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output()).contains("7 nodes, 6 edges without weights, 3 communities");
    server.query("CREATE (:Member {id: 'new'})");
    assertThat(load()).isEqualTo(Map.of("loaded", 6L, "notFound", 1L, "notInFile", 1L));
    server.query("MATCH (member:Member {id: 'new'}) DELETE member");
    // The keys fall where the node ids rise, so the two communities have each other's ids.
    List<String> loaded = stored();
    assertThat(loaded)
        .isEqualTo(
            byPlugin.stream()
                .map(
                    one ->
                        one.contains("=10") ? one.replace("=10", "=11") : one.replace("=11", "=10"))
                .toList());

    Files.delete(imports.resolve("result/pairs.csv"));
    assertThatThrownBy(SparkRoundTripIT::load)
        .isInstanceOf(Neo4jException.class)
        .hasMessageContaining("pairs.csv");
    assertThat(stored()).isEqualTo(loaded);
  }

  @Test
  void theJobsJarHasNoSparkAndThePluginsHasNothingOfTheJob() throws IOException {
    try (JarFile job = new JarFile(SparkSubmit.jar().toFile());
        JarFile plugin = new JarFile(System.getProperty("edgeboost.jar"))) {
      assertThat(job.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/edgeboost/spark/EdgeBoostSpark.class", "org/edgeboost/EdgeBoost.class")
          .allMatch(name -> name.startsWith("org/edgeboost/"));
      assertThat(plugin.stream().map(JarEntry::getName))
          .isNotEmpty()
          .noneMatch(name -> name.matches("(?i).*(spark|submit).*"));
    }
  }

  /** Gives out the keys by rising node id, whichever ids Neo4j reuses. */
  private static void createMembers(List<?> keys) {
    server.query("UNWIND $keys AS key CREATE (:Member)", Map.of("keys", keys));
    server.query(
        """
        MATCH (member:Member) WITH member ORDER BY id(member) WITH collect(member) AS members
        UNWIND range(0, size($keys) - 1) AS i WITH members[i] AS member, i SET member.id = $keys[i]""",
        Map.of("keys", keys));
  }

  private static void link(List<List<Integer>> edges) {
    server.query(
        """
        MATCH (member:Member) WITH member ORDER BY id(member) WITH collect(member) AS members
        UNWIND $edges AS edge WITH members[edge[0]] AS a, members[edge[1]] AS b CREATE (a)-[:KNOWS]->(b)""",
        Map.of("edges", edges));
  }

  private static Path export() throws IOException {
    List<Record> rows = Script.run(server, read(Path.of("cypher/spark/export-edges.cypher")));
    Path file = imports.resolve("edges.csv");
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      csv.printRecord(rows.get(0).keys());
      for (Record row : rows) {
        csv.printRecord(row.values().stream().map(cell -> cell.asObject()));
      }
    }
    return file;
  }

  private static Map<String, Object> load() {
    return Script.run(server, read(Path.of("cypher/spark/load-result.cypher"))).get(0).asMap();
  }

  private static List<String> storedBy(Map<String, ?> keys) {
    server.query("CALL edgeboost.run($keys)", Map.of("keys", keys));
    return stored();
  }

  /** Every node and pair, with its direction and all its properties. */
  private static List<String> stored() {
    return server
        .query(
            """
            MATCH (node) RETURN [node.id] AS ends, properties(node) AS properties
            UNION ALL
            MATCH (a)-[pair:CO_COMMUNITY]->(b) RETURN [a.id, b.id] AS ends, properties(pair) AS properties""")
        .stream()
        .map(row -> row.get(0) + " " + new TreeMap<>(row.get(1).asMap()))
        .sorted()
        .toList();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
