package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Strays;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/**
 * Keeps the partitions of one run, which are the dear part, for the paper's consensus of any of
 * them.
 */
final class Replay {
  private final Graph graph;
  private final List<Partition> partitions = new ArrayList<>();
  private final Partition byThreshold;
  private final Workers workers = new Workers(1, Monitor.NONE);

  Replay(Graph graph, Settings.Builder builder) {
    Settings settings = builder.consensus(Consensus.THRESHOLD).build();
    Result result = EdgeBoost.run(graph, settings);
    this.graph = graph;
    this.byThreshold = result.communities();
    int[][] labels = new int[result.ranIterations()][graph.nodeCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      int[] row = result.partitions(node);
      for (int iteration = 0; iteration < row.length; iteration++) {
        labels[iteration][node] = row[iteration];
      }
    }
    for (int[] iteration : labels) {
      partitions.add(Partition.of(iteration));
    }
  }

  Partition threshold() {
    return byThreshold;
  }

  /** The threshold consensus of the first iterations, at a given threshold or the best. */
  Partition threshold(int iterations, OptionalDouble threshold) {
    Ensemble ensemble = new Ensemble(partitions.subList(0, iterations), workers);
    PartnerIndex index = new PartnerIndex(graph, ensemble, PartnerIndex.BUDGET, workers);
    Partition cores = new ThresholdConsensus(index, threshold, workers).components();
    return Strays.attach(index, cores, workers);
  }
}
