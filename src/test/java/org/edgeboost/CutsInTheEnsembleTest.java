package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.edgeboost.bench.data.Shapes.blocks;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.junit.jupiter.api.Test;

/** Confidences, pairs and memberships describe the communities that are returned. */
class CutsInTheEnsembleTest {
  @Test
  void aSizeLimitLeavesNoWeightBetweenWhatItParts() {
    GraphBuilder records = new GraphBuilder(6, true, Monitor.NONE);
    records.addEdge(0, 1, 0.95).addEdge(2, 3, 0.95).addEdge(4, 5, 0.95);
    records.addEdge(0, 2, 0.45).addEdge(0, 3, 0.45).addEdge(1, 2, 0.45).addEdge(1, 3, 0.45);

    Result result = EdgeBoost.run(records.build(), Settings.builder().maxCommunitySize(2).build());

    assertThat(result.communities()).isEqualTo(blocks(2, 2, 2));
    assertThat(result.coCommunityWeight(0, 1)).isGreaterThan(0.8);
    assertThat(result.coCommunityWeight(0, 2)).isLessThan(0.2);
    assertThat(result.confidence(4)).isEqualTo(1);
  }

  @Test
  void aCoinFlipHasAConfidenceOfAboutOneHalf() {
    GraphBuilder bowTie = new GraphBuilder(405);
    bowTie.addEdge(0, 1).addEdge(0, 2).addEdge(1, 2).addEdge(2, 3).addEdge(2, 4).addEdge(3, 4);
    IntStream.range(0, 200).forEach(pair -> bowTie.addEdge(5 + 2 * pair, 6 + 2 * pair));

    Result result = EdgeBoost.run(bowTie.build(), Settings.builder().maxCommunitySize(3).build());

    assertThat(result.confidence(2)).isCloseTo(0.5, within(0.1));
    assertThat(IntStream.of(0, 1, 3, 4).mapToDouble(result::confidence))
        .allMatch(confidence -> confidence > 0.65);
  }

  @Test
  void anArbitraryCutOfACliqueOrAStarIsDoubtful() {
    for (Graph graph :
        List.of(Shapes.chainOfCliques(6), Planted.graph(9, 1, (u, v) -> u == 0 ? 1 : 0))) {
      Result result = EdgeBoost.run(graph, Settings.builder().maxCommunitySize(3).build());

      assertThat(IntStream.range(0, graph.nodeCount()).mapToDouble(result::confidence))
          .allMatch(confidence -> confidence < 0.7);
    }
  }

  @Test
  void whatAKeyMergesIsTogetherInTheEnsemble() {
    Graph chain = Shapes.chainOfCliques(12, 3, 12);
    for (Settings.Builder settings :
        List.of(
            Settings.builder().mergeCommunitiesBelow(4), Settings.builder().communityCount(2))) {
      Result result = EdgeBoost.run(chain, settings.build());

      assertThat(result.communities().communityCount()).isEqualTo(2);
      // The triangle is as close to one side as to the other.
      assertThat(result.coCommunityWeight(13, 0)).isCloseTo(0.5, within(0.15));
      assertThat(result.coCommunityWeight(13, 26)).isCloseTo(0.5, within(0.15));
      assertThat(result.coCommunityWeight(0, 26)).isZero();
    }
  }

  @Property(tries = 60, seed = "1")
  void noPairThatIsAlwaysTogetherJoinsTwoCommunities(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(60, 60 + random.nextInt(200), random.nextBoolean(), random);
    Settings.Builder settings =
        Settings.builder().iterations(20).maxCommunitySize(2 + random.nextInt(10));
    settings.consensus(random.nextBoolean() ? Consensus.AUTO : Consensus.THRESHOLD);

    Result result = EdgeBoost.run(graph, settings.build());

    Partition found = result.communities();
    ScoredPairs pairs = result.topPairs(60, 1);
    for (int i = 0; i < pairs.size(); i++) {
      assertThat(found.community(pairs.first(i))).isEqualTo(found.community(pairs.second(i)));
    }
    for (int u = 0; u < 60; u++) {
      int node = u;
      double mean =
          IntStream.range(0, 60)
              .filter(v -> v != node && found.community(v) == found.community(node))
              .mapToDouble(v -> result.coCommunityWeight(node, v))
              .average()
              .orElse(0);
      assertThat(result.confidence(node)).isCloseTo(mean, within(1e-12));
    }
  }
}
