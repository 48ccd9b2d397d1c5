package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Groups;

/** Groups of equal size for a generated graph, which the numbers of the nodes do not show. */
final class Planted {
  private Planted() {}

  static int[] groupOfEach(int nodeCount, int groupCount, SplittableRandom random) {
    int[] groups = IntStream.range(0, nodeCount).map(node -> node % groupCount).toArray();
    return ArraySampler.shuffle(random::nextLong, groups);
  }

  static List<int[]> members(int[] groupOf, int groupCount) {
    Groups groups = Groups.of(groupOf, groupCount);
    return IntStream.range(0, groupCount)
        .mapToObj(g -> IntStream.range(groups.start(g), groups.end(g)).map(groups::item).toArray())
        .toList();
  }
}
