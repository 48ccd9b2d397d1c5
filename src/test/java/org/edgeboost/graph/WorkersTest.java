package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void eachTaskRunsOnceOnNoMoreThreadsThanProcessors() {
    AtomicIntegerArray runs = new AtomicIntegerArray(100_003);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    new Workers(1000, new Ledger())
        .forEach(
            runs.length(),
            task -> {
              runs.incrementAndGet(task);
              threads.add(Thread.currentThread());
            });
    assertThat(IntStream.range(0, runs.length()).map(runs::get).distinct()).containsExactly(1);
    assertThat(threads)
        .hasSizeLessThanOrEqualTo(Runtime.getRuntime().availableProcessors())
        .noneMatch(Thread::isAlive);
  }

  @Test
  void aChargeFromATaskFailsButOneFromARunWithinItCounts() {
    Workers workers = new Workers(1, Monitor.NONE);
    assertThatThrownBy(() -> workers.forEach(1, task -> workers.allocate(8)))
        .isInstanceOf(IllegalStateException.class);
    workers.forEach(
        1,
        task -> {
          Ledger ledger = new Ledger();
          new Workers(1, ledger).allocate(8);
          assertThat(ledger.held()).isEqualTo(8);
        });
  }

  @Test
  void aTasksFailureReachesTheCallerUnchanged() {
    Error failure = new OutOfMemoryError("in a task");
    assertThatThrownBy(
            () ->
                new Workers(2, Monitor.NONE)
                    .forEach(
                        10,
                        task -> {
                          throw failure;
                        }))
        .isSameAs(failure);
  }

  @Test
  void theHostsCancellationStopsEndlessTasks() throws InterruptedException {
    RuntimeException stop = new IllegalStateException("terminated");
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Workers workers =
        new Workers(
            2,
            new Monitor() {
              @Override
              public void checkCancelled() {
                if (!threads.isEmpty()) {
                  throw stop;
                }
              }
            });
    assertThatThrownBy(
            () ->
                workers.forEach(
                    2,
                    task -> {
                      threads.add(Thread.currentThread());
                      while (true) {
                        workers.checkCancelled();
                      }
                    }))
        .isSameAs(stop);
    for (Thread thread : threads) {
      thread.join(10_000);
      assertThat(thread.isAlive()).isFalse();
    }
  }
}
