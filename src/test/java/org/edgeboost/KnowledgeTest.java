package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

/** Known groups and decisions hold, whatever else is asked for. */
class KnowledgeTest {
  private static final int NODES = 50;

  /** Random facts that a hidden grouping satisfies, and their check pair by pair. */
  private static final class Drawn {
    final Integer[] known = new Integer[NODES];
    final Integer[] source = new Integer[NODES];
    final List<int[]> same = new ArrayList<>();
    final List<int[]> different = new ArrayList<>();
    final Knowledge knowledge;

    Drawn(Random random, int groupSize) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, NODES).boxed().toList());
      Collections.shuffle(order, random);
      double knownShare = random.nextInt(3) * 0.15;
      double sourceShare = random.nextInt(3) * 0.4;
      Knowledge.Builder builder = Knowledge.builder(NODES);
      for (int i = 0; i < NODES; i++) {
        known[order.get(i)] = random.nextDouble() < knownShare ? i / groupSize : null;
        source[order.get(i)] = random.nextDouble() < sourceShare ? i % groupSize : null;
      }
      for (int left = random.nextInt(3) * 8; left > 0; left--) {
        int i = random.nextInt(NODES);
        int j = (i + 1 + random.nextInt(groupSize)) % NODES;
        (i / groupSize == j / groupSize ? same : different)
            .add(new int[] {order.get(i), order.get(j)});
      }
      same.forEach(pair -> builder.mustLink(pair[0], pair[1]));
      different.forEach(pair -> builder.cannotLink(pair[0], pair[1]));
      knowledge =
          builder.knownGroups(node -> known[node]).distinctValues(node -> source[node]).build();
    }

    void assertHeldBy(IntUnaryOperator community) {
      same.forEach(
          pair ->
              assertThat(community.applyAsInt(pair[0])).isEqualTo(community.applyAsInt(pair[1])));
      different.forEach(
          pair ->
              assertThat(community.applyAsInt(pair[0]))
                  .isNotEqualTo(community.applyAsInt(pair[1])));
      for (int u = 0; u < NODES; u++) {
        for (int v = 0; v < u; v++) {
          boolean together = community.applyAsInt(u) == community.applyAsInt(v);
          if (known[u] != null && known[v] != null) {
            assertThat(together).isEqualTo(known[u].equals(known[v]));
          }
          if (source[u] != null && source[u].equals(source[v])) {
            assertThat(together).isFalse();
          }
        }
      }
    }
  }

  private static Result run(Graph graph, Knowledge.Builder knowledge, Settings.Builder settings) {
    return EdgeBoost.run(
        graph,
        NodeFeatures.none(graph.nodeCount()),
        knowledge.build(),
        settings.build(),
        Monitor.NONE);
  }

  @Property(tries = 150, seed = "1")
  void theyHoldWithEveryDetectorConsensusSizeKeyAndWarmStart(@ForAll long seed) {
    Random random = new Random(seed);
    int groupSize = 2 + random.nextInt(8);
    Drawn drawn = new Drawn(random, groupSize);
    CommunityDetector detector = Detectors.all().get(random.nextInt(Detectors.all().size()));
    boolean weighted = random.nextBoolean() && !detector.name().equals("significance");
    Graph graph = Shapes.random(NODES, 20 + random.nextInt(150), weighted, random);
    int most = random.nextBoolean() ? NODES : groupSize + random.nextInt(4);
    Settings settings =
        Settings.builder()
            .iterations(5)
            .concurrency(1)
            .detector(detector)
            .consensus(
                List.of(Consensus.AUTO, Consensus.MEDIAN, Consensus.THRESHOLD)
                    .get(random.nextInt(3)))
            .maxCommunitySize(most)
            .mergeCommunitiesBelow(1 + random.nextInt(2) * 4)
            .build();
    NodeFeatures none = NodeFeatures.none(NODES);

    Result result =
        random.nextBoolean()
            ? EdgeBoost.run(graph, none, drawn.knowledge, settings, new Ledger())
            : EdgeBoost.rerun(
                graph,
                none,
                drawn.knowledge,
                random.ints(NODES, -1, 4).toArray(),
                settings,
                new Ledger());

    Partition found = result.communities();
    drawn.assertHeldBy(found::community);
    drawn.assertHeldBy(node -> result.partitions(node)[4]);
    assertThat(found.size(0)).isLessThanOrEqualTo(most);
    for (int node = 0; node < NODES; node++) {
      int own = found.community(node);
      assertThat(result.knownGroup(node))
          .isEqualTo(
              IntStream.range(0, NODES)
                  .filter(v -> found.community(v) == own && drawn.known[v] != null)
                  .mapToObj(v -> drawn.known[v])
                  .findAny()
                  .orElse(null));
    }
    if (random.nextInt(4) == 0) {
      result.levels().stream()
          .takeWhile(level -> !level.chosen())
          .forEach(level -> drawn.assertHeldBy(level.communities()::community));
    }
  }

  @Property(tries = 40, seed = "2")
  void theyHoldAtAGivenCount(@ForAll long seed) {
    Random random = new Random(seed);
    Drawn drawn = new Drawn(random, 3);
    Graph graph = Shapes.random(NODES, 400, true, random);
    int count = 25 + random.nextInt(3);
    Settings settings =
        Settings.builder().iterations(3).concurrency(1).communityCount(count).build();

    Partition found =
        EdgeBoost.run(graph, NodeFeatures.none(NODES), drawn.knowledge, settings, Monitor.NONE)
            .communities();

    drawn.assertHeldBy(found::community);
    assertThat(found.communityCount()).isEqualTo(count);
  }

  @Test
  void aKnownGroupTakesAlongTheNodesAroundEachOfItsParts() {
    Graph cliques = Planted.graph(31, 1, (u, v) -> u / 10 == v / 10 ? 1 : 0);

    Result result =
        run(
            cliques,
            Knowledge.builder(31).knownGroups(node -> node % 20 == 0 || node == 30 ? "ring" : null),
            Settings.builder());

    assertThat(result.communities().size(0)).isEqualTo(21);
    assertThat(result.knownGroup(25)).isEqualTo("ring");
    assertThat(result.knownGroup(15)).isNull();
    assertThat(result.confidence(30)).isEqualTo(1);
    assertThat(result.fit()).isEmpty();
  }

  @Test
  void theyHoldInARenumberedGraphOnAnyThreads() {
    Graph graph =
        Planted.graph(4400, 1, (u, v) -> v >= 4300 ? 0 : u / 43 == v / 43 ? 0.15 : 0.0003);
    Knowledge.Builder knowledge =
        Knowledge.builder(4400)
            .knownGroups(node -> node % 50 == 0 ? node / 50 % 40 : null)
            .distinctValues(node -> node % 50 > 47 ? node / 50 : null);
    Settings.Builder settings =
        Settings.builder().iterations(4).tuning(Tuning.DEFAULT.withGamma(1));

    Partition found = run(graph, knowledge, settings.concurrency(4)).communities();

    for (int node = 0; node < 4400; node += 50) {
      assertThat(found.community(node))
          .isEqualTo(found.community(node % 2000))
          .isNotEqualTo(found.community((node + 50) % 4400));
      assertThat(found.community(node + 48)).isNotEqualTo(found.community(node + 49));
    }
    assertThat(run(graph, knowledge, settings.concurrency(1)).communities()).isEqualTo(found);
  }

  @Test
  void oneRecordOfEachSourceFindsThePeopleOfAHousehold() {
    // A person's records in two sources, and a namesake's in the first.
    GraphBuilder matches = new GraphBuilder(30, true, Monitor.NONE);
    IntStream.range(0, 10)
        .forEach(
            home ->
                matches
                    .addEdge(3 * home, 3 * home + 1, 0.97)
                    .addEdge(3 * home + 1, 3 * home + 2, 0.8));

    Result result =
        run(
            matches.build(),
            Knowledge.builder(30).distinctValues(node -> node % 3 == 1),
            Settings.builder());

    assertThat(Partition.of(result.communities().toArray()))
        .isEqualTo(
            Partition.of(
                IntStream.range(0, 30).map(node -> node % 3 == 1 ? node - 1 : node).toArray()));
  }

  @Test
  void contradictionsNameTheirNodes() {
    Graph graph = Shapes.chainOfCliques(4, 4);
    Supplier<Knowledge.Builder> joined =
        () -> Knowledge.builder(8).nodeNames(node -> "n" + node).mustLink(0, 1).mustLink(1, 5);
    Settings.Builder plain = Settings.builder();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(graph, joined.get().cannotLink(5, 0), plain))
        .withMessageContaining("n0 and n5 have a cannot-link");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> run(graph, joined.get().knownGroups(node -> node % 5 == 0 ? node : null), plain))
        .withMessageContaining("n0 and n5 are in different known groups");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(graph, joined.get().distinctValues(node -> node % 4), plain))
        .withMessageContaining("n1 and n5 have the same distinct value");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(graph, joined.get(), Settings.builder().maxCommunitySize(2)))
        .withMessageContaining("3 nodes, among them n0 and n1");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                run(
                    graph,
                    joined.get().knownGroups(node -> node > 4 ? node : null),
                    Settings.builder().communityCount(2)))
        .withMessageContaining("such as n5 and n7");
  }
}
