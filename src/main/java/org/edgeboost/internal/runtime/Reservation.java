package org.edgeboost.internal.runtime;

import java.util.function.Supplier;
import org.edgeboost.graph.Monitor;

/** Charges the heap that a step works in, for as long as the step takes. */
public final class Reservation {
  private Reservation() {}

  /** Runs a step. What it returns is charged by whoever keeps it. */
  public static <T> T during(Monitor monitor, long bytes, Supplier<T> step) {
    monitor.allocate(bytes);
    try {
      return step.get();
    } finally {
      monitor.release(bytes);
    }
  }
}
