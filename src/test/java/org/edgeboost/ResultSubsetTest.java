package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.method.RunEstimate;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

/** A result that is about only some of the nodes, as {@code resultLabels} asks for. */
class ResultSubsetTest {
  private static final int NODES = 80;

  /** Connected, with four groups. */
  private static Graph graph(long seed) {
    return Planted.graph(NODES, seed, (u, v) -> v == u + 1 ? 1 : u / 20 == v / 20 ? 0.25 : 0.02);
  }

  /** Uneven, so that some groups have few of the nodes or none. */
  private static NodeSubset subset(Random random) {
    double[] shares = random.doubles(4, -0.2, 0.8).toArray();
    return NodeSubset.of(NODES, node -> node < 3 || random.nextDouble() < shares[node / 20]);
  }

  private static Settings.Builder quick() {
    return Settings.builder().consensus(Consensus.MEDIAN).iterations(8);
  }

  private static Result run(
      Graph graph, NodeSubset nodes, int[] earlier, Settings.Builder settings, Monitor monitor) {
    Problem problem =
        Problem.of(graph, Constraints.of(nodes, earlier == null ? null : Earlier.of(earlier)));
    return EdgeBoost.run(
        problem,
        NodeFeatures.none(graph.nodeCount()),
        Knowledge.builder(graph.nodeCount()).build(),
        settings.build(),
        monitor,
        ThreadedRunner.FACTORY);
  }

  private static Result run(Graph graph, NodeSubset nodes, Settings.Builder settings) {
    return run(graph, nodes, null, settings, Monitor.NONE);
  }

  @Property(tries = 15, seed = "1")
  void itIsTheWholeResultWithoutTheOtherNodes(@ForAll long seed) {
    NodeSubset nodes = subset(new Random(seed));
    Result whole = EdgeBoost.run(graph(seed), quick().build());
    Result part = run(graph(seed), nodes, quick());

    assertThat(part.communities()).isEqualTo(nodes.restrict(whole.communities()).byFallingSize());
    ScoredPairs memberships = part.memberships(1);
    for (int index = 0; index < nodes.size(); index++) {
      assertThat(part.confidence(index)).isEqualTo(whole.confidence(nodes.node(index)));
      assertThat(part.partitions(index)).isEqualTo(whole.partitions(nodes.node(index)));
    }
    assertThat(
            IntStream.range(0, memberships.size())
                .filter(
                    i ->
                        part.communities().community(memberships.first(i))
                            == memberships.second(i)))
        .hasSize(nodes.size());
    List<CommunityLevel> levels = part.levels();
    assertThat(levels.stream().filter(CommunityLevel::chosen).map(CommunityLevel::communities))
        .containsExactly(part.communities());
    assertThat(levels.stream().map(level -> level.communities().communityCount()).toList())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Property(tries = 15, seed = "1")
  void eachNodeIsPairedWithItsHeaviestAmongTheSubset(@ForAll long seed) {
    NodeSubset nodes = subset(new Random(seed));
    Result part = run(graph(seed), nodes, quick());
    ScoredPairs pairs = part.topPairs(2, 0);
    for (int index = 0; index < nodes.size(); index++) {
      int node = index;
      List<Double> all = new ArrayList<>();
      IntStream.range(0, nodes.size())
          .filter(other -> other != node)
          .forEach(other -> all.add(part.coCommunityWeight(node, other)));
      List<Double> paired =
          IntStream.range(0, pairs.size())
              .filter(i -> pairs.first(i) == node || pairs.second(i) == node)
              .mapToObj(pairs::value)
              .toList();
      assertThat(heaviestTwo(paired)).isEqualTo(heaviestTwo(all));
    }
  }

  private static List<Double> heaviestTwo(List<Double> weights) {
    return weights.stream().filter(w -> w > 0).sorted(Comparator.reverseOrder()).limit(2).toList();
  }

  @Property(tries = 40, seed = "1")
  void theNumberOfCommunitiesCountsOnlyThoseOfTheSubset(@ForAll long seed) {
    Random random = new Random(seed);
    NodeSubset nodes = subset(random);
    int count = 1 + random.nextInt(nodes.size());
    assertThat(
            run(graph(seed), nodes, quick().communityCount(count)).communities().communityCount())
        .isEqualTo(count);
  }

  @Property(tries = 25, seed = "1")
  void theLargestSizeCountsOnlyTheSubsetAlsoInAWarmStart(@ForAll long seed) {
    Random random = new Random(seed);
    NodeSubset nodes = subset(random);
    Partition free = run(graph(seed), nodes, quick()).communities();
    assertThat(run(graph(seed), nodes, quick().maxCommunitySize(free.size(0))).communities())
        .isEqualTo(free);

    int most = 1 + random.nextInt(free.size(0));
    Settings.Builder bounded = quick().maxCommunitySize(most);
    Partition cut = run(graph(seed), nodes, bounded).communities();
    assertThat(cut.size(0)).isLessThanOrEqualTo(most);
    assertThat(run(graph(seed), nodes, cut.toArray(), bounded, Monitor.NONE).communities())
        .isEqualTo(cut);
  }

  @Test
  void aWarmStartHoldsOneSideOfASparseGraphStill() {
    Random random = new Random(1);
    GraphBuilder purchases = new GraphBuilder(1200);
    IntStream.range(0, 1800).forEach(i -> purchases.addEdge(i / 2, 900 + random.nextInt(300)));
    Graph graph = purchases.build();
    NodeSubset customers = NodeSubset.of(1200, node -> node < 900);
    Settings.Builder settings = quick().iterations(30);
    Partition first = run(graph, customers, settings).communities();
    Partition cold = run(graph, customers, settings.randomSeed(7)).communities();
    Partition warm = run(graph, customers, first.toArray(), settings, Monitor.NONE).communities();

    assertThat(1 - Agreement.of(first, warm).ami())
        .isLessThan((1 - Agreement.of(first, cold).ami()) / 4);
    assertThat(run(graph, customers, warm.toArray(), settings, Monitor.NONE).communities())
        .isEqualTo(warm);
  }

  @Test
  void anEmptySubsetGivesAnEmptyResult() {
    Result none = run(graph(1), NodeSubset.of(NODES, node -> false), quick());
    assertThat(none.communities().nodeCount()).isZero();
    assertThat(none.topPairs(3, 0).size() + none.links(3).size() + none.memberships(0).size())
        .isZero();
    assertThat(none.levels()).hasSize(1);
  }

  @Test
  void theEstimateCoversItsPairs() {
    GraphBuilder ring = new GraphBuilder(3000);
    IntStream.range(0, 3000).forEach(node -> ring.addEdge(node, (node + 1) % 3000));
    Settings.Builder settings = quick().iterations(50).imputationRatio(0);
    Ledger ledger = new Ledger();
    run(ring.build(), NodeSubset.of(3000, node -> node > 0), null, settings, ledger).topPairs(1, 0);
    RunEstimate estimate =
        new RunEstimate(
            3000, 3000, false, List.of(), settings.build(), false, ThreadedRunner.FACTORY);
    assertThat(ledger.peak())
        .isLessThanOrEqualTo(
            estimate.peak().max()
                + estimate.subset(2999, true)
                + EdgeBoost.estimateTopPairs(2999, 1).max());
  }
}
