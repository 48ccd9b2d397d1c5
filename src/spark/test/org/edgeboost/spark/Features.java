package org.edgeboost.spark;

import java.sql.Timestamp;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.NodeFeatures;

/** Features that go with the groups of a {@link Network}. Some nodes have no row, some no age. */
final class Features {
  private static final List<String> NAMES =
      List.of("vector", "age", "town", "tags", "seen", "wait");

  private Features() {}

  private static boolean hasRow(int node) {
    return node % 11 != 0;
  }

  private static Row row(int node) {
    int group = node / 20;
    return Sessions.row(
        Network.id(node),
        new float[] {group % 5 + node % 3 / 8f, group / 5, node % 7 / 16f},
        node % 13 == 0 ? null : 3 * group + node % 4,
        "town " + node / 50,
        new String[] {"club " + group, "team " + node / 30},
        new Timestamp(86_400_000L * group + node),
        Duration.ofMinutes(group),
        Sessions.row(1.0 * group, 180.0 - node % 2 * 359.9));
  }

  /** By falling id. */
  static Dataset<Row> frame(int nodeCount) {
    return Sessions.frame(
        "node long, vector array<float>, age int, town string, tags array<string>, seen timestamp,"
            + " wait interval day to second, at struct<latitude: double, longitude: double>",
        IntStream.range(0, nodeCount)
            .map(i -> nodeCount - 1 - i)
            .filter(Features::hasRow)
            .mapToObj(Features::row)
            .toList());
  }

  private static NodeFeatures.Builder withNames(int nodeCount, List<String> names) {
    NodeFeatures.Builder features = NodeFeatures.builder(nodeCount);
    for (String name : names) {
      features.add(name, node -> hasRow(node) ? row(node).get(1 + NAMES.indexOf(name)) : null);
    }
    return features;
  }

  static NodeFeatures forLibrary(int nodeCount, List<String> names) {
    return withNames(nodeCount, names).build();
  }

  static NodeFeatures forLibrary(int nodeCount) {
    NodeFeatures.Builder features = withNames(nodeCount, NAMES);
    features.add(
        "at",
        node ->
            hasRow(node) ? NodeFeatures.place((int) (node / 20), 180.0 - node % 2 * 359.9) : null);
    return features.build();
  }
}
