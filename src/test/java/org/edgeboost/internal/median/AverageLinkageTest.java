package org.edgeboost.internal.median;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Partitions;

class AverageLinkageTest {
  private static final Workers WORKERS = new Workers(1, Monitor.NONE);

  @Property(tries = 200, seed = "1")
  void mergesAsATwinThatSumsAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(30);
    Graph graph = Shapes.random(size, 3 * size, false, random);
    List<Partition> runs =
        Stream.generate(() -> Partition.of(random.ints(size, 0, 2).toArray())).limit(8).toList();
    Ensemble ensemble = new Ensemble(runs, WORKERS);
    AverageLinkage linkage =
        new AverageLinkage(
            graph, ensemble.edgeWeights(graph, WORKERS), new Partitions(runs), Monitor.NONE);
    Partition groups = Partition.of(IntStream.range(0, size).toArray());
    for (double level : new double[] {0.75, 0.5}) {
      Partition expected = naive(graph, ensemble, groups.byFallingSize(), level);
      groups = linkage.merge(groups, level, 0);
      assertThat(groups).isEqualTo(expected);
    }
  }

  private static Partition naive(Graph graph, Ensemble ensemble, Partition groups, double level) {
    int[] labels = groups.toArray();
    for (int group = 0; group < groups.communityCount(); group++) {
      List<Integer> grown = members(labels, group);
      List<Integer> refused = new ArrayList<>();
      for (int i = 0; i < grown.size(); i++) {
        int node = grown.get(i);
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          int other = labels[graph.neighbor(entry)];
          if (other > group
              && !refused.contains(other)
              && ensemble.weight(node, graph.neighbor(entry)) >= level) {
            List<Integer> theirs = members(labels, other);
            double sum =
                grown.stream()
                    .flatMapToDouble(u -> theirs.stream().mapToDouble(v -> ensemble.weight(u, v)))
                    .sum();
            refused.add(other);
            if (sum >= level * grown.size() * theirs.size()) {
              theirs.forEach(v -> labels[v] = labels[node]);
              grown.addAll(theirs);
            }
          }
        }
      }
    }
    return Partition.of(labels);
  }

  private static List<Integer> members(int[] labels, int group) {
    return new ArrayList<>(
        IntStream.range(0, labels.length).filter(u -> labels[u] == group).boxed().toList());
  }

  @Property(tries = 100, seed = "2")
  void theMedianOfOnePartitionIsItsConnectedParts(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(40, 150, random.nextBoolean(), random);
    Partition only =
        Partition.of(random.ints(40, 0, 4).toArray()).connectedParts(graph, Monitor.NONE);
    List<Partition> runs = List.of(only, only, only);
    double[] weights = new Ensemble(runs, WORKERS).edgeWeights(graph, WORKERS);
    assertThat(MedianPartition.of(graph, new Partitions(runs), weights, 0, Monitor.NONE))
        .isEqualTo(only);
  }
}
