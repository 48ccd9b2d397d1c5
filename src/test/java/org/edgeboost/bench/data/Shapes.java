package org.edgeboost.bench.data;

import java.util.Random;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** Small graphs whose communities are known, or that a naive twin can handle. */
public final class Shapes {
  private Shapes() {}

  /** Cliques of consecutive nodes, each joined to the next by one edge. */
  public static Graph chainOfCliques(int... sizes) {
    GraphBuilder builder = new GraphBuilder(IntStream.of(sizes).sum());
    int first = 0;
    for (int size : sizes) {
      for (int u = first; u < first + size; u++) {
        for (int v = first; v < u; v++) {
          builder.addEdge(u, v);
        }
      }
      builder.addEdge(Math.max(0, first - 1), first);
      first += size;
    }
    return builder.build();
  }

  /** A complete graph whose edges weigh {@code inside} within a block, and otherwise 1. */
  public static Graph heavyBlocks(Partition blocks, double inside) {
    GraphBuilder builder = new GraphBuilder(blocks.nodeCount(), true, Monitor.NONE);
    for (int u = 0; u < blocks.nodeCount(); u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, blocks.community(u) == blocks.community(v) ? inside : 1);
      }
    }
    return builder.build();
  }

  /** Communities of consecutive nodes. */
  public static Partition blocks(int... sizes) {
    return Partition.of(
        IntStream.range(0, sizes.length)
            .flatMap(block -> IntStream.range(0, sizes[block]).map(node -> block))
            .toArray());
  }

  /** So many times the same size. */
  public static int[] times(int count, int size) {
    return IntStream.range(0, count).map(block -> size).toArray();
  }

  /** The edge 0 - 1 and {@code draws} random ones, some of which coincide. */
  public static Graph random(int nodeCount, int draws, boolean weighted, Random random) {
    GraphBuilder builder = new GraphBuilder(nodeCount, weighted, Monitor.NONE).addEdge(0, 1);
    for (int i = 0; i < draws; i++) {
      builder.addEdge(
          random.nextInt(nodeCount),
          random.nextInt(nodeCount),
          weighted ? 0.1 + 2 * random.nextDouble() : 1);
    }
    return builder.build();
  }

  /** Zachary's karate club, from JGraphT. */
  public static Graph karateClub() {
    var club =
        new SimpleGraph<>(
            SupplierUtil.createIntegerSupplier(), SupplierUtil.createDefaultEdgeSupplier(), false);
    new NamedGraphGenerator<Integer, DefaultEdge>().generateZacharyKarateClubGraph(club);
    GraphBuilder builder = new GraphBuilder(club.vertexSet().size());
    club.edgeSet().forEach(e -> builder.addEdge(club.getEdgeSource(e), club.getEdgeTarget(e)));
    return builder.build();
  }
}
