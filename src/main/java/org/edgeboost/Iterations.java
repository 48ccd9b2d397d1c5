package org.edgeboost;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.edgeboost.consensus.Settling;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/** Runs the iterations on threads. Each is a pure function of the seed and its own index. */
final class Iterations {
  private final Function<RandomGenerator, Partition> iteration;
  private final Workers workers;
  private final long[] seeds;
  private final Partition[] partitions;

  private Iterations(
      Settings settings, Function<RandomGenerator, Partition> iteration, Workers workers) {
    this.iteration = iteration;
    this.workers = workers;
    this.seeds = new SplittableRandom(settings.randomSeed()).longs(settings.iterations()).toArray();
    this.partitions = new Partition[seeds.length];
  }

  /** The partitions, in order, which are announced. Fewer than asked where the weights settled. */
  static List<Partition> run(
      Graph observed,
      Settings settings,
      Function<RandomGenerator, Partition> iteration,
      Workers workers) {
    int nodeCount = observed.nodeCount();
    long working =
        Footprint.iterating(nodeCount, observed.edgeCount(), observed.isWeighted(), settings);
    long labelBytes = settings.iterations() * Partition.bytes(nodeCount, 0);
    workers.allocate(working + labelBytes);
    Iterations all = new Iterations(settings, iteration, workers);
    List<Partition> done =
        settings.ensembleTolerance().isPresent()
            ? all.runUntilSettled(observed, settings.ensembleTolerance().getAsDouble())
            : all.run(0, settings.iterations());
    workers.release(working + labelBytes);
    workers.allocate(done.size() * Partition.bytes(nodeCount, 0));
    return done;
  }

  private List<Partition> runUntilSettled(Graph observed, double tolerance) {
    Settling settling = new Settling(observed);
    int count = 0;
    double moved = Double.POSITIVE_INFINITY;
    while (count < seeds.length && moved >= tolerance) {
      List<Partition> further = run(count, Math.min(seeds.length, count + Settling.STEP));
      count += further.size();
      moved = settling.add(further, workers);
    }
    return Arrays.asList(partitions).subList(0, count);
  }

  private List<Partition> run(int from, int to) {
    // What a partition holds for its communities is known only once it is found.
    AtomicLong unannounced = new AtomicLong();
    workers.forEach(
        to - from,
        () -> iteration,
        (own, i) -> {
          partitions[from + i] = own.apply(new SplittableRandom(seeds[from + i]));
          unannounced.addAndGet(
              Partition.bytes(0, partitions[from + i].communityCount()) - Partition.bytes(0, 0));
        },
        done -> {
          workers.allocate(unannounced.getAndSet(0));
          workers.progress(EdgeBoost.CLUSTERING, (double) (from + done) / seeds.length);
        });
    workers.allocate(unannounced.get());
    return Arrays.asList(partitions).subList(from, to);
  }
}
