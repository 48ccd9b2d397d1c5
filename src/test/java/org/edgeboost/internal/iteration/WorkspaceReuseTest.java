package org.edgeboost.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Significance;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.predict.LinkPredictors;
import org.junit.jupiter.api.Test;

/** A run on new arrays is the naive twin. */
class WorkspaceReuseTest {
  private static ImputeAndDetect work(Graph graph, CommunityDetector detector) {
    IterationSettings settings =
        new IterationSettings(LinkPredictors.all().get(0), 1, false, detector, Tuning.DEFAULT, 1);
    return new ImputeAndDetect(
        graph, Constraints.none(graph.nodeCount()), settings, new Workers(1, Monitor.NONE));
  }

  @Property(tries = 30, seed = "1")
  void earlierIterationsLeaveNoTrace(
      @ForAll @IntRange(min = 5, max = 200) int size, @ForAll boolean weighted, @ForAll long seed) {
    Graph graph = Shapes.random(size, 2 * size, weighted, new Random(seed));
    for (CommunityDetector detector : Detectors.all()) {
      if (!(weighted && detector instanceof Significance)) {
        ImputeAndDetect work = work(graph, detector);
        Workspace workspace = new Workspace();
        for (int index = 0; index < 6; index++) {
          Iteration iteration =
              new Iteration(index, List.of(OptionalDouble.of(0.5 + index % 3)), false);
          assertThat(work.run(iteration, Monitor.NONE, workspace))
              .isEqualTo(work.run(iteration, Monitor.NONE, Workspace.NONE));
        }
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void clusteringsThatShareAFirstLevelLeaveNoTraceEither(
      @ForAll @IntRange(min = 5, max = 2000) int size,
      @ForAll boolean weighted,
      @ForAll long seed) {
    ImputeAndDetect work =
        work(Shapes.random(size, 2 * size, weighted, new Random(seed)), new Louvain());
    List<OptionalDouble> gammas =
        DoubleStream.of(300, 3, 1, 1).mapToObj(OptionalDouble::of).toList();
    Workspace workspace = new Workspace();
    for (int index = 0; index < 3; index++) {
      Iteration iteration = new Iteration(index, gammas, false);
      assertThat(work.run(iteration, Monitor.NONE, workspace))
          .hasSameSizeAs(gammas)
          .isEqualTo(work.run(iteration, Monitor.NONE, Workspace.NONE));
    }
  }

  @Test
  void aGraphThatAPluginKeepsIsNeverOverwritten() {
    List<Graph> kept = new ArrayList<>();
    List<List<Integer>> rows = new ArrayList<>();
    CommunityDetector keeper =
        new CommunityDetector() {
          @Override
          public String name() {
            return "keeper";
          }

          @Override
          public Partition detect(
              Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
            kept.add(graph);
            rows.add(entries(graph));
            return new Louvain().detect(graph, tuning, random, monitor);
          }
        };
    ImputeAndDetect work = work(Shapes.karateClub(), Detectors.checked(keeper));
    Workspace workspace = new Workspace();
    for (int index = 0; index < 4; index++) {
      work.run(
          new Iteration(index, List.of(OptionalDouble.empty()), false), Monitor.NONE, workspace);
    }
    assertThat(kept.stream().map(WorkspaceReuseTest::entries).toList()).hasSize(4).isEqualTo(rows);
  }

  private static List<Integer> entries(Graph graph) {
    return IntStream.range(0, 2 * graph.edgeCount()).mapToObj(graph::neighbor).toList();
  }
}
