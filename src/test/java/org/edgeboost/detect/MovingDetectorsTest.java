package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.IterativeCPMClusteringAlgorithm;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.LouvainAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Louvain, Leiden, CPM and label propagation; the first three beside CWTS networkanalysis. */
class MovingDetectorsTest {
  private static Partition detect(
      CommunityDetector detector, Graph graph, Tuning tuning, long seed) {
    return detector.detect(graph, tuning, new SplittableRandom(seed), Monitor.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "louvain, 1, false",
    "louvain, 4, true",
    "leiden, 1, true",
    "leiden, 0.3, false",
    "cpm, 0.02, false",
    "cpm, 0.1, true"
  })
  void reachesTheQualityOfCwtsByItsOwnMeasure(String name, double gamma, boolean weighted) {
    CommunityDetector detector =
        Detectors.all().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    double ours = 0;
    double theirs = 0;
    for (int seed = 0; seed < 6; seed++) {
      Graph graph =
          weighted
              ? Shapes.random(400, 1200, true, new Random(seed))
              : Lfr.of(seed == 0 ? 5000 : 600, 0.2 + 0.07 * seed).generate(seed).graph();
      Network network = network(graph, !name.equals("cpm"));
      double resolution = name.equals("cpm") ? gamma : gamma / (2 * network.getTotalEdgeWeight());
      IterativeCPMClusteringAlgorithm peer =
          name.equals("louvain")
              ? new LouvainAlgorithm(resolution, 1, new Random(seed))
              : new LeidenAlgorithm(resolution, 2, 0.01, new Random(seed));
      theirs += peer.calcQuality(network, peer.findClustering(network));
      Partition found = detect(detector, graph, Tuning.DEFAULT.withGamma(gamma), seed);
      ours += peer.calcQuality(network, new Clustering(found.toArray()));
    }
    assertThat(ours).isGreaterThan(0.985 * theirs);
  }

  private static Network network(Graph graph, boolean byVolume) {
    LargeIntArray[] ends = {new LargeIntArray(0), new LargeIntArray(0)};
    LargeDoubleArray weights = new LargeDoubleArray(0);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        ends[0].append(node);
        ends[1].append(graph.neighbor(entry));
        weights.append(graph.weight(entry));
      }
    }
    return new Network(graph.nodeCount(), byVolume, ends, weights, true, true);
  }

  @Test
  void leidenFindsTheKnownOptimumOfTheKarateClub() {
    Graph karate = Shapes.karateClub();
    double best = 0;
    for (int seed = 0; seed < 5; seed++) {
      best =
          Math.max(best, Modularity.of(karate, detect(new Leiden(), karate, Tuning.DEFAULT, seed)));
    }
    assertThat(best).isBetween(0.41978, 0.41980);
  }

  @Property(tries = 100, seed = "1")
  void leidenAndCpmKeepEachCommunityConnected(
      @ForAll @IntRange(min = 2, max = 80) int size, @ForAll long seed) {
    Graph graph = Shapes.random(size, 2 * size, seed % 2 == 0, new Random(seed));
    for (CommunityDetector detector : new CommunityDetector[] {new Leiden(), new Cpm()}) {
      Partition found = detect(detector, graph, Tuning.DEFAULT, seed);
      assertThat(found.connectedParts(graph, Monitor.NONE)).isEqualTo(found);
    }
  }

  @Property(tries = 100, seed = "2")
  void noDetectorJoinsComponentsOrDependsOnAnythingButItsSeed(
      @ForAll @IntRange(min = 2, max = 60) int size, @ForAll long seed) {
    Graph graph = Shapes.random(size, size, false, new Random(seed));
    Partition components = Partition.components(graph, Monitor.NONE);
    for (CommunityDetector detector : Detectors.all()) {
      Partition found = detect(detector, graph, detector.prepare(graph, Tuning.DEFAULT), seed);
      Map<Integer, Integer> componentOf = new HashMap<>();
      for (int node = 0; node < size; node++) {
        componentOf.putIfAbsent(found.community(node), components.community(node));
        assertThat(componentOf.get(found.community(node))).isEqualTo(components.community(node));
      }
      assertThat(detect(detector, graph, detector.prepare(graph, Tuning.DEFAULT), seed))
          .isEqualTo(found);
    }
  }

  @Property(tries = 100, seed = "3")
  void labelPropagationEndsWithAHeaviestLabelAtEveryNode(
      @ForAll @IntRange(min = 2, max = 80) int size, @ForAll long seed) {
    Graph graph = Shapes.random(size, 2 * size, seed % 2 == 0, new Random(seed));
    Partition found = detect(new LabelPropagation(), graph, Tuning.DEFAULT, seed);
    for (int node = 0; node < size; node++) {
      double[] weights = new double[found.communityCount()];
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        weights[found.community(graph.neighbor(entry))] += graph.weight(entry);
      }
      for (double weight : weights) {
        assertThat(weight).isLessThanOrEqualTo(weights[found.community(node)]);
      }
    }
  }

  @Test
  void eachBoundCutsARunShort() {
    Graph graph = Lfr.of(2000, 0.4).generate(1).graph();
    int many = Integer.MAX_VALUE;
    int unbounded = detect(new Louvain(), graph, Tuning.DEFAULT, 1).communityCount();
    int oneLevel = count(graph, new Tuning(OptionalDouble.empty(), 1, many, 0));
    int oneSweep = count(graph, new Tuning(OptionalDouble.empty(), 1, 1, 0));
    assertThat(unbounded).isLessThan(oneLevel);
    assertThat(oneLevel).isLessThan(oneSweep);
    assertThat(count(graph, new Tuning(OptionalDouble.empty(), 1, many, 1))).isEqualTo(oneSweep);
  }

  private static int count(Graph graph, Tuning tuning) {
    return detect(new Louvain(), graph, tuning, 1).communityCount();
  }
}
