package org.edgeboost.internal.features;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;

/** The nodes that have any feature, as points, and their distances. Properties count alike. */
final class FeatureSpace {
  private final Embedding[] embeddings;
  private final int[] nodes;
  private final IntUnaryOperator original;

  /** The embeddings have so many rows, and {@code original} gives each one's node. */
  FeatureSpace(List<Embedding> embeddings, int nodeCount, IntUnaryOperator original) {
    this.original = original;
    this.embeddings = embeddings.toArray(new Embedding[0]);
    this.nodes = IntStream.range(0, nodeCount).filter(this::isPoint).toArray();
  }

  private FeatureSpace(Embedding[] embeddings, int[] nodes, IntUnaryOperator original) {
    this.original = original;
    this.embeddings = embeddings;
    this.nodes = nodes;
  }

  /** The heap of {@link #copies} and {@link #firstOfEach}, with a table that has just doubled. */
  static long copiesBytes(long pointCount) {
    return 64 * pointCount;
  }

  /** The points, grouped by being equal in all properties. */
  Groups copies(Monitor monitor) {
    LongIntHashMap numbers = new LongIntHashMap(nodes.length);
    int[] groups = new int[nodes.length];
    for (int point = 0; point < nodes.length; point++) {
      monitor.checkCancelled();
      long hash = 0;
      for (Embedding embedding : embeddings) {
        hash = BitMixer.mix64(hash + embedding.hash(nodes[point]));
      }
      numbers.putIfAbsent(hash, numbers.size());
      groups[point] = numbers.get(hash);
    }
    return Groups.of(groups, numbers.size());
  }

  /** The space with one point for each group. */
  FeatureSpace firstOfEach(Groups groups) {
    return new FeatureSpace(
        embeddings,
        IntStream.range(0, groups.count())
            .map(one -> nodes[groups.item(groups.start(one))])
            .toArray(),
        original);
  }

  private boolean isPoint(int node) {
    return Arrays.stream(embeddings).anyMatch(embedding -> embedding.has(node));
  }

  int pointCount() {
    return nodes.length;
  }

  /** Of all properties together. */
  int dimension() {
    return Arrays.stream(embeddings).mapToInt(embedding -> embedding.dimension).sum();
  }

  int node(int point) {
    return original.applyAsInt(nodes[point]);
  }

  /** 0 for equal points, and 1 on average. */
  float distance(int a, int b) {
    float sum = 0;
    for (Embedding embedding : embeddings) {
      sum += embedding.distance(nodes[a], nodes[b]);
    }
    return sum / embeddings.length;
  }
}
