package org.edgeboost.detect;

import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class MeritTest {
  @Test
  void twoBridgedTrianglesHaveTheMeritOfTheFormula() {
    double fit = 6 * log(3 / (7 * 0.25)) + log(1 / (7 * 0.5));
    double expected = fit / (1 - 7 / 15.0) - 0.55 * 6 * log(2) - 2;
    assertThat(merit(Shapes.chainOfCliques(3, 3), Shapes.blocks(3, 3)))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void edgesThatBunchBetweenTwoCommunitiesAreCharged() {
    // Four 4-cliques in a row, joined by 4, 1 and 4 edges: 33 edges, volumes 16, 17, 17 and 16.
    GraphBuilder builder = new GraphBuilder(16).addEdge(7, 8);
    for (int u = 0; u < 16; u++) {
      for (int v = u / 4 * 4; v < u; v++) {
        builder.addEdge(u, v);
      }
      builder.addEdge(u, u ^ 4);
    }
    double end = Math.pow(16 / 66.0, 2);
    double middle = Math.pow(17 / 66.0, 2);
    double fit =
        12 * log(6 / (33 * end))
            + 12 * log(6 / (33 * middle))
            + 9 * log(9 / (33 * (1 - 2 * end - 2 * middle)));
    // The six pairs of communities weigh the products of their 4, 5, 5 and 4 outer edge ends.
    double chanceAlike = (4 * 20 * 20 + 16 * 16 + 25 * 25) / Math.pow(4 * 20 + 16 + 25, 2);
    double bunching = (2 * 4 * 3 + 1) / (9 * 8 * chanceAlike + 1);
    double expected = fit / (1 - 33 / 120.0) - 0.55 * 16 * log(4) - 6 - 0.6 * 16 * log(bunching);

    assertThat(merit(builder.build(), Shapes.blocks(4, 4, 4, 4))).isCloseTo(expected, within(1e-9));
  }

  @Test
  void theWholeGraphHasNoneAndASplitBelowChanceIsRuledOut() {
    Graph clique = Shapes.chainOfCliques(6);
    assertThat(merit(clique, Shapes.blocks(6))).isZero();
    assertThat(merit(clique, Shapes.blocks(3, 3))).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void equalWeightsCountAsNone() {
    Graph club = Shapes.karateClub();
    double[] sevens = new double[2 * club.edgeCount()];
    Arrays.fill(sevens, 7);
    Partition thirds = Shapes.blocks(14, 8, 12);
    assertThat(merit(club.withWeights(sevens), thirds))
        .isFinite()
        .isCloseTo(merit(club, thirds), within(1e-9));
  }

  private static double merit(Graph graph, Partition partition) {
    return new Merit(graph).of(partition, Monitor.NONE);
  }
}
