package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  private static final Graph GROUPS =
      Planted.graph(240, 1, (u, v) -> u / 30 == v / 30 ? 0.35 : 0.01);

  private static Partition rerun(Graph graph, int[] earlier, Settings settings) {
    return EdgeBoost.rerun(graph, earlier, settings, Monitor.NONE).communities();
  }

  @Test
  void splitsMergesAndNewNodesAreFollowed() {
    int[] merged = IntStream.range(0, 240).map(node -> Math.max(1, node / 30)).toArray();
    int[] split = IntStream.range(0, 240).map(node -> node < 15 ? 99 : node / 30).toArray();
    int[] partly = IntStream.range(0, 240).map(u -> u % 7 == 0 || u >= 210 ? -1 : u / 30).toArray();
    int[] misplaced = IntStream.range(0, 240).map(u -> u % 31 == 0 ? 7 : u / 30).toArray();
    for (int[] earlier : new int[][] {merged, split, partly, misplaced, new int[240]}) {
      assertThat(Planted.ami(rerun(GROUPS, earlier, Settings.defaults()), 30)).isEqualTo(1);
    }
  }

  @Test
  void withoutEarlierCommunitiesItIsAColdRun() {
    Graph graph = Lfr.of(300, 0.5).generate(1).withMissing(0.4).graph();
    int[] none = new int[300];
    Arrays.fill(none, -1);
    assertThat(rerun(graph, none, Settings.defaults()))
        .isEqualTo(EdgeBoost.run(graph, Settings.defaults()).communities());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rerun(graph, new int[3], Settings.defaults()))
        .withMessageContaining("300 nodes");
  }

  @Test
  void aFewMoreEdgesMoveFarLessThanInAColdRun() {
    Network network = Lfr.of(800, 0.5).generate(1);
    Partition before =
        EdgeBoost.run(network.withMissing(0.41).graph(), Settings.defaults()).communities();
    Graph after = network.withMissing(0.4).graph();
    double cold =
        1 - Agreement.of(before, EdgeBoost.run(after, Settings.defaults()).communities()).ami();
    double warm =
        1 - Agreement.of(before, rerun(after, before.toArray(), Settings.defaults())).ami();
    assertThat(warm).isLessThan(cold / 3);
  }

  @Property(tries = 12, seed = "1")
  void replacedEdgesLeaveNoMoreTinyCommunitiesThanAFreshRunHas(@ForAll long seed) {
    Settings settings = Settings.builder().iterations(20).build();
    LongFunction<Graph> month =
        at -> Planted.graph(300, at, (u, v) -> u / 30 == v / 30 ? 0.12 : 0.006);
    int[] earlier = EdgeBoost.run(month.apply(seed), settings).communities().toArray();
    Partition fresh = EdgeBoost.run(month.apply(seed + 1), settings).communities();

    Partition warm = rerun(month.apply(seed + 1), earlier, settings);

    for (int size = 1; size <= 4; size++) {
      assertThat(atMost(size, warm)).isLessThanOrEqualTo(atMost(size, fresh));
    }
    assertThat(warm.communityCount()).isLessThan(3 * fresh.communityCount() / 2);
    assertThat(warm.connectedParts(month.apply(seed + 1), Monitor.NONE).communityCount())
        .isEqualTo(warm.communityCount());
  }

  private static long atMost(int size, Partition communities) {
    return IntStream.range(0, communities.communityCount())
        .filter(community -> communities.size(community) <= size)
        .count();
  }

  @Property(tries = 60, seed = "1")
  void anUnchangedGraphMovesNobodyAfterAColdRunOrAWarmOne(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Lfr.of(200, 0.5).generate(seed);
    Settings.Builder builder =
        Settings.builder()
            .detector(Detectors.all().get(random.nextInt(5)))
            .consensus(random.nextBoolean() ? Consensus.MEDIAN : Consensus.THRESHOLD)
            .iterations(10);
    switch (random.nextInt(4)) {
      case 0 -> builder.maxCommunitySize(12);
      case 1 -> builder.communityCount(9);
      default -> {}
    }
    Settings settings = builder.build();
    Graph yesterday = network.withMissing(0.3).graph();
    Partition cold = EdgeBoost.run(yesterday, settings).communities();
    assertThat(rerun(yesterday, cold.toArray(), settings)).isEqualTo(cold);
    Graph today = network.withMissing(0.2).graph();
    Partition warm = rerun(today, cold.toArray(), settings);
    assertThat(rerun(today, warm.toArray(), settings)).isEqualTo(warm);
  }
}
