package org.edgeboost.internal.method;

import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Reservation;

/**
 * One step of a run. It declares its cost once: an estimate asks with guessed counts, and a run
 * charges it with real ones.
 *
 * @param <I> what it works on
 * @param <O> what it gives
 */
interface Step<I, O> {
  /** The work itself, which {@link #run} calls. */
  O apply(I input, Workers workers);

  /** What is charged for it. */
  default Cost cost(Size size) {
    return Cost.NONE;
  }

  /** The most that it announces by itself, where the real amount shows only on the way. */
  default Cost announced(Size size) {
    return Cost.NONE;
  }

  /** The size that an estimate should assume for the later steps. */
  default Size after(Size size) {
    return size;
  }

  default Cost estimate(Size size) {
    return cost(size).plus(announced(size));
  }

  default O run(I input, Size size, Workers workers) {
    Cost cost = cost(size);
    workers.allocate(cost.held());
    return Reservation.during(workers, cost.working(), () -> apply(input, workers));
  }
}
