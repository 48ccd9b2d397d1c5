package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The section on how a run's time grows with the graph. */
record Growth(Bench bench, Inputs inputs, Report report) {
  private static final String STATS = "edgeboost.stats";
  private static final int ROUNDS = 5;

  /** A run on the larger graph, and the mean of the runs on the smaller before and after it. */
  private record Round(Timed smaller, Timed larger) {
    double ratio() {
      return larger.over(smaller);
    }
  }

  /** The graphs that are compared, to be imported beforehand. */
  static List<Input> generatedSizes(Inputs inputs) {
    return List.of(inputs.generated(128_000), inputs.generated(1_280_000));
  }

  /** A machine's speed drifts within minutes, so the two graphs take turns. */
  void scale() {
    report.table(
        "Size", "graph", "nodes", "edges", "seconds", "over the smaller", "in each round", "exact");
    Input smaller = generatedSizes(inputs).get(0);
    Input larger = generatedSizes(inputs).get(1);
    String small = bench.projection(smaller);
    String large = bench.projection(larger);
    List<Round> rounds = new ArrayList<>();
    Timed before = bench.once(STATS, small, Map.of());
    while (rounds.size() < bench.rounds().orElse(ROUNDS)) {
      Timed between = bench.once(STATS, large, Map.of());
      Timed after = bench.once(STATS, small, Map.of());
      rounds.add(
          new Round(new Timed(after.row(), (before.seconds() + after.seconds()) / 2), between));
      before = after;
    }
    rounds.sort(Comparator.comparingDouble(Round::ratio));
    Round median = rounds.get(rounds.size() / 2);
    sizeRow(smaller, median.smaller(), 1, "");
    sizeRow(
        larger,
        median.larger(),
        median.ratio(),
        rounds.stream()
            .map(round -> String.format(Locale.ROOT, "%.1f", round.ratio()))
            .collect(Collectors.joining(", ")));
  }

  private void sizeRow(Input input, Timed timed, double ratio, String ratios) {
    report.row(
        input.name(),
        input.graph().nodeCount(),
        input.graph().edgeCount(),
        timed.seconds(),
        ratio,
        ratios,
        timed.get("exact").asBoolean());
  }
}
