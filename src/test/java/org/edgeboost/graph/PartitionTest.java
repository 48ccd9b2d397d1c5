package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class PartitionTest {
  @Property(tries = 200, seed = "1")
  void connectedPartsAreThoseOfJgrapht(
      @ForAll @IntRange(min = 2, max = 120) int size,
      @ForAll @IntRange(min = 1, max = 3) int communityCount,
      @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, 1 + random.nextInt(2 * size), false, random);
    Partition communities = Partition.of(random.ints(size, 0, communityCount).toArray());
    SimpleGraph<Integer, DefaultEdge> inside = new SimpleGraph<>(DefaultEdge.class);
    for (int node = 0; node < size; node++) {
      inside.addVertex(node);
      for (int other = 0; other < node; other++) {
        if (graph.adjacent(node, other)
            && communities.community(node) == communities.community(other)) {
          inside.addEdge(node, other);
        }
      }
    }
    int[] labels = new int[size];
    for (Set<Integer> part : new ConnectivityInspector<>(inside).connectedSets()) {
      part.forEach(node -> labels[node] = part.iterator().next());
    }
    assertThat(communities.connectedParts(graph, Monitor.NONE)).isEqualTo(Partition.of(labels));
  }
}
