package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes that have any feature, as points, and their distances. Properties count alike. */
final class FeatureSpace {
  private final Embedding[] embeddings;
  private final int[] nodes;

  FeatureSpace(List<Embedding> embeddings, int nodeCount) {
    this.embeddings = embeddings.toArray(new Embedding[0]);
    this.nodes = IntStream.range(0, nodeCount).filter(this::isPoint).toArray();
  }

  private boolean isPoint(int node) {
    return Arrays.stream(embeddings).anyMatch(embedding -> embedding.has(node));
  }

  int pointCount() {
    return nodes.length;
  }

  int node(int point) {
    return nodes[point];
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
