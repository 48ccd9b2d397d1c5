package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Infomap;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class LevelsTest {
  private static void assertFinds(Graph graph, Settings settings, int... sizes) {
    List<CommunityLevel> levels = EdgeBoost.run(graph, settings).levels();
    assertThat(levels).hasSizeLessThanOrEqualTo(sizes.length + 3);
    for (int size : sizes) {
      assertThat(levels).anyMatch(level -> Planted.ami(level.communities(), size) >= 0.95);
    }
  }

  @Test
  void findsTwoPlantedLevelsWithAnyDetector() {
    assertFinds(Planted.topics(), Settings.defaults(), 20, 100);
    assertFinds(
        Planted.topics(),
        Settings.builder().detector(new Infomap()).iterations(10).build(),
        20,
        100);
  }

  @Test
  void findsThreePlantedLevels() {
    Graph graph =
        Planted.graph(
            405,
            2,
            (u, v) ->
                u / 15 == v / 15
                    ? 0.6
                    : u / 45 == v / 45 ? 0.1 : u / 135 == v / 135 ? 0.01 : 0.001);
    assertFinds(graph, Settings.defaults(), 15, 45, 135);
  }

  @Test
  void aGraphWithoutEdgesHasOneLevel() {
    for (int size : new int[] {0, 3}) {
      assertThat(EdgeBoost.run(new GraphBuilder(size).build(), Settings.defaults()).levels())
          .singleElement()
          .matches(level -> level.chosen() && level.communities().communityCount() == size);
    }
  }

  @Test
  void theAnnouncedPeakLiesWithinTheEstimate() {
    Ledger ledger = new Ledger();
    Graph graph = Planted.topics();
    Settings settings =
        Settings.builder().maxCommunitySize(30).maxDegree(20).iterations(10).build();
    EdgeBoost.rerun(graph, new int[400], settings, ledger).levels();
    assertThat(ledger.peak())
        .isLessThanOrEqualTo(
            EdgeBoost.estimate(400, graph.edgeCount(), false, settings)
                .plus(EdgeBoost.estimateLevels(400, graph.edgeCount(), false, settings))
                .plus(EdgeBoost.estimateRerun(400))
                .max());
  }

  @Property(tries = 30, seed = "1")
  void levelsAreStrictlyNestedAndDescribedAsByTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(70, 50 + random.nextInt(60), random.nextBoolean(), random);
    Settings settings =
        Settings.builder()
            .detector(Detectors.all().get(random.nextInt(5)))
            .consensus(random.nextBoolean() ? Consensus.THRESHOLD : Consensus.MEDIAN)
            .iterations(6)
            .build();
    Result result = EdgeBoost.run(graph, settings);
    List<CommunityLevel> levels = result.levels();
    assertThat(levels.stream().filter(CommunityLevel::chosen).map(CommunityLevel::communities))
        .containsExactly(result.communities());
    for (int i = 0; i < levels.size(); i++) {
      CommunityLevel level = levels.get(i);
      Partition next = i + 1 < levels.size() ? levels.get(i + 1).communities() : null;
      assertThat(next == null ? 0 : next.communityCount())
          .isLessThan(level.communities().communityCount());
      for (int c = 0; c < level.communities().communityCount(); c++) {
        assertThat(Arrays.stream(level.members(c)).map(u -> next == null ? -1 : next.community(u)))
            .hasSize(level.communities().size(c))
            .containsOnly(level.parent(c));
        assertDescribed(graph, level, c);
        if (level.chosen()) {
          assertThat(level.stability(c)).isCloseTo(naiveStability(result, c), within(1e-12));
        }
      }
    }
  }

  private static void assertDescribed(Graph graph, CommunityLevel level, int community) {
    int[] members = level.members(community);
    double[] inside = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      for (int other : members) {
        int entry = graph.entryOf(members[i], other);
        inside[i] += entry < 0 ? 0 : graph.weight(entry);
      }
      assertThat(inside[i]).isLessThanOrEqualTo(inside[Math.max(0, i - 1)] + 1e-9);
    }
    double volume = Arrays.stream(members).mapToDouble(graph::strength).sum();
    assertThat(level.conductance(community))
        .isCloseTo(volume == 0 ? 0 : 1 - Arrays.stream(inside).sum() / volume, within(1e-9));
  }

  private static double naiveStability(Result result, int community) {
    Partition found = result.communities();
    int[][] labels = IntStream.range(0, 70).mapToObj(result::partitions).toArray(int[][]::new);
    double sum = 0;
    for (int run = 0; run < result.ranIterations(); run++) {
      double best = 0;
      for (int label = 0; label < 70; label++) {
        double both = 0;
        double either = 0;
        for (int node = 0; node < 70; node++) {
          both += found.community(node) == community && labels[node][run] == label ? 1 : 0;
          either += found.community(node) == community || labels[node][run] == label ? 1 : 0;
        }
        best = Math.max(best, both / either);
      }
      sum += best;
    }
    return sum / result.ranIterations();
  }
}
