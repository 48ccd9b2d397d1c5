package org.edgeboost;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.problem.Facts;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a graph's nodes and edges before a run. Known groups and decisions hold in the
 * result, and teach the run its scale. A run refuses those that contradict each other.
 */
public final class Knowledge {
  private final Facts facts;

  private Knowledge(Facts facts) {
    this.facts = facts;
  }

  /** Starts with nothing known, of the nodes 0 to {@code nodeCount} - 1. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /** The same, as the steps of a run read it. */
  @Internal
  public Facts facts() {
    return facts;
  }

  /** Collects what is known. Values are read at once, and compared by {@code equals}. */
  public static final class Builder {
    private final int nodeCount;
    private final LongArrayList mustLinks = new LongArrayList();
    private final LongArrayList cannotLinks = new LongArrayList();
    private final LongArrayList arcs = new LongArrayList();
    private final Map<String, Graph> types = new TreeMap<>();
    private Facts.Values known = Facts.Values.NONE;
    private Facts.Values distinct = Facts.Values.NONE;
    private double[] sizes = new double[0];
    private IntFunction<String> nodeNames = Integer::toString;

    private Builder(int nodeCount) {
      this.nodeCount = nodeCount;
    }

    /** Nodes with one value end in one community, and those with two never do. Null is no value. */
    public Builder knownGroups(IntFunction<@Nullable Object> valueOfNode) {
      known = Facts.Values.of(nodeCount, valueOfNode);
      return this;
    }

    /** No community has two nodes with one value. Null is no value. */
    public Builder distinctValues(IntFunction<@Nullable Object> valueOfNode) {
      distinct = Facts.Values.of(nodeCount, valueOfNode);
      return this;
    }

    /**
     * A number of 0 or more for each node, such as its tokens. {@link Settings#maxCommunitySize}
     * and {@link Settings#mergeCommunitiesBelow} then bound its sum.
     */
    public Builder nodeSizes(IntToDoubleFunction sizeOfNode) {
      sizes = IntStream.range(0, nodeCount).mapToDouble(sizeOfNode).toArray();
      return this;
    }

    /** Two nodes end in one community. */
    public Builder mustLink(int u, int v) {
      mustLinks.add(Pair.of(checked(u), checked(v)));
      return this;
    }

    /** Two nodes end in different communities. */
    public Builder cannotLink(int u, int v) {
      cannotLinks.add(Pair.of(checked(u), checked(v)));
      return this;
    }

    /**
     * The edges of one type, for {@link Settings#relationshipTypeWeights}. Give every type of the
     * graph or none: where any has a weight, their weighted sum takes the graph's place.
     */
    public Builder type(String name, Graph edges) {
      if (edges.nodeCount() != nodeCount || types.putIfAbsent(name, edges) != null) {
        throw new IllegalArgumentException(
            "The type '%s' must be given once, for %d nodes.".formatted(name, nodeCount));
      }
      return this;
    }

    /**
     * The direction of an edge. Nodes that point to the same, or are pointed to by the same, are
     * linked.
     */
    public Builder arc(int source, int target) {
      arcs.add((long) checked(source) << Integer.SIZE | checked(target));
      return this;
    }

    /** How an error names a node. By default that is its number. */
    public Builder nodeNames(IntFunction<String> nameOfNode) {
      nodeNames = nameOfNode;
      return this;
    }

    private int checked(int node) {
      if (node < 0 || node >= nodeCount) {
        throw new IllegalArgumentException(
            "The node %d is outside the nodes 0 to %d.".formatted(node, nodeCount - 1));
      }
      return node;
    }

    /** The knowledge, which neither the order of the calls nor later ones change. */
    public Knowledge build() {
      for (int node = 0; node < sizes.length; node++) {
        if (!(Double.isFinite(sizes[node]) && sizes[node] >= 0)) {
          throw new IllegalArgumentException(
              "The size of node %s is %s, but a size is a finite number of 0 or more."
                  .formatted(nodeNames.apply(node), sizes[node]));
        }
      }
      return new Knowledge(
          new Facts(
              nodeCount,
              known,
              distinct,
              sizes,
              distinct(mustLinks),
              distinct(cannotLinks),
              distinct(arcs),
              new TreeMap<>(types),
              nodeNames));
    }

    private static long[] distinct(LongArrayList pairs) {
      long[] sorted = pairs.toArray();
      Arrays.sort(sorted);
      return IntStream.range(0, sorted.length)
          .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
          .mapToLong(i -> sorted[i])
          .toArray();
    }
  }
}
