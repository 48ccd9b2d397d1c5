package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.graph.Partition;

/** The share of the nodes that move with another seed and the nodes in another order. */
record Steadiness(Inputs inputs, Runs runs, Report report) {
  private static final String TITLE = "The share of the nodes that another seed and order move";
  private static final List<Method> METHODS = List.of(Ours.DEFAULT, Ours.TEN, Peer.LEIDEN);
  private static final List<Long> BROAD_SEEDS = List.of(1L, 2L, 3L, 4L);
  private static final List<String> GRAPHS =
      List.of(
          "real/cora",
          "real/email-eu-core",
          "real/lastfm-asia",
          "typed/acm-hetero",
          "typed/freebase-hetero",
          "similarity/reuters-knn",
          "similarity/usps-knn");

  /** A case at one seed, and its twin: the same graph in another order, at another seed. */
  static final class Rerun {
    private final Case original;
    private final long seed;
    private final int[] numbers;
    private final Case twin;
    private final long otherSeed;

    Rerun(Case original, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] nodes = IntStream.range(0, original.network().nodeCount()).toArray();
      this.original = original;
      this.seed = seed;
      this.numbers = ArraySampler.shuffle(random::nextLong, nodes);
      this.twin = new Case(original.network().renumbered(numbers), original.missing());
      this.otherSeed = random.nextLong();
    }

    private List<Runs.Run> runsOf(Method method) {
      return List.of(new Runs.Run(method, original, seed), new Runs.Run(method, twin, otherSeed));
    }

    double moved(Method method, Runs runs) {
      Partition second = runs.outcome(method, twin, otherSeed).communities();
      return Matching.moved(
          runs.outcome(method, original, seed).communities(),
          Partition.of(Arrays.stream(numbers).map(second::community).toArray()));
    }
  }

  /** The whole graphs, of those that the data sets have. */
  static List<Case> cases(Inputs inputs) {
    return GRAPHS.stream()
        .flatMap(
            graph -> inputs.suite(graph.substring(0, graph.indexOf('/'))).casesOf(graph).stream())
        .filter(input -> input.missing() == 0)
        .toList();
  }

  void run() {
    table(TITLE, cases(inputs), inputs.seeds());
    table(TITLE + ", among broad groups", inputs.telling("broad"), BROAD_SEEDS);
  }

  private void table(String title, List<Case> cases, List<Long> seeds) {
    if (cases.isEmpty()) {
      report.leftOut(title);
      return;
    }
    Map<String, List<Rerun>> reruns = new LinkedHashMap<>();
    for (Case input : cases) {
      reruns.put(
          input.network().name(), seeds.stream().map(seed -> new Rerun(input, seed)).toList());
    }
    List<Rerun> all = reruns.values().stream().flatMap(List::stream).toList();
    List<Runs.Run> needed = new ArrayList<>();
    all.forEach(rerun -> METHODS.forEach(method -> needed.addAll(rerun.runsOf(method))));
    runs.make(needed);
    report.table(title, "graph", METHODS.stream().map(Method::name).toList());
    reruns.forEach(this::row);
    row("mean of " + reruns.size(), all);
  }

  private void row(String name, List<Rerun> reruns) {
    Means moved = new Means();
    reruns.forEach(rerun -> METHODS.forEach(m -> moved.add(rerun.moved(m, runs), m.name())));
    report.row(name, METHODS.stream().map(method -> moved.get(method.name())).toList());
  }
}
