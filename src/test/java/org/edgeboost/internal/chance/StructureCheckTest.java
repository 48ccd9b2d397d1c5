package org.edgeboost.internal.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;

class StructureCheckTest {
  private static Result run(Graph graph) {
    return EdgeBoost.run(
        graph, Settings.builder().iterations(4).tuning(Tuning.DEFAULT.withGamma(1)).build());
  }

  @Property(tries = 100, seed = "1")
  void aShuffleKeepsEveryDegree(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(30, 1 + random.nextInt(600), random.nextBoolean(), random);
    Graph shuffled = EdgeShuffle.of(graph, random, Monitor.NONE);
    assertThat(IntStream.range(0, 30).map(shuffled::degree).toArray())
        .isEqualTo(IntStream.range(0, 30).map(graph::degree).toArray());
  }

  @Property(tries = 24, seed = "2")
  void aRandomGraphHasNoStructure(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 50 << random.nextInt(5);
    int edges = size * (3 + random.nextInt(18)) / 2;
    assertThat(run(Shapes.random(size, edges, random.nextBoolean(), random)).structured())
        .isFalse();
  }

  @Test
  void aSampleOfALargeGraphReachesWhatTheWholeDoes() {
    int size = 3 * EdgeShuffle.SAMPLED_NODES;
    Graph graph = Shapes.random(size, 2 * size, false, new Random(1));
    double whole =
        Modularity.of(
            graph, new Leiden().detect(graph, Tuning.DEFAULT, new Random(1), Monitor.NONE));
    StructureCheck check = StructureCheck.of(graph, whole, 1, new Workers(2, Monitor.NONE));
    assertThat(check.chanceModularity()).isCloseTo(whole, within(0.01));
    assertThat(check.structured()).isFalse();
  }

  @Test
  void aLargeGraphOfHubsKeepsThem() {
    int size = 2 * EdgeShuffle.SAMPLED_NODES;
    GraphBuilder star = new GraphBuilder(size);
    IntStream.range(1, size).forEach(leaf -> star.addEdge(0, leaf));
    assertThat(EdgeShuffle.of(star.build(), new Random(1), Monitor.NONE).degree(0))
        .isEqualTo(size - 1);
  }

  @Test
  void plantedCommunitiesAreStructure() {
    assertThat(run(Shapes.karateClub()).structured()).isTrue();
    assertThat(run(Lfr.of(1000, 0.5).generate(1).graph()).structured()).isTrue();
    assertThat(run(Shapes.heavyBlocks(Shapes.blocks(10, 10, 10), 1.2)).structured()).isTrue();
  }

  @Test
  void aCliqueOrAGraphWithoutEdgesIsNone() {
    assertThat(run(Shapes.chainOfCliques(9)).structured()).isFalse();
    Result empty = run(new GraphBuilder(3).build());
    assertThat(empty.structured()).isFalse();
    assertThat(empty.chanceModularity()).isZero();
  }
}
