package org.edgeboost.detect;

import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.runtime.PluginGuard;

/**
 * Holds a detector from another jar to what the later steps rely on: a community for every node,
 * none of which spans two components. Its failures are reported under its name.
 */
final class GuardedDetector implements CommunityDetector {
  private final CommunityDetector plugged;
  private final String name;
  private final PluginGuard guard;
  private final Set<Tuning.Key> tuningKeys;

  GuardedDetector(CommunityDetector plugged) {
    this.plugged = plugged;
    this.name = plugged.name();
    this.guard = new PluginGuard("The plugged-in detector '" + name + "'", "");
    this.tuningKeys = Set.copyOf(plugged.tuningKeys());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Tuning.Key> tuningKeys() {
    return tuningKeys;
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return call(() -> plugged.prepare(observed, tuning), Monitor.NONE);
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    long own = call(() -> plugged.workingBytes(nodeCount, edgeCount), Monitor.NONE);
    // Bounded so that sums of estimates cannot overflow; no heap is this large.
    long bounded = Math.max(0, Math.min(own, 1L << 50));
    long componentsAndResult = 2 * Partition.bytes(nodeCount, nodeCount);
    long membersAndLabels = 6L * Integer.BYTES * nodeCount;
    return bounded + componentsAndResult + membersAndLabels;
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    Partition found = call(() -> plugged.detect(graph, tuning, random, monitor), monitor);
    if (found.nodeCount() != graph.nodeCount()) {
      throw guard.fault(
          "returned communities for %d nodes, but the graph has %d."
              .formatted(found.nodeCount(), graph.nodeCount()));
    }
    return new Pieces(found, Partition.components(graph, monitor)).partition;
  }

  private <T> T call(Supplier<T> method, Monitor monitor) {
    T result;
    try {
      result = method.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      // A cancellation passes through the plug-in, and is no fault of it.
      monitor.checkCancelled();
      throw guard.failed(e);
    }
    if (result == null) {
      throw guard.fault("returned null.");
    }
    return result;
  }
}
