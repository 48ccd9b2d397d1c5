package org.edgeboost.detect;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.LocalMoving;
import org.edgeboost.internal.multilevel.NeighborWeights;
import org.edgeboost.internal.multilevel.Objective;
import org.edgeboost.internal.multilevel.Search;

/**
 * Fast label propagation: each node takes the label that weighs most among its neighbours, until
 * none changes.
 *
 * <p>Takes time near linear in the edges. The order of visits and the ties are random.
 *
 * <p>Traag and Subelj, "Large network community detection by fast label propagation", Scientific
 * Reports 13, 2701, 2023.
 */
public final class LabelPropagation extends MovingDetector {
  @Override
  public String name() {
    return "labelPropagation";
  }

  @Override
  public Set<Tuning.Key> tuningKeys() {
    return EnumSet.of(Tuning.Key.MAX_ITERATIONS);
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    long volumesAndSizes = 2L * Double.BYTES * nodeCount;
    long labelsAndResult = 2 * Partition.bytes(nodeCount, nodeCount);
    return volumesAndSizes + labelsAndResult + LocalMoving.bytes(nodeCount);
  }

  @Override
  @Internal
  public Partition optimise(Search search, OptionalDouble gamma) {
    Level level = search.firstLevel();
    int[] labels = level.singletons();
    LocalMoving.run(level, labels, (same, start) -> new Majority(search.random), search);
    return Partition.of(labels);
  }

  private record Majority(RandomGenerator random) implements Objective.Mover {

    @Override
    public int choose(int node, int from, int empty, NeighborWeights links) {
      double most = 0;
      for (int i = 0; i < links.count(); i++) {
        most = Math.max(most, links.weightTo(links.community(i)));
      }
      int best = from;
      int ties = 0;
      for (int i = 0; i < links.count(); i++) {
        if (links.weightTo(links.community(i)) == most) {
          ties++;
          best = ties == 1 || random.nextInt(ties) == 0 ? links.community(i) : best;
        }
      }
      return best;
    }

    /** Label propagation has no measure of gain, and so takes no tolerance. */
    @Override
    public double gain() {
      return Double.NaN;
    }
  }
}
