package org.edgeboost.graph;

import org.edgeboost.internal.Internal;

/** Checks for cancellation by the work done, not by the node: one node may have a million edges. */
@Internal
public final class Pulse {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  private final Monitor monitor;
  private int stepsLeft;

  /** A pulse for one thread. */
  public Pulse(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Counts work, and now and then throws where the run should stop. */
  public void beat(int steps) {
    stepsLeft -= steps + 1;
    if (stepsLeft < 0) {
      stepsLeft = STEPS_BETWEEN_CHECKS;
      monitor.checkCancelled();
    }
  }
}
