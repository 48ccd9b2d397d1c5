package org.edgeboost.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows, in the caller's numbers. Each list of pairs is ascending, and has each once.
 *
 * @param sizes what each node adds to the size of its community; empty where each adds 1
 * @param arcs as {@link Pair}s whose first node is the source
 */
@SuppressWarnings("ArrayRecordComponent") // Carriers that are never compared.
public record Facts(
    int nodeCount,
    Values known,
    Values distinct,
    double[] sizes,
    long[] mustLinks,
    long[] cannotLinks,
    long[] arcs,
    Map<String, Graph> types,
    IntFunction<String> nodeNames) {
  /** The nodes that have a value, ascending, and the index of each one's value. */
  public record Values(int[] nodes, int[] indexes, List<Object> values) {
    public static final Values NONE = of(0, node -> null);

    public static Values of(int nodeCount, IntFunction<@Nullable Object> valueOfNode) {
      IntArrayList nodes = new IntArrayList();
      IntArrayList indexes = new IntArrayList();
      Map<Object, Integer> seen = new LinkedHashMap<>();
      for (int node = 0; node < nodeCount; node++) {
        Object value = valueOfNode.apply(node);
        if (value != null) {
          nodes.add(node);
          indexes.add(seen.computeIfAbsent(value, first -> seen.size()));
        }
      }
      return new Values(nodes.toArray(), indexes.toArray(), List.copyOf(seen.keySet()));
    }
  }

  /** For an estimate, which asks only what kinds there are. */
  public static Facts assumed(boolean decides, boolean typed, boolean directed, boolean sized) {
    long[] one = new long[1];
    long[] none = new long[0];
    Map<String, Graph> types = typed ? Map.of("", new GraphBuilder(0).build()) : Map.of();
    return new Facts(
        0,
        Values.NONE,
        Values.NONE,
        new double[sized ? 1 : 0],
        decides ? one : none,
        none,
        directed ? one : none,
        types,
        Integer::toString);
  }

  /** Whether anything must, or must not, be together. */
  public boolean decides() {
    return known.nodes.length + distinct.nodes.length + mustLinks.length + cannotLinks.length > 0;
  }
}
