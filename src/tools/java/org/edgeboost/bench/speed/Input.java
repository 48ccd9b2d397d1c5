package org.edgeboost.bench.speed;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/** A graph to measure on, with its planted or known communities where it has any. */
record Input(String name, Graph graph, Optional<Partition> truth) {
  static Input of(String name, Network network) {
    return new Input(
        name,
        network.graph(),
        network.hasTruth() ? Optional.of(network.truth()) : Optional.empty());
  }

  /** In the format of {@link Probe#load}. */
  void writeTo(Path file) throws IOException {
    try (DataOutputStream ints =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      ints.writeInt(graph.nodeCount());
      ints.writeInt(graph.edgeCount());
      for (int node = 0; node < graph.nodeCount(); node++) {
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          if (node < graph.neighbor(entry)) {
            ints.writeInt(node);
            ints.writeInt(graph.neighbor(entry));
          }
        }
      }
    }
  }
}
