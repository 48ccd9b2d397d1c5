package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.graph.Partition;

/**
 * Matches the communities of two partitions one to one: the pair with the largest overlap first,
 * then the largest among those still free, and so on. Ties go to the lower numbers.
 */
final class Matching {
  private record Cell(int first, int second) {}

  private Matching() {}

  /** The nodes whose two communities are matched with each other. */
  static BitSet inside(Partition first, Partition second) {
    Map<Cell, Integer> overlaps = new HashMap<>();
    for (int node = 0; node < first.nodeCount(); node++) {
      overlaps.merge(new Cell(first.community(node), second.community(node)), 1, Integer::sum);
    }
    List<Map.Entry<Cell, Integer>> cells = new ArrayList<>(overlaps.entrySet());
    cells.sort(
        Map.Entry.<Cell, Integer>comparingByValue()
            .reversed()
            .thenComparingInt(entry -> entry.getKey().first)
            .thenComparingInt(entry -> entry.getKey().second));
    int[] partners = new int[first.communityCount()];
    Arrays.fill(partners, -1);
    BitSet taken = new BitSet();
    for (Map.Entry<Cell, Integer> entry : cells) {
      Cell cell = entry.getKey();
      if (partners[cell.first] < 0 && !taken.get(cell.second)) {
        partners[cell.first] = cell.second;
        taken.set(cell.second);
      }
    }
    BitSet inside = new BitSet();
    for (int node = 0; node < first.nodeCount(); node++) {
      inside.set(node, partners[first.community(node)] == second.community(node));
    }
    return inside;
  }

  /** The share of the nodes that are outside the matching. */
  static double moved(Partition first, Partition second) {
    return 1 - inside(first, second).cardinality() / (double) first.nodeCount();
  }
}
