package org.edgeboost.bench.speed;

import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The first row of a statement, and the time that the client waited for it and for its commit. */
record Timed(Record row, double seconds) {
  Value get(String column) {
    return row.get(column);
  }

  double over(Timed other) {
    return seconds / other.seconds;
  }

  /** What is left of the time without reading and computing: the writes, and their commit. */
  double secondsAfterComputing() {
    long before =
        get("preProcessingMillis").asLong()
            + get("computeMillis").asLong()
            + get("postProcessingMillis").asLong();
    return seconds - before / 1e3;
  }
}
