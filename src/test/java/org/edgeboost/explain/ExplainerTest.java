package org.edgeboost.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.edgeboost.Settings;
import org.edgeboost.explain.Explanation.Reason;
import org.edgeboost.explain.Explanation.Share;
import org.edgeboost.graph.Cancelled;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
  private static final Settings PLAIN = Settings.builder().build();
  private static final Offset<Double> ROUNDING = within(1e-12);

  /** The definition, on a matrix, path by path. */
  private static final class Naive {
    final double[][] weights;
    final double[][] heaviest;
    final String[][] types;
    final Object[] communities;

    Naive(int nodes) {
      weights = new double[nodes][nodes];
      heaviest = new double[nodes][nodes];
      types = new String[nodes][nodes];
      communities = new Object[nodes];
    }

    void add(int u, int v, String type, double weight, boolean sums) {
      if (u == v || weight == 0) {
        return;
      }
      weights[u][v] = sums ? weights[u][v] + weight : 1;
      if (weight > heaviest[u][v]
          || (weight == heaviest[u][v] && type.compareTo(types[u][v]) < 0)) {
        heaviest[u][v] = weight;
        types[u][v] = type;
      }
    }

    long degree(int node) {
      return nodes().filter(other -> weights[node][other] > 0).count();
    }

    IntStream nodes() {
      return IntStream.range(0, weights.length);
    }

    void cutOff(int maxDegree) {
      for (int hub : nodes().filter(node -> degree(node) > maxDegree).toArray()) {
        nodes().forEach(other -> weights[hub][other] = weights[other][hub] = 0);
      }
    }

    List<Reason> reasons(int node) {
      List<Reason> all = new ArrayList<>();
      for (int x : nodes().filter(other -> weights[node][other] > 0).toArray()) {
        double voice = weights[node][x] / Math.sqrt(degree(x) + 10.0);
        double strength = nodes().mapToDouble(other -> weights[x][other]).sum();
        if (communities[x] != null) {
          all.add(new Reason(x, communities[x], types[node][x], -1, voice));
          continue;
        }
        for (int m = 0; m < weights.length; m++) {
          if (m != node && weights[x][m] > 0 && communities[m] != null) {
            double vote = voice * Math.sqrt(2.0 / degree(x)) * weights[x][m] / strength;
            all.add(new Reason(m, communities[m], types[node][x], x, vote));
          }
        }
      }
      double total = all.stream().mapToDouble(Reason::share).sum();
      return all.stream()
          .map(r -> new Reason(r.member(), r.community(), r.type(), r.via(), r.share() / total))
          .sorted(Comparator.comparingDouble(Reason::share).reversed())
          .toList();
    }
  }

  @Test
  void givesWhatCountingEveryPathGives() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int nodes = 1 + random.nextInt(25);
      boolean weighted = random.nextBoolean();
      Map<String, Double> factors = random.nextBoolean() ? Map.of() : Map.of("A", 0.3, "B", 0.0);
      int maxDegree = 2 + random.nextInt(20);
      Settings settings =
          Settings.builder().relationshipTypeWeights(factors).maxDegree(maxDegree).build();
      Naive naive = new Naive(nodes);
      Ledger ledger = new Ledger();
      Explainer.Builder builder = Explainer.builder(nodes, weighted, settings, ledger);
      for (int edge = random.nextInt(5 * nodes); edge > 0; edge--) {
        int u = random.nextInt(nodes);
        int v = random.nextInt(1 + random.nextInt(nodes));
        String type = List.of("A", "B", "C", "D").get(random.nextInt(4));
        double weight = weighted ? random.nextInt(9) / 4.0 : 1;
        builder.addEdge(u, v, type, weight);
        double counted = weight * factors.getOrDefault(type, 1.0);
        naive.add(u, v, type, counted, weighted || !factors.isEmpty());
        naive.add(v, u, type, counted, weighted || !factors.isEmpty());
      }
      naive.cutOff(maxDegree);
      Object[] values = {"x", "y", 1L, 2L, null, null, null};
      int choices = 1 + random.nextInt(values.length);
      naive.nodes().forEach(node -> naive.communities[node] = values[random.nextInt(choices)]);

      Explainer explainer = builder.build(node -> naive.communities[node]);
      for (int node = 0; node < nodes; node++) {
        int topK = random.nextInt(6);
        assertMatches(
            explainer.explain(node, topK), naive.communities[node], naive.reasons(node), topK);
      }
    }
  }

  private static void assertMatches(Explanation got, Object own, List<Reason> all, int topK) {
    Map<Object, Double> shares = new HashMap<>();
    all.forEach(reason -> shares.merge(reason.community(), reason.share(), Double::sum));
    assertThat(got.community()).isEqualTo(own);
    assertThat(got.support()).isCloseTo(shares.getOrDefault(own, 0.0), ROUNDING);
    assertThat(got.shares())
        .isSortedAccordingTo(Comparator.comparingDouble(Share::share).reversed())
        .hasSize((int) shares.values().stream().filter(share -> share > 0.2 - 1e-9).count())
        .allSatisfy(
            one -> assertThat(one.share()).isCloseTo(shares.get(one.community()), ROUNDING));

    shares.remove(own);
    double best = shares.values().stream().max(Double::compare).orElse(0.0);
    assertThat(got.suggested() == null).isEqualTo(shares.isEmpty());
    assertThat(got.suggestedSupport()).isCloseTo(best, ROUNDING);
    assertThat(shares.getOrDefault(got.suggested(), 0.0)).isCloseTo(best, ROUNDING);

    List<Reason> forEither =
        all.stream()
            .filter(r -> r.community().equals(own) || r.community().equals(got.suggested()))
            .toList();
    assertThat(got.evidence()).doesNotHaveDuplicates().hasSize(Math.min(topK, forEither.size()));
    for (int rank = 0; rank < got.evidence().size(); rank++) {
      Reason given = got.evidence().get(rank);
      assertThat(given.share()).isCloseTo(forEither.get(rank).share(), ROUNDING);
      assertThat(forEither)
          .anyMatch(
              r ->
                  r.member() == given.member()
                      && r.via() == given.via()
                      && r.community().equals(given.community())
                      && Objects.equals(r.type(), given.type())
                      && Math.abs(r.share() - given.share()) < 1e-12);
    }
  }

  private static Graph star(int leaves) {
    GraphBuilder star = new GraphBuilder(leaves + 1);
    IntStream.rangeClosed(1, leaves).forEach(leaf -> star.addEdge(0, leaf));
    return star.build();
  }

  private static Explainer of(Graph graph, IntFunction<Object> communityOf) {
    return Explainer.of(graph, communityOf, PLAIN, Monitor.NONE);
  }

  @Test
  void aHubOfManyCommunitiesGivesExactSupportsWithoutTheSquareOfItsDegree() {
    int leaves = 100_000;
    // Nodes 1 to 1,000 are one community, and the others are pairs.
    Explainer explainer =
        of(star(leaves), node -> node == 0 ? null : (Object) (node <= 1000 ? 0 : (node + 1) / 2));

    for (int leaf = 1001; leaf <= leaves; leaf += 3) {
      Explanation why = explainer.explain(leaf, 1);
      assertThat(why.support()).isCloseTo(1.0 / (leaves - 1), ROUNDING);
      assertThat(why.suggested()).isEqualTo(0);
      assertThat(why.suggestedSupport()).isCloseTo(1000.0 / (leaves - 1), ROUNDING);
    }
    assertThat(explainer.explain(1, 0).support()).isCloseTo(999.0 / (leaves - 1), ROUNDING);
  }

  @Test
  void oneSharedDeviceOutweighsAnAddressThatHundredsShare() {
    GraphBuilder graph = new GraphBuilder(504).addEdge(0, 1).addEdge(1, 2).addEdge(0, 3);
    IntStream.range(4, 504).forEach(stranger -> graph.addEdge(3, stranger));

    Explanation why =
        of(graph.build(), node -> node == 2 ? "ring" : node > 3 ? "crowd" : null).explain(0, 1);

    assertThat(why.suggested()).isEqualTo("ring");
    assertThat(why.suggestedSupport()).isGreaterThan(0.95);
    assertThat(why.evidence())
        .containsExactly(new Reason(2, "ring", null, 1, why.suggestedSupport()));
  }

  @Test
  void fiveEqualSharesAllCountAndTheLowestValueWinsTheTie() {
    List<Object> values = List.of("b", 10L, "a", 9L, "c");
    Explanation why = of(star(5), node -> node == 0 ? null : values.get(node - 1)).explain(0, 0);

    assertThat(why.shares()).extracting(Share::community).containsExactly(9L, 10L, "a", "b", "c");
    assertThat(why.suggested()).isEqualTo(9L);
    assertThat(why.margin()).isCloseTo(-0.2, ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 5e307})
  void theUnitOfTheWeightsChangesNothing(double unit) {
    GraphBuilder graph = new GraphBuilder(4, true, Monitor.NONE);
    graph.addEdge(0, 1, 3 * unit).addEdge(0, 2, 3 * unit).addEdge(0, 3, 2 * unit);
    Explainer explainer = of(graph.build(), node -> node == 0 ? null : node < 3 ? "a" : "b");

    assertThat(explainer.explain(0, 0).suggestedSupport()).isCloseTo(0.75, ROUNDING);
    assertThat(explainer.explain(1, 0).support()).isCloseTo(0.6, ROUNDING);
  }

  @Test
  void aNodesOwnWeightDoesNotDrownThoseOfTheOthers() {
    GraphBuilder graph = new GraphBuilder(4, true, Monitor.NONE);
    graph.addEdge(0, 1, 1e30).addEdge(0, 2, 3).addEdge(0, 3, 1);

    assertThat(
            of(graph.build(), node -> node == 0 ? null : node < 3 ? "a" : "b")
                .explain(1, 0)
                .support())
        .isCloseTo(0.75, ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1_000_000})
  void theEstimateCoversWhatIsCharged(int everyNthHasAValue) {
    Random random = new Random(1);
    Settings settings = Settings.builder().maxDegree(1000).build();
    Ledger ledger = new Ledger();
    Explainer.Builder builder = Explainer.builder(3000, true, settings, ledger);
    for (int edge = 0; edge < 20_000; edge++) {
      builder.addEdge(random.nextInt(3000), random.nextInt(3000), "A", 1);
    }
    builder.build(node -> node % everyNthHasAValue == 0 ? node : null);

    long most = Explainer.estimate(3000, 20_000, true, settings).max();
    assertThat(ledger.peak()).isBetween(most / 2, most);
  }

  @Test
  void itCanBeCancelled() {
    assertThatThrownBy(() -> Explainer.of(star(9), node -> 1, PLAIN, new Cancelled()))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void wrongArgumentsAreNamed() {
    Settings typed = Settings.builder().relationshipTypeWeights(Map.of("A", 0.0)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Explainer.of(star(2), node -> 1, typed, Monitor.NONE))
        .withMessageContaining("Explainer.builder");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Explainer.builder(2, true, typed, Monitor.NONE).addEdge(0, 1, "A", -1))
        .withMessageContaining("weighs -1.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(star(2), node -> 1).explain(3, 1))
        .withMessageContaining("from 0 to 2");
  }
}
