package org.edgeboost.bench.accuracy;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.graph.Graph;

/** A way to find communities. Its name tells it from all others. */
sealed interface Method {
  String name();

  /** The method that it is compared with in peers.csv, if that has one of this name. */
  String namesake();

  /** Whether it takes a seed, and so is run once for each. */
  boolean seeded();

  /** The library, with some of its defaults changed. */
  record Ours(String name, String namesake, UnaryOperator<Settings.Builder> change)
      implements Method {
    static final Ours DEFAULT = new Ours("EdgeBoost, default", settings -> settings);
    static final Ours TEN = new Ours("EdgeBoost, `iterations: 10`", s -> s.iterations(10));

    Ours(String name, UnaryOperator<Settings.Builder> change) {
      this(name, name, change);
    }

    @Override
    public boolean seeded() {
      return true;
    }

    Result run(Graph graph, long seed) {
      return run(graph, seed, Settings.defaults().concurrency());
    }

    Result run(Graph graph, long seed, int concurrency) {
      Settings.Builder settings = Settings.builder().randomSeed(seed).concurrency(concurrency);
      return EdgeBoost.run(graph, change.apply(settings).build());
    }
  }

  /** An algorithm of Graph Data Science, with some of its defaults changed. */
  record Peer(String name, String algorithm, Map<String, Object> keys, boolean seeded)
      implements Method {
    static final Peer LEIDEN = new Peer("leiden", true);
    static final Peer LOUVAIN = new Peer("louvain", false);

    Peer(String algorithm, boolean seeded) {
      this("gds." + algorithm, algorithm, Map.of(), seeded);
    }

    static Peer leidenAt(double gamma) {
      return gamma == 1
          ? LEIDEN
          : new Peer("gds.leiden at " + gamma, "leiden", Map.of("gamma", gamma), true);
    }

    @Override
    public String namesake() {
      return name;
    }
  }

  /** The paper's method. */
  static Ours threshold(CommunityDetector detector) {
    return new Ours(
        "threshold consensus, " + detector.name(),
        "threshold+" + detector.name(),
        settings -> settings.detector(detector).consensus(Consensus.THRESHOLD));
  }

  /** One run of a detector on the observed graph. */
  static Ours alone(CommunityDetector detector) {
    return new Ours(
        detector.name() + " alone",
        detector.name(),
        s -> s.detector(detector).iterations(1).imputationRatio(0).consensus(Consensus.THRESHOLD));
  }
}
