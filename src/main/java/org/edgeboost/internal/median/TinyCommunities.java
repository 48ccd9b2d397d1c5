package org.edgeboost.internal.median;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * Clears up after a {@link WarmStart}. Earlier communities fall apart where their edges are gone,
 * and a bit cannot follow the core of its fresh community unless an edge leads there. Such bits are
 * dissolved until there are no more tiny communities than fresh ones, of each size or less.
 */
public final class TinyCommunities {
  private static final int MOST_NODES = 4;

  private TinyCommunities() {}

  /**
   * Each node of a dissolved community follows a neighbour that is in its fresh community.
   *
   * @param spared the warm communities that stay in any case, unless they are single nodes
   */
  public static Partition dissolve(
      Graph graph,
      NodeSubset counted,
      Partition warm,
      Partition fresh,
      IntPredicate spared,
      Monitor monitor) {
    BitSet dissolved = surplus(counted.sizes(warm), counted.sizes(fresh), warm, fresh, spared);
    if (dissolved.isEmpty()) {
      return warm;
    }
    // A fresh community in which there is nobody to follow stays as it is.
    int[] labels = warm.toArray();
    Arrays.setAll(labels, n -> dissolved.get(labels[n]) ? ~fresh.community(n) : labels[n]);
    IntArrayList placed = new IntArrayList(labels.length);
    IntStream.range(0, labels.length).filter(node -> labels[node] >= 0).forEach(placed::add);
    Pulse pulse = new Pulse(monitor);
    for (int i = 0; i < placed.size(); i++) {
      int node = placed.get(i);
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (labels[graph.neighbor(entry)] == ~fresh.community(node)) {
          labels[graph.neighbor(entry)] = labels[node];
          placed.add(graph.neighbor(entry));
        }
      }
    }
    return Partition.of(labels);
  }

  /** Those that are least like a fresh community go first. A single node has nothing to keep. */
  private static BitSet surplus(
      int[] sizes, int[] freshSizes, Partition warm, Partition fresh, IntPredicate spared) {
    BestMatches matches = new BestMatches(warm, fresh);
    int[] candidates =
        IntStream.range(0, sizes.length)
            .filter(one -> sizes[one] > 0 && sizes[one] <= MOST_NODES && matches.jaccard(one) < 1)
            .filter(one -> sizes[one] == 1 || !spared.test(one))
            .boxed()
            .sorted(Comparator.comparingDouble(matches::jaccard))
            .mapToInt(one -> one)
            .toArray();
    BitSet dissolved = new BitSet();
    long surplus = 0;
    for (int size = 1; size <= MOST_NODES; size++) {
      surplus += count(sizes, size) - count(freshSizes, size);
      for (int one : candidates) {
        if (sizes[one] <= size && !dissolved.get(one) && (surplus > 0 || size == 1)) {
          dissolved.set(one);
          surplus--;
        }
      }
    }
    return dissolved;
  }

  private static long count(int[] sizes, int wanted) {
    return Arrays.stream(sizes).filter(size -> size == wanted).count();
  }
}
