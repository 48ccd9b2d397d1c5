package org.edgeboost.internal.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.Similarities;
import org.edgeboost.internal.links.LogisticRegression.Example;
import org.edgeboost.internal.problem.NodeSubset;

/** The scan against the plain formulas, and the regression against planted coefficients. */
class PairScanTest {
  private static double weight(Graph graph, int u, int v) {
    return graph.adjacent(u, v) ? graph.weight(graph.entryOf(u, v)) : 0;
  }

  @Property(tries = 30, seed = "1")
  void theSumsAreThoseOfAllPathsAndTheSameFromEitherEnd(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(12, 5 + random.nextInt(30), random.nextBoolean(), random);
    boolean byPaths = random.nextBoolean();
    Workers workers = new Workers(1, Monitor.NONE);
    LinkEnds ends =
        new LinkEnds(new LabelPairs(graph, node -> List.of(), workers), NodeSubset.all(12), null);
    Similarities none = new Similarities(graph, List.of(), true, 0, workers);
    PairScan scan =
        PairScan.factory(new LinkEvidence(graph, ends, none, byPaths), 1, workers).get();
    Map<Long, double[]> described = new HashMap<>();
    for (int u = 0; u < 12; u++) {
      Map<Integer, Integer> indexes = new HashMap<>();
      for (int i = scan.find(u) - 1; i >= 0; i--) {
        assertThat(indexes.put(scan.other(i), i)).isNull();
      }
      for (int v = 0; v < 12; v++) {
        double adamicAdar = 0;
        double formula = 0;
        for (int x = 0; x < 12; x++) {
          double wedge = weight(graph, u, x) * weight(graph, x, v);
          adamicAdar += wedge == 0 ? 0 : wedge / Math.log(graph.degree(x));
          formula += wedge == 0 ? 0 : wedge / graph.strength(x);
          for (int y = 0; y < 12; y++) {
            double path = weight(graph, u, x) * weight(graph, x, y) * weight(graph, y, v);
            formula += path == 0 ? 0 : path / graph.strength(x) / graph.strength(y);
          }
        }
        Integer index = indexes.get(v);
        assertThat(index != null)
            .isEqualTo(u != v && !graph.adjacent(u, v) && (byPaths ? formula : adamicAdar) > 0);
        if (index != null) {
          assertThat(scan.adamicAdar(index)).isCloseTo(adamicAdar, within(1e-9));
          assertThat(scan.formula(index)).isCloseTo(formula, within(1e-9));
          double[] numbers = scan.describe(index).clone();
          assertThat(described.computeIfAbsent(Pair.of(u, v), pair -> numbers))
              .containsExactly(numbers, within(1e-9));
        }
      }
    }
  }

  @Property(tries = 20, seed = "1")
  void theRegressionFindsPlantedCoefficientsAndSharesOneBetweenCopies(@ForAll long seed) {
    Random random = new Random(seed);
    double[] planted = {-4 * random.nextDouble(), random.nextGaussian(), random.nextGaussian()};
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      double chance = 1 / (1 + Math.exp(-planted[0] - planted[1] * a - planted[2] * b));
      examples.add(new Example(new double[] {1, a, b, b, 0}, true, 1000 * chance));
      examples.add(new Example(new double[] {1, a, b, b, 0}, false, 1000 * (1 - chance)));
    }
    assertThat(LogisticRegression.fit(examples, Monitor.NONE))
        .containsExactly(
            new double[] {planted[0], planted[1], planted[2] / 2, planted[2] / 2, 0}, within(0.01));
  }
}
