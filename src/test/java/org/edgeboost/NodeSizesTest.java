package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class NodeSizesTest {
  private static final Graph TOPICS = Planted.graph(60, 1, (u, v) -> u / 15 == v / 15 ? 0.7 : 0.01);

  private static Result run(
      Graph graph, IntToDoubleFunction sizes, int[] earlier, Settings.Builder settings) {
    NodeFeatures none = NodeFeatures.builder(graph.nodeCount()).build();
    Knowledge known = Knowledge.builder(graph.nodeCount()).nodeSizes(sizes).build();
    Settings quick = settings.iterations(10).build();
    return earlier == null
        ? EdgeBoost.run(graph, none, known, quick, Monitor.NONE)
        : EdgeBoost.rerun(graph, none, known, earlier, quick, Monitor.NONE);
  }

  @Property(tries = 30, seed = "1")
  void onlyANodeAloneIsAboveTheLimitAndARerunKeepsThat(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Lfr.of(200, 0.3).generate(seed);
    Settings.Builder settings =
        Settings.builder()
            .maxCommunitySize(1000)
            .mergeCommunitiesBelow(1 + random.nextInt(2) * 300);
    int[] earlier = null;
    for (double missing : new double[] {0.3, 0.2}) {
      double[] sizes =
          random.doubles(200).map(x -> x < 0.1 ? 0 : x > 0.98 ? 1500 : 200 * x).toArray();
      Graph graph = network.withMissing(missing).graph();
      Result result = run(graph, node -> sizes[node], earlier, settings);
      Partition found = result.communities();
      double[] sums = new double[found.communityCount()];
      IntStream.range(0, 200).forEach(node -> sums[found.community(node)] += sizes[node]);
      for (int community = 0; community < sums.length; community++) {
        assertThat(sums[community] <= 1000 || found.size(community) == 1).isTrue();
      }
      assertThat(result.oversizedNodes())
          .isEqualTo(IntStream.range(0, 200).filter(node -> sizes[node] > 1000).toArray());
      assertThat(result.warmStartSettled()).isTrue();
      earlier = found.toArray();
      assertThat(run(graph, node -> sizes[node], earlier, settings).communities()).isEqualTo(found);
    }
  }

  @Test
  void aNodeAboveTheLimitLeavesTheRestOfItsCommunityWhole() {
    Result result =
        run(TOPICS, node -> node == 3 ? 900 : 10, null, Settings.builder().maxCommunitySize(150));

    assertThat(result.communities())
        .isEqualTo(
            Partition.of(IntStream.range(0, 60).map(node -> node == 3 ? 9 : node / 15).toArray())
                .byFallingSize());
  }

  @Test
  void aNumberOfCommunitiesIsReachedWhateverTheSizes() {
    for (double size : new double[] {0, 0.01, 500}) {
      Settings.Builder settings = Settings.builder().communityCount(9).mergeCommunitiesBelow(2);
      assertThat(run(TOPICS, node -> size, null, settings).communities().communityCount())
          .isEqualTo(9);
    }
  }

  @Test
  void aBadSizeIsRefusedWithItsNode() {
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Knowledge.builder(9).nodeSizes(node -> node == 7 ? bad : 1).build())
          .withMessageContaining("node 7");
    }
  }
}
