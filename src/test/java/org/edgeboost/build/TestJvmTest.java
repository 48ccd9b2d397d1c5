package org.edgeboost.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.server.FullCollection;
import org.edgeboost.server.StockJvm;
import org.junit.jupiter.api.Test;

/** What the other tests take for granted of the JVM that pom.xml gives them. */
class TestJvmTest {
  private byte[] held;

  @Test
  void anEmbeddedServerRunsWithTheOptionsOfAUser() {
    assertThat(ManagementFactory.getRuntimeMXBean().getInputArguments())
        .containsAll(StockJvm.OPTIONS);
  }

  @Test
  void garbageCanStillBeCollectedOnRequest() {
    held = new byte[200 << 20];
    long with = FullCollection.liveBytes();
    held = null;

    assertThat(with - FullCollection.liveBytes()).isGreaterThan(150 << 20);
  }

  @Test
  void aConcurrencyOfFourIsFourThreadsAtOnceOnAnyMachine() {
    Workers workers = new Workers(4, Monitor.NONE);
    assertThat(workers.threads()).isEqualTo(4);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Phaser together = new Phaser(4);

    workers.forEach(
        4,
        task -> {
          threads.add(Thread.currentThread());
          together.arriveAndAwaitAdvance();
        });

    assertThat(threads).hasSize(4);
  }
}
