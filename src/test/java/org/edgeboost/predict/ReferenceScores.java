package org.edgeboost.predict;

import java.util.Map;
import java.util.TreeMap;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.jgrapht.alg.interfaces.LinkPredictionAlgorithm;
import org.jgrapht.alg.linkprediction.AdamicAdarIndexLinkPrediction;
import org.jgrapht.alg.linkprediction.CommonNeighborsLinkPrediction;
import org.jgrapht.alg.linkprediction.JaccardCoefficientLinkPrediction;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Every candidate and its score, by JGraphT. */
public final class ReferenceScores {
  private ReferenceScores() {}

  public static Map<Long, Double> of(Graph graph, String predictor) {
    var copy = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    for (int node = 0; node < graph.nodeCount(); node++) {
      copy.addVertex(node);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (graph.neighbor(entry) < node) {
          copy.addEdge(node, graph.neighbor(entry));
        }
      }
    }
    var common = new CommonNeighborsLinkPrediction<>(copy);
    LinkPredictionAlgorithm<Integer, DefaultEdge> reference =
        switch (predictor) {
          case "jaccard" -> new JaccardCoefficientLinkPrediction<>(copy);
          case "adamicAdar" -> new AdamicAdarIndexLinkPrediction<>(copy);
          case "commonNeighbors" -> common;
          default -> throw new IllegalArgumentException(predictor);
        };
    Map<Long, Double> scores = new TreeMap<>();
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int v = u + 1; v < graph.nodeCount(); v++) {
        if (!copy.containsEdge(u, v) && common.predict(u, v) > 0) {
          scores.put(Pair.of(u, v), reference.predict(u, v));
        }
      }
    }
    return scores;
  }
}
