package org.edgeboost.internal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.Embedder.Embedded;

/**
 * How alike two nodes are in each property. Unlike {@link FeatureLinks} it smooths nothing over the
 * edges, which would give away those that are hidden from a model.
 */
public final class Similarities {
  private final List<String> names = new ArrayList<>();
  private final List<Embedding> embeddings = new ArrayList<>();
  private final Graph nearest;

  /**
   * Reads the features, and announces what it holds. {@link FeatureLinks#bytes} bounds its peak.
   *
   * @param tested whether to leave out a property that says nothing of the edges
   */
  public Similarities(
      Graph graph, List<FeatureProperty> properties, boolean tested, long seed, Workers workers) {
    // Poor edges are no excuse here, since it is the edges that are to be predicted.
    Usefulness useful = new Usefulness(tested, edges -> 1);
    for (FeatureProperty property : properties) {
      workers.progress(FeatureLinks.READING, 0);
      Optional<Embedding> read =
          Embedder.of(property, workers)
              .map(embedder -> embedder.embed(graph, seed, workers))
              .map(Embedded::embedding);
      if (read.isPresent() && useful.test(read.get(), graph, seed, workers)) {
        names.add(property.name());
        embeddings.add(read.get());
      } else {
        read.ifPresent(unused -> workers.release(unused.bytes()));
      }
    }
    GraphBuilder links = new GraphBuilder(graph.nodeCount(), true, workers);
    if (!embeddings.isEmpty()) {
      Linker.link(
          new FeatureSpace(embeddings, graph.nodeCount(), node -> node), links, seed, workers);
    }
    nearest = links.build();
  }

  /** The properties that are used. */
  public List<String> names() {
    return names;
  }

  /** Links each node to about ten that are like it. */
  public Graph nearest() {
    return nearest;
  }

  /** 1 for equal values, and 0 on average or where one is absent. */
  public double of(int property, int u, int v) {
    return Math.max(-1, 1 - embeddings.get(property).distance(u, v));
  }
}
