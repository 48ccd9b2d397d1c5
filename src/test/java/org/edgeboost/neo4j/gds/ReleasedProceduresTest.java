package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.edgeboost.released.Released;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;

/** Queries that were written for a release still run. It needs GDS for the sake of mutate. */
class ReleasedProceduresTest extends WithGds {
  private static final String OURS = " WHERE name STARTS WITH 'edgeboost.' RETURN *";

  @Test
  void everyProcedureFunctionArgumentAndColumnIsStillThere() {
    SortedSet<String> today = new TreeSet<>();
    for (Record procedure : query("SHOW PROCEDURES YIELD *" + OURS)) {
      String name = procedure.get("name").asString();
      today.add(name + " is a procedure of mode " + procedure.get("mode").asString());
      today.addAll(arguments(procedure));
      for (Value column : procedure.get("returnDescription").values()) {
        today.add(name + " yields " + typed(column));
      }
    }
    for (Record function : query("SHOW FUNCTIONS YIELD *" + OURS)) {
      String name = function.get("name").asString();
      String kind = function.get("aggregating").asBoolean() ? "an aggregation" : "a function";
      today.add(name + " is " + kind + " of type " + function.get("returnDescription").asString());
      today.addAll(arguments(function));
    }
    today.addAll(entries("edgeboost.agreement", "RETURN edgeboost.agreement(1, 1) AS result"));
    today.addAll(entries("edgeboost.stats", "CALL edgeboost.stats()"));
    today.addAll(entries("edgeboost.stats.estimate", "CALL edgeboost.stats.estimate()"));

    Released.assertStillThere("procedures.txt", today);
  }

  @Test
  void newColumnsComeLast() {
    Map<String, List<String>> today = new TreeMap<>();
    for (Record procedure : query("SHOW PROCEDURES YIELD *" + OURS)) {
      today.put(
          procedure.get("name").asString(),
          procedure.get("returnDescription").asList(column -> column.get("name").asString()));
    }
    Released.draft(
        "columns.txt",
        today.keySet().stream()
            .map(name -> name + " | " + String.join(" ", today.get(name)))
            .toList());

    for (String line : Released.lines("columns.txt")) {
      String[] cells = line.split(" \\| ");
      assertThat(today.get(cells[0])).as(cells[0]).startsWith(cells[1].split(" "));
    }
  }

  @Test
  void everyKeyIsStillTakenByEachProcedureThatTookIt() {
    List<String> refused = new ArrayList<>();
    for (String line : Released.lines("keys.txt")) {
      String[] cells = line.split(" \\| ");
      Map<String, Object> keys = row("RETURN " + cells[0]).get(0).asMap();
      for (String procedure : cells[1].split(" ")) {
        try {
          call(procedure, procedure.startsWith("mutate") && !describesAGraph(keys), keys);
        } catch (Neo4jException e) {
          refused.add(procedure + " with " + cells[0] + ": " + e.getMessage());
        }
      }
    }

    assertThat(refused).isEmpty();
  }

  @Test
  void aConfigurationThatAReleaseReturnedCanBePassedBack() {
    for (String line : Released.lines("configurations.txt")) {
      String[] cells = line.split(" \\| ");
      Map<String, Object> returned = row("RETURN " + cells[2]).get(0).asMap();

      Record summary = call(cells[0], cells[1].equals("projection"), returned).get(0);

      Map<String, Object> inForce = new HashMap<>(returned);
      inForce.values().removeIf(value -> value == null);
      assertThat(summary.get("configuration").asMap())
          .as(line)
          .containsKeys(returned.keySet().toArray(String[]::new))
          .containsAllEntriesOf(inForce);
      assertThat(summary.get("communityCount").asInt()).as(line).isPositive();
    }
  }

  /** Adds the one key that write or mutate cannot do without. */
  static List<Record> call(String procedure, boolean projected, Map<String, Object> keys) {
    Map<String, Object> all = new HashMap<>(keys);
    if (procedure.matches("(write|mutate).*")) {
      all.putIfAbsent(procedure.replace(".estimate", "") + "Property", "found");
    }
    if (projected) {
      query("CALL gds.graph.drop('g', false) YIELD graphName RETURN graphName");
      query(
          """
          CALL gds.graph.project('g', ['Person', 'Firm'],
            {KNOWS: {orientation: 'UNDIRECTED', properties: 'w'}}, {nodeProperties: 'id'})""");
    }
    return SERVER.query(
        "CALL edgeboost." + procedure + "($graph, $keys)",
        Map.of("graph", projected ? "g" : Map.of(), "keys", all));
  }

  static boolean describesAGraph(Map<String, Object> keys) {
    return keys.keySet().stream()
        .anyMatch(key -> key.matches(".*(Count|Projection)|nodes|relationships"));
  }

  private static List<String> arguments(Record signature) {
    List<String> lines = new ArrayList<>();
    for (Value argument : signature.get("argumentDescription").values()) {
      Value fallback = argument.get("default");
      lines.add(
          "%s takes as argument %d %s%s"
              .formatted(
                  signature.get("name").asString(),
                  lines.size() + 1,
                  typed(argument),
                  fallback.isNull() ? "" : " = " + fallback.asString()));
    }
    return lines;
  }

  private static String typed(Value field) {
    return field.get("name").asString() + " :: " + field.get("type").asString();
  }

  /** The entries of the columns that are maps, which no signature shows. */
  private static List<String> entries(String name, String cypher) {
    List<String> lines = new ArrayList<>();
    row(cypher)
        .asMap()
        .forEach(
            (column, value) -> {
              if (value instanceof Map<?, ?> map) {
                map.keySet().forEach(key -> lines.add(name + " gives " + column + "." + key));
              }
            });
    return lines;
  }
}
