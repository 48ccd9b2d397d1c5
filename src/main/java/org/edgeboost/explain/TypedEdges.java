package org.edgeboost.explain;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;
import org.jspecify.annotations.Nullable;

/** Collects relationships into one graph, and remembers a type for each of its edges. */
final class TypedEdges {
  /** A relationship in three lists that grow by half. */
  static final int BYTES_EACH = 32;

  private static final int CHARGED_AT_ONCE = 256;

  private final GraphBuilder graph;
  private final Map<String, Double> typeWeights;
  private final Monitor monitor;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final LongArrayList pairs = new LongArrayList();
  private final IntArrayList types = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private long charged;

  TypedEdges(int nodeCount, boolean weighted, Settings settings, Monitor monitor) {
    this.monitor = monitor;
    typeWeights = settings.relationshipTypeWeights().orElse(Map.of());
    graph = new GraphBuilder(nodeCount, weighted || !typeWeights.isEmpty(), monitor);
  }

  void add(int u, int v, String type, double weight) {
    // A wrong weight goes on as it is, for the builder to refuse.
    boolean valid = Double.isFinite(weight) && weight >= 0;
    double factor = typeWeights.getOrDefault(type, 1.0);
    double counted = valid ? Math.min(Double.MAX_VALUE, weight * factor) : weight;
    graph.addEdge(u, v, counted);
    if (pairs.size() == charged) {
      monitor.allocate((long) BYTES_EACH * CHARGED_AT_ONCE);
      charged += CHARGED_AT_ONCE;
    }
    if (numbers.putIfAbsent(type, names.size()) == null) {
      names.add(type);
    }
    pairs.add(Pair.of(u, v));
    types.add(numbers.getOrDefault(type, 0));
    weights.add(counted);
  }

  Graph build() {
    return graph.build();
  }

  /**
   * The type of each entry's heaviest relationship, and of equal ones the first by name.
   *
   * @param kept the built graph, or some of its edges
   */
  IntFunction<@Nullable String> typesOfEntries(Graph kept) {
    monitor.allocate(2L * Integer.BYTES * kept.edgeCount());
    int[] best = new int[2 * kept.edgeCount()];
    Arrays.fill(best, -1);
    Pulse pulse = new Pulse(monitor);
    for (int i = 0; i < pairs.size(); i++) {
      pulse.beat(Integer.SIZE);
      int u = Pair.low(pairs.get(i));
      int v = Pair.high(pairs.get(i));
      int entry = kept.entryOf(u, v);
      if (entry >= 0 && (best[entry] < 0 || beats(i, best[entry]))) {
        best[entry] = i;
        best[kept.entryOf(v, u)] = i;
      }
    }
    Arrays.setAll(best, entry -> types.get(best[entry]));
    pairs.release();
    types.release();
    weights.release();
    monitor.release(BYTES_EACH * charged);
    return entry -> names.get(best[entry]);
  }

  private boolean beats(int one, int other) {
    return weights.get(one) == weights.get(other)
        ? names.get(types.get(one)).compareTo(names.get(types.get(other))) < 0
        : weights.get(one) > weights.get(other);
  }
}
