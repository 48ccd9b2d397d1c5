package org.edgeboost.neo4j;

import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.server.PluginJar;

/** Detectors for a real server's plugins/, which hold a run in a known state. */
public final class TestDetectors {
  private TestDetectors() {}

  static PluginJar jar() {
    return new PluginJar()
        .addService(CommunityDetector.class, Endless.class)
        .addService(CommunityDetector.class, Broken.class);
  }

  /** Works until it is cancelled. */
  public static final class Endless implements CommunityDetector {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
      while (true) {
        monitor.checkCancelled();
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  /** Throws. */
  public static final class Broken implements CommunityDetector {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
      throw new ArithmeticException("out of luck");
    }
  }
}
