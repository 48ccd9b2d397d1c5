package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs large enough to be read ahead, with empty rows at both ends and one very long row. */
class LookaheadTest {
  private static final int CLIQUE = 4;
  private static final int CLIQUES = Lookahead.LEAST_NODES / CLIQUE;
  private static final int LEAVES = 5000;

  /** A lone node, cliques whose members lie far apart, a star, and another lone node. */
  private static final int[] GROUP_OF =
      IntStream.range(0, CLIQUE * CLIQUES + LEAVES + 3).map(LookaheadTest::groupOf).toArray();

  private static int groupOf(int node) {
    if (node == 0 || node > CLIQUE * CLIQUES + LEAVES + 1) {
      return -1 - node;
    }
    return node <= CLIQUE * CLIQUES ? node % CLIQUES : CLIQUES;
  }

  private static Graph graph(boolean weighted) {
    GraphBuilder builder = new GraphBuilder(GROUP_OF.length, weighted, Monitor.NONE);
    int hub = CLIQUE * CLIQUES + 1;
    for (int u = 1; u < hub; u++) {
      for (int v = u + CLIQUES; v < hub; v += CLIQUES) {
        builder.addEdge(u, v, weighted ? 1 + u % 3 : 1);
      }
    }
    for (int leaf = 1; leaf <= LEAVES; leaf++) {
      builder.addEdge(hub, hub + leaf);
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void detectorsFindTheCliquesAndTheStar(boolean weighted) {
    for (CommunityDetector detector : new CommunityDetector[] {new Louvain(), new Leiden()}) {
      Partition found =
          detector.detect(graph(weighted), Tuning.DEFAULT, new SplittableRandom(1), Monitor.NONE);
      assertThat(found).isEqualTo(Partition.of(GROUP_OF));
    }
  }

  @Test
  void nodesWithoutEdgesStayAlone() {
    Graph graph = new GraphBuilder(Lookahead.LEAST_NODES).build();
    Partition found =
        new Leiden().detect(graph, Tuning.DEFAULT, new SplittableRandom(1), Monitor.NONE);
    assertThat(found.communityCount()).isEqualTo(graph.nodeCount());
  }
}
