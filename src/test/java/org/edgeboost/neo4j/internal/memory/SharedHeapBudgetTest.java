package org.edgeboost.neo4j.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import org.edgeboost.graph.Monitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SharedHeapBudgetTest {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final SharedHeapBudget first = new SharedHeapBudget(Monitor.NONE);
  private final SharedHeapBudget second = new SharedHeapBudget(Monitor.NONE);

  @AfterEach
  void giveBack() {
    first.set(0, 0);
    second.set(0, 0);
  }

  @Test
  void whatOneCallHasReservedButNotUsedIsNotFreeForAnother() {
    // Stands for a projection: with it, less is free than the 80% that all calls may claim.
    long[] projection = new long[(int) (HEAP / 10 / Long.BYTES)];
    long large = HEAP / 100 * 70;
    long small = HEAP / 100 * 9;

    first.set(large, 0);
    assertThat(second.raise(small, 0)).isPositive();
    assertThat(second.bytes()).isZero();

    first.set(0, 0);
    assertThat(second.raise(small, 0)).isZero();
    assertThat(second.bytes()).isEqualTo(small);
    Reference.reachabilityFence(projection);
  }

  @Test
  void whatIsLiveCountsAndWhatHasBecomeGarbageDoesNot() {
    // Too large for the young generation, so it stays in the old one after it is dropped.
    List<long[]> projections = new ArrayList<>();
    projections.add(new long[(int) (HEAP / 100 * 40 / Long.BYTES)]);
    long wanted = HEAP / 2;

    assertThat(first.raise(wanted, 0)).isGreaterThan(HEAP / 25);
    projections.clear();
    assertThat(first.raise(wanted, 0)).isZero();
  }
}
