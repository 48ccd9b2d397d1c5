package org.edgeboost.internal.method;

/**
 * The heap of a step, in bytes.
 *
 * @param held what it leaves behind for the rest of the run
 * @param working what it takes besides, until it returns
 */
record Cost(long held, long working) {
  static final Cost NONE = new Cost(0, 0);

  long peak() {
    return held + working;
  }

  /** Both at once. */
  Cost plus(Cost other) {
    return new Cost(held + other.held, working + other.working);
  }

  /** One after the other. */
  Cost then(Cost next) {
    return new Cost(held + next.held, Math.max(working - next.held, next.working));
  }
}
