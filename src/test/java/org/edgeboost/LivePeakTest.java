package org.edgeboost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.server.FullCollection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the estimate against the heap that a run really keeps alive. That is sampled in a JVM of
 * its own, where nothing else allocates and a full collection is quick.
 */
class LivePeakTest {
  private static final int NODES = 20_000;

  enum Kind {
    DEFAULT,
    WEIGHTS_AND_SIZES
  }

  @ParameterizedTest
  @EnumSource
  void theEstimateCoversTheLiveHeapAndIsNotFarAbove(Kind kind)
      throws IOException, InterruptedException {
    Process sampler =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                // Otherwise a full collection leaves some garbage in place.
                "-XX:MarkSweepDeadRatio=0",
                "-XX:ActiveProcessorCount=2",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Sampler.class.getName(),
                kind.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(sampler.getInputStream().readAllBytes(), UTF_8);
    assertThat(sampler.waitFor()).as(printed).isZero();

    Graph graph = Sampler.graph(NODES, kind);
    MemoryRange estimate =
        EdgeBoost.estimate(NODES, graph.edgeCount(), graph.isWeighted(), Sampler.settings(kind));
    assertThat(Long.parseLong(printed.strip()))
        .isBetween(Math.max(estimate.min(), estimate.max() / 4), estimate.max());
  }

  /** Prints the most that a run has added to the live heap. */
  static final class Sampler implements Monitor {
    private static final long PAUSE_NANOS = 50_000_000;

    private long peak;
    private long sampledAt = System.nanoTime();

    public static void main(String[] args) {
      Kind kind = Kind.valueOf(args[0]);
      Graph graph = graph(NODES, kind);
      // What loading the classes leaves on the heap is no part of a run.
      EdgeBoost.run(graph(200, kind), settings(kind)).structured();
      long before = FullCollection.liveBytes();
      Sampler sampler = new Sampler();
      EdgeBoost.run(graph, settings(kind), sampler).structured();
      System.out.println(sampler.peak - before);
    }

    static Settings settings(Kind kind) {
      Settings.Builder settings = Settings.builder().iterations(8).concurrency(2);
      if (kind == Kind.WEIGHTS_AND_SIZES) {
        settings.consensus(Consensus.MEDIAN).iterations(2).maxCommunitySize(500);
      }
      return settings.build();
    }

    /** Groups of 100 nodes, which three edges in ten leave. */
    static Graph graph(int nodeCount, Kind kind) {
      Random random = new Random(1);
      boolean weighted = kind == Kind.WEIGHTS_AND_SIZES;
      GraphBuilder graph = new GraphBuilder(nodeCount, weighted, Monitor.NONE);
      for (int edge = 0; edge < 5 * nodeCount; edge++) {
        int u = edge % nodeCount;
        int v =
            random.nextInt(10) < 3
                ? random.nextInt(nodeCount)
                : u / 100 * 100 + random.nextInt(100);
        graph.addEdge(u, v, weighted ? 1 + random.nextInt(3) : 1);
      }
      return graph.build();
    }

    @Override
    public void checkCancelled() {
      if (System.nanoTime() - sampledAt > PAUSE_NANOS) {
        peak = Math.max(peak, FullCollection.liveBytes());
        sampledAt = System.nanoTime();
      }
    }
  }
}
