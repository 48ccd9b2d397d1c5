package org.edgeboost.predict;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Workers;

/**
 * All wedges of a graph, in one slot for each entry. A centre's neighbours are ranked by rising
 * degree, and the slot of rank r stands for the r wedges from that neighbour to a lower one.
 *
 * <p>A slot is drawn by two alias tables: first a block of slots, then one within it. Many draws
 * can so be made block by block, which keeps them in the processor's cache.
 */
final class WedgeTable {
  static final int BLOCK = 4096;

  /** The shared tables are only copied, each time with the random source of one iteration. */
  private static final UniformRandomProvider UNUSED = () -> 0;

  private final int[] ends;
  private final int[] ranks;
  private final SharedStateDiscreteSampler[] slotTables;
  private final SharedStateDiscreteSampler blockTable;

  /** The graph must have a wedge. */
  WedgeTable(Candidates candidates, WedgePredictor predictor, Workers workers) {
    Graph graph = candidates.graph;
    int slotCount = 2 * graph.edgeCount();
    ends = new int[slotCount];
    ranks = new int[slotCount];
    rankNeighbors(graph);
    slotTables = new SharedStateDiscreteSampler[(slotCount + BLOCK - 1) / BLOCK];
    double[] blockWeights = new double[slotTables.length];
    workers.forEach(
        slotTables.length,
        block -> {
          double[] weights = slotWeights(candidates, predictor, block);
          blockWeights[block] = Arrays.stream(weights).sum();
          // A block without a wedge is never drawn, but the library wants a weight in each table.
          weights[0] = blockWeights[block] > 0 ? weights[0] : 1;
          slotTables[block] = AliasMethodDiscreteSampler.of(UNUSED, weights);
        });
    blockTable = AliasMethodDiscreteSampler.of(UNUSED, blockWeights);
  }

  static long bytes(long edgeCount) {
    return 40 * edgeCount;
  }

  /** Handing out the nodes by rising degree sorts all rows at once. */
  private void rankNeighbors(Graph graph) {
    int[] next = new int[graph.nodeCount()];
    Arrays.setAll(next, graph::degree);
    Groups byDegree = Groups.of(next, graph.nodeCount());
    Arrays.fill(next, 0);
    for (int i = 0; i < next.length; i++) {
      int node = byDegree.item(i);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int center = graph.neighbor(entry);
        ends[graph.start(center) + next[center]++] = node;
      }
    }
    for (int center = 0; center < next.length; center++) {
      for (int rank = 0; rank < graph.degree(center); rank++) {
        ranks[graph.start(center) + rank] = rank;
      }
    }
  }

  private double[] slotWeights(Candidates candidates, WedgePredictor predictor, int block) {
    Graph graph = candidates.graph;
    int first = block * BLOCK;
    double[] weights = new double[Math.min(BLOCK, ends.length - first)];
    int center = graph.nodeOf(first);
    for (int i = 0; i < weights.length; i++) {
      while (graph.end(center) <= first + i) {
        center++;
      }
      double endWeight = predictor.endWeight(graph.degree(ends[first + i]));
      weights[i] = ranks[first + i] * candidates.centerWeights[center] * endWeight;
    }
    return weights;
  }

  int blockCount() {
    return slotTables.length;
  }

  DiscreteSampler blocks(UniformRandomProvider source) {
    return blockTable.withUniformRandomProvider(source);
  }

  /** Draws slots, counted from the block's first. */
  DiscreteSampler slotsOf(int block, UniformRandomProvider source) {
    return slotTables[block].withUniformRandomProvider(source);
  }

  /** The neighbour in a slot. */
  int end(int slot) {
    return ends[slot];
  }

  /** The number of slots directly before this one that belong to the same centre. */
  int rank(int slot) {
    return ranks[slot];
  }
}
