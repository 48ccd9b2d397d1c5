package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.Settings;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.explain.Explainer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/** How well explanations find the nodes that were moved, and give back values that were removed. */
record Explaining(Inputs inputs, Runs runs, Report report) {
  private static final int MOVED = 60;
  private static final int REVIEWED = 200;
  private static final double REMOVED = 0.05;

  void run() {
    auditing();
    placing();
  }

  private void auditing() {
    String title =
        "Of %d nodes moved to a wrong known group, those among the %d lowest margins"
            .formatted(MOVED, REVIEWED);
    List<Case> cases =
        inputs.suite("directed").cases().stream()
            .filter(input -> input.network().nodeCount() >= 10 * REVIEWED)
            .toList();
    if (cases.isEmpty()) {
      report.leftOut(title);
      return;
    }
    report.table(title, "graph", List.of("nodes", "found", "by a plain vote", "margins below 0"));
    for (Case input : cases) {
      Means means = new Means();
      inputs.seeds().forEach(seed -> audit(input, new SplittableRandom(seed), means));
      report.row(
          input.network().name(),
          List.of(
              input.network().nodeCount(),
              means.get("found"),
              means.get("plain"),
              means.get("negative")));
    }
  }

  private static void audit(Case input, SplittableRandom random, Means means) {
    Graph graph = input.graph();
    int[] truth = input.network().labels();
    int[] groups = Arrays.stream(truth).filter(label -> label >= 0).distinct().toArray();
    int[] labelled = shuffled(truth.length, node -> truth[node] >= 0, random);
    int[] labels = truth.clone();
    for (int node : Arrays.copyOf(labelled, MOVED)) {
      while (labels[node] == truth[node]) {
        labels[node] = groups[random.nextInt(groups.length)];
      }
    }
    Explainer explainer = explainer(graph, labels);
    double[] margins = new double[labels.length];
    double[] plain = new double[labels.length];
    Arrays.setAll(margins, node -> explainer.explain(node, 0).margin());
    Arrays.setAll(plain, node -> plainMargin(graph, labels, node));
    // Shuffled anew, so that the moved nodes do not win the ties.
    int[] judged = shuffled(truth.length, node -> truth[node] >= 0, random);
    IntPredicate moved = node -> labels[node] != truth[node];
    means.add(amongLowest(judged, node -> margins[node], moved), "found");
    means.add(amongLowest(judged, node -> plain[node], moved), "plain");
    means.add((double) IntStream.of(judged).filter(node -> margins[node] < 0).count(), "negative");
  }

  private static double amongLowest(int[] nodes, IntToDoubleFunction margin, IntPredicate moved) {
    return (double)
        IntStream.of(nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(margin::applyAsDouble))
            .limit(REVIEWED)
            .filter(moved::test)
            .count();
  }

  /** The weight of a node's edges into each group. */
  private static double[] plainVotes(Graph graph, int[] labels, int node) {
    double[] votes = new double[1 + Arrays.stream(labels).max().orElse(0)];
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      if (labels[graph.neighbor(entry)] >= 0) {
        votes[labels[graph.neighbor(entry)]] += graph.weight(entry);
      }
    }
    return votes;
  }

  private static int bestBeside(double[] votes, int own) {
    return IntStream.range(0, votes.length)
        .filter(group -> group != own)
        .reduce((best, next) -> votes[next] > votes[best] ? next : best)
        .orElse(own);
  }

  private static double plainMargin(Graph graph, int[] labels, int node) {
    double[] votes = plainVotes(graph, labels, node);
    double total = Arrays.stream(votes).sum();
    return labels[node] < 0 || total == 0
        ? 0
        : (votes[labels[node]] - votes[bestBeside(votes, labels[node])]) / total;
  }

  private void placing() {
    report.table(
        "With 5% of a run's values removed, the share that `suggested` gives back",
        "suite", List.of("given back", "on the worst graph", "by a plain vote"));
    for (Suite suite : inputs.suites("lfr", "real")) {
      Means means = new Means();
      runs.make(List.of(Ours.DEFAULT), suite.casesAt(0), inputs.seeds());
      for (Case input : suite.casesAt(0)) {
        inputs.seeds().forEach(seed -> place(input, seed, means));
      }
      double worst = suite.casesAt(0).stream().mapToDouble(means::get).min().orElse(Double.NaN);
      report.row(suite.name(), List.of(means.get("all"), worst, means.get("plain")));
    }
  }

  private void place(Case input, long seed, Means means) {
    Graph graph = input.graph();
    Partition found = runs.outcome(Ours.DEFAULT, input, seed).communities();
    int[] labels = IntStream.range(0, graph.nodeCount()).map(found::community).toArray();
    int[] all = shuffled(labels.length, node -> true, new SplittableRandom(seed));
    int[] removed = Arrays.copyOf(all, (int) Math.ceil(REMOVED * all.length));
    IntStream.of(removed).forEach(node -> labels[node] = -1);
    Explainer explainer = explainer(graph, labels);
    double back = 0;
    double plain = 0;
    for (int node : removed) {
      Integer own = found.community(node);
      back += own.equals(explainer.explain(node, 0).suggested()) ? 1 : 0;
      plain += own == bestBeside(plainVotes(graph, labels, node), -1) ? 1 : 0;
    }
    means.add(back / removed.length, "all");
    means.add(back / removed.length, input);
    means.add(plain / removed.length, "plain");
  }

  private static Explainer explainer(Graph graph, int[] labels) {
    Settings settings = Settings.builder().build();
    return Explainer.of(
        graph, node -> labels[node] < 0 ? null : labels[node], settings, Monitor.NONE);
  }

  private static int[] shuffled(int nodeCount, IntPredicate among, SplittableRandom random) {
    return ArraySampler.shuffle(
        random::nextLong, IntStream.range(0, nodeCount).filter(among).toArray());
  }
}
