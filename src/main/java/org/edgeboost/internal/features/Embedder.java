package org.edgeboost.internal.features;

import java.util.Optional;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty.Value;

/** Reads and checks the values of one property, and makes an {@link Embedding} of them. */
interface Embedder {
  /** An embedding, and the metric that its distances stand for. */
  record Embedded(Embedding embedding, Metric metric) {}

  /** The one for the type of the first value. Empty where no node has a value. */
  static Optional<Embedder> of(FeatureProperty property, Monitor monitor) {
    for (int node = 0; node < property.nodeCount(); node++) {
      monitor.checkCancelled();
      Value first = property.valueOf(node);
      if (first != null) {
        property.checkMetric(first);
        return Optional.of(
            first.numbers().length == 0
                ? new TagEmbedder(property, first)
                : new NumberEmbedder(property, first));
      }
    }
    return Optional.empty();
  }

  /** The most numbers that the embedding has for a node. */
  int dimension();

  /** The heap that embedding takes besides its result. */
  long workingBytes();

  /** Announces the embedding, which the caller gives back. */
  Embedded embed(Graph observed, long seed, Workers workers);
}
