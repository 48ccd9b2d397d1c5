package org.edgeboost.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.runtime.Workspace;

class GraphAggregationTest {
  @Property(tries = 300, seed = "1")
  void rowsHoldTheSumsBetweenGroups(
      @ForAll @IntRange(min = 3, max = 40) int size,
      @ForAll @IntRange(min = 1, max = 40) int groupCount,
      @ForAll boolean weighted,
      @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(4 * size), weighted, random);
    check(graph, Partition.of(random.ints(size, 0, groupCount).toArray()));
  }

  @Property(tries = 30, seed = "2")
  void longRowsMergeAlike(
      @ForAll @IntRange(min = 40, max = 700) int size,
      @ForAll @IntRange(min = 1, max = 700) int groupCount,
      @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, size * size / 3, true, random);
    check(graph, Partition.of(random.ints(size, 0, groupCount).toArray()));
  }

  private static void check(Graph graph, Partition groups) {
    Map<Integer, Map<Integer, Double>> rows = plainRows(graph, groups);
    Graph merged = GraphAggregation.of(graph, groups, Workspace.NONE, 1, Monitor.NONE);
    assertThat(merged.nodeCount()).isEqualTo(groups.communityCount());
    rows.forEach(
        (group, row) -> {
          assertThat(merged.degree(group)).isEqualTo(row.size());
          int entry = merged.start(group);
          for (int other : row.keySet()) {
            assertThat(merged.neighbor(entry)).isEqualTo(other);
            assertThat(merged.weight(entry++)).isCloseTo(row.get(other), within(1e-9));
          }
        });
  }

  private static Map<Integer, Map<Integer, Double>> plainRows(Graph graph, Partition groups) {
    Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int own = groups.community(node);
      Map<Integer, Double> row = rows.computeIfAbsent(own, group -> new LinkedHashMap<>());
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = groups.community(graph.neighbor(entry));
        if (other != own) {
          row.merge(other, graph.weight(entry), Double::sum);
        }
      }
    }
    return rows;
  }
}
