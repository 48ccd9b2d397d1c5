package org.edgeboost.bench.accuracy;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Running means, each under a key of several parts. */
final class Means {
  private final Map<List<Object>, DoubleSummaryStatistics> cells = new HashMap<>();

  void add(double value, Object... key) {
    cells.computeIfAbsent(List.of(key), absent -> new DoubleSummaryStatistics()).accept(value);
  }

  /** NaN where nothing was added. */
  double get(Object... key) {
    DoubleSummaryStatistics cell = cells.get(List.of(key));
    return cell == null ? Double.NaN : cell.getAverage();
  }
}
