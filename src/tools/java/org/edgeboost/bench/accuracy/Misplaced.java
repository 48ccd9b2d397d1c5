package org.edgeboost.bench.accuracy;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.BestMatches;

/** How well a low confidence finds the matched records that a size limit has misplaced. */
record Misplaced(Inputs inputs, Runs runs, Report report) {
  private static final String TITLE = "The AUC with which low confidence finds misplaced records";
  private static final Ours LIMITED = new Ours("`maxCommunitySize: 4`", s -> s.maxCommunitySize(4));

  void run() {
    List<Case> cases = inputs.suite("fine").casesOf("fine/settlements");
    if (cases.isEmpty()) {
      report.leftOut(TITLE);
      return;
    }
    Partition truth = cases.get(0).network().truth();
    report.table(
        TITLE, "method", List.of("AMI", "outside the commonest group", "outside the matching"));
    for (Ours method : List.of(Ours.DEFAULT, LIMITED)) {
      report.row(
          method.name(),
          List.of(
              runs.ami(method, cases, inputs.seeds()),
              runs.mean(method, cases, inputs.seeds(), found -> byCommonestGroup(found, truth)),
              runs.mean(method, cases, inputs.seeds(), found -> byMatching(found, truth))));
    }
  }

  /** A record that is alone cannot be among strangers, so it is left out. */
  private static double byCommonestGroup(Runs.Outcome outcome, Partition truth) {
    Partition found = outcome.communities();
    BestMatches commonest = new BestMatches(found, truth);
    return auc(
        IntStream.range(0, found.nodeCount()).filter(n -> found.size(found.community(n)) > 1),
        node -> truth.community(node) == commonest.largestOverlap(found.community(node)),
        outcome.confidences()::get);
  }

  private static double byMatching(Runs.Outcome outcome, Partition truth) {
    BitSet right = Matching.inside(outcome.communities(), truth);
    return auc(IntStream.range(0, truth.nodeCount()), right::get, outcome.confidences()::get);
  }

  /** The chance that a right node has a higher confidence than a wrong one. A tie counts half. */
  static double auc(IntStream among, IntPredicate isRight, IntToDoubleFunction confidence) {
    int[] nodes = among.toArray();
    double[] wrong = IntStream.of(nodes).filter(isRight.negate()).mapToDouble(confidence).toArray();
    return IntStream.of(nodes)
        .filter(isRight)
        .mapToDouble(confidence)
        .flatMap(right -> DoubleStream.of(wrong).map(other -> (1 + Math.signum(right - other)) / 2))
        .average()
        .orElse(Double.NaN);
  }
}
