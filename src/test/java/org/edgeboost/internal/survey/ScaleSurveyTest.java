package org.edgeboost.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.edgeboost.bench.data.Shapes.blocks;
import static org.edgeboost.bench.data.Shapes.chainOfCliques;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Partitions;
import org.junit.jupiter.api.Test;

class ScaleSurveyTest {
  private static final Workers WORKERS = new Workers(1, Monitor.NONE);

  private static double survey(Graph graph, double start, DoubleFunction<Partitions> runsAt) {
    return ScaleSurvey.of(
        graph, start, gammas -> gammas.stream().map(runsAt::apply).toList(), WORKERS);
  }

  @Test
  void comparesTwoRunsAsWorkedByHand() {
    // Two triangles and a bridge, cut at the bridge and not at all.
    Reproducibility runs =
        Reproducibility.of(
                chainOfCliques(3, 3),
                List.of(new Partitions(List.of(blocks(3, 3), blocks(6)))),
                WORKERS)
            .get(0);
    assertThat(runs.modularity()).isCloseTo((6.0 / 7 - 0.5) / 2, within(1e-12));
    assertThat(runs.disagreement()).isCloseTo(1.0 / 7, within(1e-12));
    assertThat(runs.information()).isCloseTo(0, within(1e-12));
    assertThat(runs.score(0)).isZero();
  }

  @Test
  void walksToTheResolutionThatFitsHoweverFarItIs() {
    Graph graph = chainOfCliques(5, 5, 5);
    Partition alone = Partition.of(IntStream.range(0, 15).toArray());
    double scale =
        survey(
            graph,
            1,
            gamma -> {
              Partition run = gamma < 1000 ? blocks(15) : gamma < 1100 ? blocks(5, 5, 5) : alone;
              return new Partitions(List.of(run, run));
            });
    assertThat(scale).isEqualTo(1024);
  }

  @Test
  void looksBelowTheStartEvenWhereScoresRiseAboveIt() {
    Graph graph = chainOfCliques(5, 5, 5);
    Partition alone = Partition.of(IntStream.range(0, 15).toArray());
    double scale =
        survey(
            graph,
            1,
            gamma -> {
              Partition fine = gamma < 16 ? blocks(15) : gamma < 17 ? blocks(5, 5, 3, 2) : alone;
              Partition run = gamma < 0.3 ? blocks(5, 5, 5) : fine;
              return new Partitions(List.of(run, run));
            });
    assertThat(scale).isLessThan(0.3);
  }

  @Test
  void takesTheCentreOfOnePeakAndNotTheValleyBetweenTwo() {
    Partition good = blocks(5, 5, 5);
    DoubleFunction<Partitions> runsAt =
        gamma -> {
          Partition run =
              (gamma > 0.2 && gamma < 0.3) || (gamma > 1.2 && gamma < 7) ? good : blocks(15);
          return new Partitions(List.of(run, run));
        };

    assertThat(survey(chainOfCliques(5, 5, 5), 1, runsAt))
        .satisfiesAnyOf(
            gamma -> assertThat(gamma).isBetween(2.0, 4.0),
            gamma -> assertThat(gamma).isBetween(0.2, 0.3));
  }

  @Test
  void endsWhereTheResolutionChangesNothing() {
    List<Partition> runs = List.of(blocks(3, 3), blocks(3, 3));
    for (double start : new double[] {Double.MIN_VALUE, 1, Double.MAX_VALUE}) {
      double scale = survey(chainOfCliques(3, 3), start, gamma -> new Partitions(runs));
      assertThat(scale).isPositive().isFinite();
    }
  }
}
