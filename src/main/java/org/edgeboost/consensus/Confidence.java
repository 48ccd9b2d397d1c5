package org.edgeboost.consensus;

import java.util.List;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;

/** A node's mean co-community weight to the other members of its community; 0 if it is alone. */
@Internal
public final class Confidence {
  private final int[] together;
  private final int[] counts;

  private Confidence(int nodeCount, int labelCount) {
    together = new int[nodeCount];
    counts = new int[labelCount];
  }

  /** Every node's confidence. */
  public static double[] of(Ensemble ensemble, Partition communities, Workers workers) {
    int nodeCount = ensemble.nodeCount();
    int labelCount = ensemble.signatures.mostLabels();
    Groups members = communities.members();
    List<Confidence> sums =
        workers.forEach(
            ensemble.iterations(),
            () -> new Confidence(nodeCount, labelCount),
            (own, iteration) -> own.add(ensemble.partition(iteration), members));
    double[] confidence = new double[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      long together = 0;
      for (int thread = 0; thread < sums.size(); thread++) {
        together += sums.get(thread).together[node];
      }
      int others = communities.size(communities.community(node)) - 1;
      confidence[node] = others == 0 ? 0 : together / ((double) others * ensemble.iterations());
    }
    return confidence;
  }

  private void add(Partition partition, Groups members) {
    for (int community = 0; community < members.count(); community++) {
      int start = members.start(community);
      int end = members.end(community);
      for (int i = start; i < end; i++) {
        counts[partition.community(members.item(i))]++;
      }
      for (int i = start; i < end; i++) {
        together[members.item(i)] += counts[partition.community(members.item(i))] - 1;
      }
      for (int i = start; i < end; i++) {
        counts[partition.community(members.item(i))] = 0;
      }
    }
  }
}
