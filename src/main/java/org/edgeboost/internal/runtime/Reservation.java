package org.edgeboost.internal.runtime;

import java.util.function.Function;
import java.util.function.Supplier;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;

/** Charges the heap that a step works in, for as long as the step takes. */
public final class Reservation {
  private Reservation() {}

  /** Runs work of which nothing is kept, and then gives back whatever it has announced. */
  public static <T> T scoped(Workers workers, Function<Workers, T> work) {
    long[] held = new long[1];
    Monitor counting =
        new Monitor() {
          @Override
          public void checkCancelled() {
            workers.checkCancelled();
          }

          @Override
          public void progress(String phase, double share) {
            workers.progress(phase, share);
          }

          @Override
          public void allocate(long bytes) {
            workers.allocate(bytes);
            held[0] += bytes;
          }

          @Override
          public void release(long bytes) {
            workers.release(bytes);
            held[0] -= bytes;
          }
        };
    try {
      return work.apply(new Workers(workers.threads(), counting));
    } finally {
      workers.release(held[0]);
    }
  }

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
