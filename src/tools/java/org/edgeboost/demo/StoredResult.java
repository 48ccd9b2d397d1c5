package org.edgeboost.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.server.Server;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * What edgeboost.run has stored on the members.
 *
 * @param sizesByLevel the communities' sizes, largest first. Empty unless levels were asked for.
 * @param leftOut the members without a community, as under minCommunitySize
 */
record StoredResult(List<Assignment> assignments, List<List<Long>> sizesByLevel, int leftOut) {
  /** Reads the properties that a run's summary names in its configuration. */
  static StoredResult read(Server server, Value configuration) {
    List<Record> rows =
        server.query(
            """
            MATCH (member:Member)
            RETURN toString(member.id), member[$community], member[$confidence],
              toString(member[$knownGroup])
            ORDER BY size(toString(member.id)), member.id
            """,
            Map.of(
                "community", configuration.get(Keys.WRITE_PROPERTY.name()),
                "confidence", configuration.get(Keys.CONFIDENCE_PROPERTY.name()),
                "knownGroup", configuration.get(Keys.KNOWN_GROUP_PROPERTY.name())));
    List<Assignment> assignments = new ArrayList<>();
    List<Map<Long, Long>> levels = new ArrayList<>();
    for (Record row : rows) {
      if (row.get(1).isNull() || row.get(2).isNull()) {
        continue;
      }
      // With levels, the property is a list that ends in the community.
      boolean listed = row.get(1).asObject() instanceof List;
      List<Long> ids = listed ? row.get(1).asList(Value::asLong) : List.of(row.get(1).asLong());
      assignments.add(
          new Assignment(
              row.get(0).asString(),
              ids.get(ids.size() - 1),
              row.get(2).asDouble(),
              row.get(3).isNull() ? null : row.get(3).asString()));
      for (int level = 0; listed && level < ids.size(); level++) {
        if (level == levels.size()) {
          levels.add(new HashMap<>());
        }
        levels.get(level).merge(ids.get(level), 1L, Long::sum);
      }
    }
    assignments.sort(Comparator.comparingLong(Assignment::community));
    return new StoredResult(
        assignments,
        levels.stream()
            .map(sizes -> sizes.values().stream().sorted(Comparator.reverseOrder()).toList())
            .toList(),
        rows.size() - assignments.size());
  }
}
