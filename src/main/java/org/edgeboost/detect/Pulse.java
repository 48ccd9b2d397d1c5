package org.edgeboost.detect;

import org.edgeboost.graph.Monitor;

/** Checks for cancellation by the work done, not by the node: one node may have a million edges. */
final class Pulse {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  private final Monitor monitor;
  private int stepsLeft;

  Pulse(Monitor monitor) {
    this.monitor = monitor;
  }

  void beat(int steps) {
    stepsLeft -= steps + 1;
    if (stepsLeft < 0) {
      stepsLeft = STEPS_BETWEEN_CHECKS;
      monitor.checkCancelled();
    }
  }
}
