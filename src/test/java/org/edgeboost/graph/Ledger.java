package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;

/** A monitor that keeps account of memory, and fails on any thread but the one that made it. */
public class Ledger implements Monitor {
  private final Thread owner = Thread.currentThread();
  private long held;
  private long peak;

  @Override
  public void checkCancelled() {
    assertThat(Thread.currentThread()).isSameAs(owner);
  }

  @Override
  public void allocate(long bytes) {
    assertThat(Thread.currentThread()).isSameAs(owner);
    assertThat(bytes).isNotNegative();
    held += bytes;
    peak = Math.max(peak, held);
  }

  @Override
  public void release(long bytes) {
    assertThat(bytes).isBetween(0L, held);
    held -= bytes;
  }

  public long held() {
    return held;
  }

  public long peak() {
    return peak;
  }
}
