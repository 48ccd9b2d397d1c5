package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.bench.data.Shapes.blocks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small groups that one scale for the whole graph would merge. */
class CloserLookTest {
  private static Graph tenants(int count, int teams, int size, double inside, double between) {
    int each = teams * size;
    return Planted.graph(
        count * each,
        1,
        (u, v) -> u / size == v / size ? inside : u / each == v / each ? between : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "40, 2, 10, 0.6, 0.04",
    "30, 3, 12, 0.5, 0.06",
    "10, 2, 10, 0.6, 0.04",
    "15, 4, 30, 0.25, 0.015"
  })
  void eachTenantGetsItsTeams(int count, int teams, int size, double inside, double between) {
    Result result =
        EdgeBoost.run(tenants(count, teams, size, inside, between), Settings.defaults());

    assertThat(Planted.ami(result.communities(), size)).isGreaterThan(0.96);
    ScoredPairs pairs = result.topPairs(teams * size, 0.9);
    assertThat(IntStream.range(0, pairs.size()))
        .isNotEmpty()
        .allMatch(
            i ->
                result.communities().community(pairs.first(i))
                    == result.communities().community(pairs.second(i)));
  }

  @Test
  void aSmallTenantGetsItsGroupsBesideALargeOne() {
    Graph graph =
        Planted.graph(
            2024,
            1,
            (u, v) ->
                v < 2000
                    ? (u / 100 == v / 100 ? 0.08 : 0.001)
                    : u >= 2000 && (u / 8 == v / 8 || u % 8 == v % 8) ? 1 : 0);

    int[] found = EdgeBoost.run(graph, Settings.defaults()).communities().toArray();

    assertThat(Partition.of(Arrays.copyOfRange(found, 2000, 2024))).isEqualTo(blocks(8, 8, 8));
  }

  @Test
  void tenantsWithoutTeamsStayWhole() {
    Graph graph = tenants(40, 1, 20, 0.4, 0);

    assertThat(EdgeBoost.run(graph, Settings.defaults()).communities().communityCount())
        .isEqualTo(40);
  }

  @Test
  void neitherAGammaNorThePapersMethodIsOverruled() {
    Graph graph = tenants(40, 2, 10, 0.7, 0.1);

    for (Settings.Builder settings :
        List.of(
            Settings.builder().tuning(Tuning.DEFAULT.withGamma(1)),
            Settings.builder().consensus(Consensus.THRESHOLD))) {
      assertThat(Planted.ami(EdgeBoost.run(graph, settings.build()).communities(), 20))
          .isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 16", "60, 16", "200, 64", "400, 16"})
  void oneCloudGivesNoMoreCommunitiesThanAGammaOfOne(int size, int dimensions) {
    Random random = new Random(size);
    double[][] points = new double[size][];
    Arrays.setAll(points, point -> random.doubles(dimensions).toArray());
    GraphBuilder builder = new GraphBuilder(size, true, Monitor.NONE);
    for (int u = 0; u < size; u++) {
      int node = u;
      ToDoubleFunction<Integer> distance =
          v ->
              IntStream.range(0, dimensions)
                  .mapToDouble(i -> Math.pow(points[node][i] - points[v][i], 2))
                  .sum();
      IntStream.range(0, size)
          .boxed()
          .sorted(Comparator.comparingDouble(distance))
          .limit(11)
          .forEach(v -> builder.addEdge(node, v, 1 / (1 + distance.applyAsDouble(v))));
    }
    Graph cloud = builder.build();
    Settings atOne = Settings.builder().tuning(Tuning.DEFAULT.withGamma(1)).build();

    assertThat(EdgeBoost.run(cloud, Settings.defaults()).communities().communityCount())
        .isLessThanOrEqualTo(EdgeBoost.run(cloud, atOne).communities().communityCount());
  }

  @Test
  void noLevelLeavesAMemberOfACliqueAlone() {
    for (CommunityLevel level :
        EdgeBoost.run(Shapes.chainOfCliques(Shapes.times(10, 6)), Settings.defaults()).levels()) {
      assertThat(level.communities().size(level.communities().communityCount() - 1))
          .isGreaterThan(1);
    }
  }

  @Test
  void noLevelCutsACliqueIntoSingleNodes() {
    Graph graph =
        Planted.graph(
            440,
            1,
            (u, v) ->
                u >= 400 || (u == 0 && v == 400)
                    ? 1
                    : v >= 400 ? 0 : u / 20 == v / 20 ? 0.45 : u / 100 == v / 100 ? 0.05 : 0.002);

    List<CommunityLevel> levels = EdgeBoost.run(graph, Settings.defaults()).levels();

    assertThat(levels).hasSizeGreaterThan(1);
    for (CommunityLevel level : levels) {
      Partition found = level.communities();
      assertThat(IntStream.range(401, 440).map(node -> found.size(found.community(node))))
          .allMatch(size -> size >= 39);
    }
  }
}
