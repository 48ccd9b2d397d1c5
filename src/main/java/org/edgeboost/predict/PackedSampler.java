package org.edgeboost.predict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Draws from a compact list of a built-in predictor's candidates, whose scores take few values. It
 * skips from one arrival to the next in the order of memory, and rejects nothing.
 */
record PackedSampler(List<PackedCandidates> packs, PackedDeadlines deadlines, long bytes)
    implements Sampler {

  /**
   * Lists the candidates and announces {@link #bytes}, or gives null where that would exceed the
   * budget. Neither outcome depends on the threads.
   */
  static @Nullable PackedSampler within(long budget, Candidates candidates, Workers workers) {
    int nodeCount = candidates.graph.nodeCount();
    int span = CandidatePacker.span(nodeCount);
    long announced = budget + listingBytes(workers.threads());
    workers.allocate(announced);
    AtomicLong bytes = new AtomicLong();
    List<List<PackedCandidates>> written =
        new ArrayList<>(Collections.nCopies((nodeCount + span - 1) / span, List.of()));
    workers.forEach(
        written.size(),
        () ->
            new CandidatePacker(
                candidates, pack -> bytes.addAndGet(pack.bytes()) <= budget, workers),
        (writer, task) -> {
          if (bytes.get() <= budget) {
            written.set(task, writer.write(task * span));
          }
        });
    if (bytes.get() > budget) {
      workers.release(announced);
      return null;
    }
    List<PackedCandidates> packs = written.stream().flatMap(List::stream).toList();
    PackedDeadlines deadlines = new PackedDeadlines(packs, workers);
    workers.release(announced - bytes.get());
    return new PackedSampler(packs, deadlines, bytes.get());
  }

  /** The heap that listing takes for a while, besides the packs. */
  static long listingBytes(int threads) {
    return threads * CandidatePacker.BYTES + PackedDeadlines.BYTES;
  }

  /** The number of candidates. */
  long listed() {
    return deadlines.total();
  }

  @Override
  public long[] draw(int k, RandomGenerator random, Workspace workspace, Monitor monitor) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
    Pulse pulse = new Pulse(monitor);
    double deadline = deadlines.deadline(k);
    // A second race would favour light pairs, but the deadline leaves it no real chance.
    while (true) {
      WeightedReservoir race = new WeightedReservoir(k, k / 16, random, workspace, monitor);
      for (PackedCandidates pack : packs) {
        pulse.beat(CandidatePacker.CAPACITY);
        pack.race(deadline, exponential, race);
      }
      if (race.hasWinners()) {
        return race.winners();
      }
    }
  }
}
