package org.edgeboost.bench.accuracy;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.edgeboost.Result;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Partition;
import org.jspecify.annotations.Nullable;

/** Runs each method once for a case and a seed, with cases side by side, and keeps the outcome. */
final class Runs implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** A method on a case, at a seed. One that takes no seed has a single run. */
  record Run(Method method, Case input, long seed) {
    private Key key() {
      return new Key(method.name(), input, method.seeded() ? seed : 0);
    }
  }

  private record Key(String method, Case input, long seed) {}

  /** What a run found. Only our methods have confidences. */
  record Outcome(Partition communities, Case.Score score, DoubleArrayList confidences) {}

  private final Map<Key, Outcome> outcomes = new ConcurrentHashMap<>();
  private @Nullable Gds gds;

  /** Makes every run of these methods on these cases at these seeds that is not made yet. */
  void make(List<? extends Method> methods, List<Case> cases, List<Long> seeds) {
    List<Run> runs = new ArrayList<>();
    for (Case input : cases) {
      for (Method method : methods) {
        seeds.forEach(seed -> runs.add(new Run(method, input, seed)));
      }
    }
    make(runs);
  }

  void make(List<Run> runs) {
    Map<Case, List<Run>> byCase =
        runs.stream()
            .filter(run -> !outcomes.containsKey(run.key()))
            .collect(Collectors.groupingBy(Run::input));
    int concurrency = Math.max(1, CORES / Math.max(1, byCase.size()));
    ExecutorService pool = Executors.newFixedThreadPool(CORES);
    try {
      // The largest go first, so that no core is left alone with one at the end.
      byCase.values().stream()
          .sorted(Comparator.comparingInt(own -> -own.get(0).input.network().edgeCount()))
          .map(own -> CompletableFuture.runAsync(() -> makeOnOneCase(own, concurrency), pool))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Makes the run now, unless {@link #make} has. */
  Outcome outcome(Method method, Case input, long seed) {
    Run run = new Run(method, input, seed);
    if (!outcomes.containsKey(run.key())) {
      makeOnOneCase(List.of(run), CORES);
    }
    return Objects.requireNonNull(outcomes.get(run.key()));
  }

  /** The mean AMI over cases and seeds, or NaN for no case. */
  double ami(Method method, List<Case> cases, List<Long> seeds) {
    return mean(method, cases, seeds, outcome -> outcome.score.ami());
  }

  double mean(
      Method method, List<Case> cases, List<Long> seeds, ToDoubleFunction<Outcome> measure) {
    return cases.stream()
        .flatMap(input -> seeds.stream().map(seed -> outcome(method, input, seed)))
        .mapToDouble(measure)
        .average()
        .orElse(Double.NaN);
  }

  private void makeOnOneCase(List<Run> runs, int concurrency) {
    for (Run run : runs) {
      // Not computeIfAbsent, which would hold up other keys. One case is never on two threads.
      if (!outcomes.containsKey(run.key())) {
        outcomes.put(run.key(), compute(run, concurrency));
      }
    }
    if (runs.stream().anyMatch(run -> run.method instanceof Method.Peer)) {
      gds().drop(runs.get(0).input.network());
    }
  }

  private Outcome compute(Run run, int concurrency) {
    Network network = run.input.network();
    DoubleArrayList confidences = new DoubleArrayList();
    Partition found;
    if (run.method instanceof Method.Ours ours) {
      Result result = ours.run(run.input.graph(), run.seed, concurrency);
      found = result.communities();
      IntStream.range(0, network.nodeCount()).forEach(n -> confidences.add(result.confidence(n)));
    } else {
      found = gds().find((Method.Peer) run.method, network, run.seed);
    }
    return new Outcome(found, run.input.score(found), confidences);
  }

  /** The intermediate communities of gds.leiden, and its result. They are not kept. */
  List<Partition> leidenLevels(Case input, long seed) {
    List<Partition> levels = gds().levels(Method.Peer.LEIDEN, input.network(), seed);
    gds().drop(input.network());
    return levels;
  }

  /** What GDS finds from the edges and a vector on each node. It is not kept. */
  Partition byFeaturePipeline(Network network, List<double[]> vectors, long seed) {
    return gds().findByFeatures(network, vectors, seed);
  }

  /** What gds.labelPropagation finds from a first label on each node. It is not kept. */
  Partition bySpreading(Network network, List<Long> firstLabels) {
    return gds().spread(network, firstLabels);
  }

  private synchronized Gds gds() {
    if (gds == null) {
      gds = new Gds();
    }
    return gds;
  }

  @Override
  public synchronized void close() {
    if (gds != null) {
      gds.close();
    }
  }
}
