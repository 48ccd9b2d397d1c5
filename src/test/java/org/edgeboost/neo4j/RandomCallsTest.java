package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.neo4j.Trials.pick;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.detect.Detectors;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.ProcedureKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;
import org.neo4j.driver.exceptions.Neo4jException;

@Timeout(value = 30, unit = TimeUnit.MINUTES)
class RandomCallsTest {
  /** Puts one of the graph's own values, which no parameter can carry, under a key. */
  private static final String WITH_ENTITY =
      """
      MATCH p = (n {id: 1})-[r:KNOWS]->({id: 2})
      WITH [n, r, p, [n, null], [r, r], [p], [{source: n, target: n, weight: r}], {a: n}][$0] AS x
      CALL edgeboost.stats({%s: x}) YIELD nodeCount RETURN nodeCount""";

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 9)) {
      case 0 ->
          pick(random, 0L, 1L, 2L, 5L, -1L, 10_001L, 1L << 31, Long.MAX_VALUE, Long.MIN_VALUE);
      case 1 -> pick(random, 0.0, -0.0, 0.5, 1.0, 3.0, 1e-300, 1e300, 0x1p63, Double.MIN_VALUE);
      case 2 -> pick(random, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, null);
      case 3 -> random.nextBoolean();
      case 4 -> pick(random, "Member", "KNOWS", "id", "*", "leiden", "CPM", "threshold", "auto");
      case 5 -> pick(random, "", " ", "%s%n", "`", "\0", "a\nb", "İ🙂", "x".repeat(20_000));
      case 6 ->
          pick(
              random,
              LocalDate.EPOCH,
              ZonedDateTime.parse("2020-01-01T00:00Z"),
              Values.point(7203, 1, 2),
              Values.isoDuration(1, 2, 3, 4),
              new byte[] {1, 2});
      case 7 -> Stream.generate(() -> value(random, depth - 1)).limit(random.nextInt(3)).toList();
      default -> {
        Map<String, Object> map = new HashMap<>();
        map.put(pick(random, "source", "target", "label", "type"), value(random, depth - 1));
        yield map;
      }
    };
  }

  private static String key(Random random) {
    String name = Keys.all().get(random.nextInt(Keys.all().size())).name();
    return pick(random, name, name, name, name.toUpperCase(Locale.ROOT), name.substring(1));
  }

  private static Map<String, Object> keys(Random random, ProcedureKind operation) {
    Map<String, Object> keys = new HashMap<>();
    if (operation == ProcedureKind.WRITE || operation == ProcedureKind.MUTATE) {
      keys.put(operation == ProcedureKind.WRITE ? "writeProperty" : "mutateProperty", "c");
    }
    if (operation == ProcedureKind.LINKS_WRITE) {
      keys.put("writeRelationshipType", "LIKELY");
    }
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      keys.put(key(random), value(random, 2));
    }
    return keys;
  }

  private static void assertIsOurs(String message) {
    assertThat(message).containsPattern("`|'|edgeboost\\.").doesNotContain("java.", "[L", "[B");
    assertThat(message).hasSizeLessThan(1500).matches("(?s).*[.?]");
  }

  @Test
  void anyValueUnderAnyKeyGivesSettingsOrOneOfOurMessages() {
    AtomicInteger accepted = new AtomicInteger();
    Trials.run(
        20_000,
        random -> {
          ProcedureKind operation = pick(random, ProcedureKind.values());
          Map<String, Object> keys = keys(random, operation);
          try {
            new Configuration(operation, random.nextBoolean(), Map.of(), keys);
            accepted.incrementAndGet();
          } catch (IllegalArgumentException refusal) {
            assertThat(refusal).isExactlyInstanceOf(IllegalArgumentException.class).hasNoCause();
            assertIsOurs(refusal.getMessage());
          }
        });
    assertThat(accepted).hasValueGreaterThan(500);
  }

  @Test
  void anyValueUnderAnyKeyOverBoltGivesRowsOrOneOfOurMessages() {
    Client db = Client.karate();
    AtomicInteger accepted = new AtomicInteger();
    Trials.run(
        300,
        random -> {
          ProcedureKind operation =
              pick(random, ProcedureKind.IN_NEO4J.toArray(ProcedureKind[]::new));
          Map<String, Object> keys = keys(random, operation);
          try {
            if (random.nextInt(10) == 0) {
              String key = pick(random, "nodes", "relationships", "nodeLabels", "gamma");
              db.rows(WITH_ENTITY.formatted(key), random.nextInt(8));
            } else {
              db.rows("CALL " + operation.procedure() + "($0)", keys);
            }
            accepted.incrementAndGet();
          } catch (Neo4jException error) {
            String[] parts = error.getMessage().split("java.lang.IllegalArgumentException: ", 2);
            assertThat(parts).as("%s %s: %s", operation, keys, error.getMessage()).hasSize(2);
            assertIsOurs(parts[1]);
          }
          // What a call writes, such as ids under `id`, must not change what the next one meets.
          if (keys.containsValue("id") && operation.writesToDatabase()) {
            Client.karate();
          }
        });
    assertThat(accepted).hasValueGreaterThan(10);
  }

  @Test
  void onAnyGraphEachNodeComesOnceWeightsAreSharesAndARerunChangesNothing() {
    Trials.run(
        25,
        random -> {
          Client db = Client.empty();
          int nodeCount = 1 + random.nextInt(pick(random, 4, 12, 60));
          List<List<?>> edges = new ArrayList<>();
          for (int i = random.nextInt(4 * nodeCount); i >= 0; i--) {
            Object weight = pick(random, 0, 1, 1, 2, 0.1, random.nextDouble(), 1e-9, 1e12);
            edges.add(List.of(random.nextInt(nodeCount), random.nextInt(nodeCount), weight));
          }
          db.load(nodeCount, edges);
          checkInvariants(db, nodeCount, method(random), 1 + random.nextInt(12));
        });
  }

  private static Map<String, Object> method(Random random) {
    String detector = Detectors.all().get(random.nextInt(Detectors.all().size())).name();
    Map<String, Object> keys = new HashMap<>();
    keys.put("detector", detector);
    keys.put(
        "linkPredictor", pick(random, "jaccard", "adamicAdar", "commonNeighbors", "localPath"));
    keys.put("iterations", pick(random, 1, 2, 7, 20));
    keys.put("imputationRatio", pick(random, null, null, 0.01, 10));
    keys.put("ensembleTolerance", pick(random, null, null, 0.05));
    keys.put("threshold", pick(random, null, null, null, 1e-9, 0.5, 1));
    keys.put("attachStrays", pick(random, null, null, false));
    if (!detector.equals("significance") && random.nextInt(3) == 0) {
      keys.put("featureProperties", "id");
      keys.put("featureWeight", pick(random, null, 1e-300, 1, 100));
    }
    keys.put("randomSeed", random.nextLong());
    if (!detector.equals("significance") && random.nextBoolean()) {
      keys.put("relationshipWeightProperty", "w");
    }
    return keys;
  }

  private static void checkInvariants(
      Client db, int nodeCount, Map<String, Object> keys, int topK) {
    Map<String, Object> output = Map.of("topK", topK, "weightCutoff", topK % 3 / 2.0);
    Record summary = db.one("CALL edgeboost.run($0, $1)", keys, output);
    List<List<Object>> members = db.written();
    List<List<Object>> pairs = db.writtenPairs();

    assertThat(members)
        .extracting(row -> row.get(0))
        .isEqualTo(IntStream.range(0, nodeCount).mapToObj(id -> (long) id).toList());
    assertThat(members.stream().map(row -> row.get(1)).distinct())
        .hasSize(summary.get("communityCount").asInt());
    assertThat(pairs.stream().map(row -> row.subList(0, 2)))
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(topK * nodeCount);
    members.forEach(row -> assertThat((Double) row.get(2)).isBetween(0.0, 1.0));
    pairs.forEach(
        row -> assertThat((Double) row.get(2)).isPositive().isBetween(topK % 3 / 2.0, 1.0));
    assertThat(summary.get("modularity").asDouble()).isBetween(-0.51, 1.0);

    List<List<Object>> once = db.dump();
    Map<String, Object> again = new HashMap<>(output);
    again.putAll(Map.of("concurrency", 1, "writeBatchSize", 5 * topK));
    db.rows("CALL edgeboost.run($0, $1)", keys, again);
    assertThat(db.dump()).isEqualTo(once);
    assertThat(db.rows("CALL edgeboost.memberships.stream($0)", keys)).isNotEmpty();
    keys.remove("attachStrays");
    assertThat(db.rows("CALL edgeboost.thresholds.stream($0)", keys)).isNotEmpty();
  }
}
