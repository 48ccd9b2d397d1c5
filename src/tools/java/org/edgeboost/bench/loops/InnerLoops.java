package org.edgeboost.bench.loops;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.detect.Locality;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.predict.Imputer;
import org.edgeboost.predict.LinkPredictors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The steps that a run repeats, each on one thread, on a generated graph. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare in place of a constructor.
public class InnerLoops {
  private static final int ITERATIONS = 50;

  @Param("16000")
  public int nodes;

  private final Workers workers = new Workers(1, Monitor.NONE);
  private Graph observed;
  private Imputer imputer;
  private Graph imputed;
  private Ensemble ensemble;

  /** Builds what the steps start from, with the nodes renumbered as in a run. */
  @Setup
  public void prepare() {
    Graph generated = Lfr.of(nodes, 0.3).generate(1).graph();
    observed = Locality.of(generated, seeded(), Monitor.NONE).apply(generated, Monitor.NONE);
    imputer = Imputer.of(observed, LinkPredictors.all().get(0), 1, workers);
    imputed = impute();
    RandomGenerator random = seeded();
    ensemble =
        new Ensemble(
            Stream.generate(() -> detect(imputer.impute(random, Monitor.NONE), random))
                .limit(ITERATIONS)
                .toList(),
            workers);
  }

  /** Draws candidates by Jaccard's score, the same ones each time, and adds them to the graph. */
  @Benchmark
  public Graph impute() {
    return imputer.impute(seeded(), Monitor.NONE);
  }

  /** Clusters one imputed graph. */
  @Benchmark
  public Partition louvain() {
    return detect(imputed, seeded());
  }

  /** The co-community weight of every edge, from both ends. */
  @Benchmark
  public double coCommunityWeights() {
    double sum = 0;
    for (int node = 0; node < observed.nodeCount(); node++) {
      for (int entry = observed.start(node); entry < observed.end(node); entry++) {
        sum += ensemble.weight(node, observed.neighbor(entry));
      }
    }
    return sum;
  }

  private static Partition detect(Graph graph, RandomGenerator random) {
    return new Louvain().detect(graph, Tuning.DEFAULT, random, Monitor.NONE);
  }

  private static RandomGenerator seeded() {
    return new SplittableRandom(1);
  }
}
