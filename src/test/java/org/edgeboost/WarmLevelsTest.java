package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.problem.Edges;
import org.junit.jupiter.api.Test;

class WarmLevelsTest {
  private static final Settings QUICK = Settings.builder().iterations(12).build();

  /** Four subjects of four topics of 15. */
  private static final Graph SUBJECTS =
      Planted.graph(240, 1, (u, v) -> u / 15 == v / 15 ? 0.8 : u / 60 == v / 60 ? 0.12 : 0.001);

  /** Its topics have parts by chance alone, which still make levels. */
  private static final Graph SPARSE =
      Planted.graph(300, 1, (u, v) -> u / 30 == v / 30 ? 0.15 : 0.003);

  private static Result rerun(Graph graph, Knowledge known, Result before, Settings settings) {
    List<int[]> levels = partitions(before).stream().map(Partition::toArray).toList();
    int chosen = partitions(before).indexOf(before.communities());
    return rerun(graph, known, levels, chosen, settings);
  }

  private static Result rerun(
      Graph graph, Knowledge known, List<int[]> levels, int chosen, Settings settings) {
    NodeFeatures none = NodeFeatures.builder(graph.nodeCount()).build();
    return EdgeBoost.rerun(graph, none, known, levels, chosen, settings, Monitor.NONE);
  }

  private static Knowledge nothing(int nodes) {
    return Knowledge.builder(nodes).build();
  }

  private static List<Partition> partitions(Result result) {
    return result.levels().stream().map(CommunityLevel::communities).toList();
  }

  private static List<Double> meanStabilities(Result result) {
    return result.levels().stream()
        .map(
            level ->
                IntStream.range(0, level.communities().communityCount())
                    .mapToDouble(level::stability)
                    .average()
                    .orElseThrow())
        .toList();
  }

  private static int[] blocks(int size) {
    return IntStream.range(0, 240).map(node -> node / size).toArray();
  }

  @Test
  void aFewMoreEdgesKeepTheLevelsAndNearlyAllTheirCommunities() {
    Network network = Lfr.of(600, 0.1).generate(1);
    Result before = EdgeBoost.run(network.withMissing(0.61).graph(), Settings.defaults());

    Result after =
        rerun(network.withMissing(0.6).graph(), nothing(600), before, Settings.defaults());

    assertThat(after.levels()).hasSameSizeAs(before.levels()).hasSizeGreaterThan(1);
    for (int level = 0; level < before.levels().size(); level++) {
      Partition earlier = partitions(before).get(level);
      BestMatches matches = new BestMatches(earlier, partitions(after).get(level));
      assertThat(
              IntStream.range(0, earlier.communityCount())
                  .filter(community -> earlier.size(community) >= 5)
                  .map(community -> matches.jaccard(community) > 0.5 ? 1 : 0)
                  .average())
          .hasValueCloseTo(1.0, within(0.15));
    }
  }

  @Property(tries = 6, seed = "1")
  void oneMoreEdgeNeitherSplitsNorMergesADoubtfulLevel(@ForAll long seed) {
    Graph graph = Planted.graph(300, seed, (u, v) -> u / 30 == v / 30 ? 0.15 : 0.003);
    GraphBuilder more = new GraphBuilder(300).addEdge(0, 1);
    Edges.forEach(graph, more::addEdge, Monitor.NONE);
    Result before = EdgeBoost.run(graph, Settings.builder().iterations(20).build());

    Result after =
        rerun(
            more.build(),
            nothing(300),
            before,
            Settings.builder().iterations(20).randomSeed(seed).build());

    assertThat(after.levels()).hasSameSizeAs(before.levels());
    for (int level = 0; level < before.levels().size(); level++) {
      assertThat(partitions(after).get(level).communityCount())
          .isCloseTo(partitions(before).get(level).communityCount(), within(2));
    }
  }

  @Property(tries = 16, seed = "1")
  void levelsNestAndAnUnchangedGraphKeepsThemAfterAColdRunOrAWarmOne(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Lfr.of(200, 0.15).generate(seed);
    Settings.Builder builder = Settings.builder().iterations(10);
    switch (random.nextInt(5)) {
      case 0 -> builder.maxCommunitySize(15);
      case 1 -> builder.communityCount(4);
      case 2 -> builder.minStability(0.6);
      default -> {}
    }
    Settings settings = builder.build();
    Result last = null;
    for (double missing : new double[] {0.5, 0.45}) {
      Graph graph = network.withMissing(missing).graph();
      last =
          last == null
              ? EdgeBoost.run(graph, settings)
              : rerun(graph, nothing(200), last, settings);
      Result again = rerun(graph, nothing(200), last, settings);
      assertThat(partitions(again)).isEqualTo(partitions(last));
      assertThat(meanStabilities(again)).isEqualTo(meanStabilities(last));
      List<Partition> levels = partitions(last);
      for (int level = 1; level < levels.size(); level++) {
        assertThat(new Pieces(levels.get(level - 1), levels.get(level)).members.count())
            .isEqualTo(levels.get(level - 1).communityCount());
      }
    }
  }

  @Test
  void aClearLevelComesAndABaselessOneGoes() {
    Settings settings = Settings.builder().iterations(12).communityCount(4).build();
    List<int[]> earlier = List.of(blocks(60), IntStream.of(blocks(60)).map(s -> s % 2).toArray());
    Graph apart =
        Planted.graph(240, 1, (u, v) -> u / 15 == v / 15 ? 0.8 : u / 60 == v / 60 ? 0.12 : 0);

    assertThat(partitions(rerun(apart, nothing(240), earlier, 0, settings)))
        .containsExactly(Partition.of(blocks(15)), Partition.of(blocks(60)));
  }

  @Test
  void aDoubtfulLevelOfAFreshRunDoesNotCome() {
    Graph graph = SPARSE;
    Result fresh = EdgeBoost.run(graph, QUICK);
    assertThat(meanStabilities(fresh).get(0)).isLessThan(0.8);
    assertThat(fresh.levels().get(0).chosen()).isFalse();

    Result warm = rerun(graph, nothing(300), List.of(fresh.communities().toArray()), 0, QUICK);

    assertThat(warm.levels().get(0).chosen()).isTrue();
  }

  @Test
  void decisionsHoldOnTheChosenLevelAndBelowAgainstTheEarlierOnes() {
    Settings settings = Settings.builder().iterations(12).communityCount(5).build();
    Knowledge known = Knowledge.builder(240).mustLink(0, 20).cannotLink(100, 101).build();

    Result result = rerun(SUBJECTS, known, List.of(blocks(15), blocks(60)), 1, settings);

    int chosen = partitions(result).indexOf(result.communities());
    assertThat(chosen).isPositive();
    for (Partition level : partitions(result).subList(0, chosen + 1)) {
      assertThat(level.community(0)).isEqualTo(level.community(20));
      assertThat(level.community(100)).isNotEqualTo(level.community(101));
    }
  }

  @Test
  void minStabilityLeavesOutJustTheLevelsBelowItButTheChosenOne() {
    Graph graph = SPARSE;
    Result all = EdgeBoost.run(graph, QUICK);
    List<Double> means = meanStabilities(all);
    assertThat(means).hasSizeGreaterThan(1);
    for (double least : means.stream().map(mean -> mean + 1e-6).toList()) {
      Settings settings =
          Settings.builder().iterations(12).minStability(Math.min(1, least)).build();

      assertThat(partitions(EdgeBoost.run(graph, settings)))
          .isEqualTo(
              IntStream.range(0, means.size())
                  .filter(i -> all.levels().get(i).chosen() || means.get(i) >= Math.min(1, least))
                  .mapToObj(partitions(all)::get)
                  .toList());
    }
  }

  @Test
  void levelsThatDoNotFitTheGraphAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rerun(SUBJECTS, nothing(240), List.of(blocks(60)), 1, QUICK))
        .withMessageContaining("chosen level is 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rerun(SUBJECTS, nothing(240), List.of(new int[3], blocks(60)), 1, QUICK))
        .withMessageContaining("240 nodes");
  }
}
