package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;
import org.jspecify.annotations.Nullable;

/** A random draw of what a user could know of a graph's groups. */
final class Examples {
  private static final double KNOWN_SHARE = 0.05;
  private static final int LEAST_KNOWN = 20;
  private static final int JUDGED_EDGES = 100;

  /** An edge, and whether its ends are in one group. */
  record Judgement(int first, int second, boolean same) {}

  private final int[] groups;
  private final BitSet known = new BitSet();
  private final List<Judgement> judged;

  Examples(Network network, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    groups = network.labels();
    int[] labelled = IntStream.range(0, groups.length).filter(node -> groups[node] >= 0).toArray();
    Arrays.stream(ArraySampler.shuffle(random::nextLong, labelled))
        .limit(Math.max(LEAST_KNOWN, Math.round(KNOWN_SHARE * labelled.length)))
        .forEach(known::set);
    int[] edges =
        IntStream.range(0, network.edgeCount())
            .filter(edge -> groups[network.source(edge)] >= 0 && groups[network.target(edge)] >= 0)
            .toArray();
    judged =
        Arrays.stream(ArraySampler.shuffle(random::nextLong, edges))
            .limit(JUDGED_EDGES)
            .mapToObj(edge -> judge(network.source(edge), network.target(edge)))
            .toList();
  }

  private Judgement judge(int first, int second) {
    return new Judgement(first, second, groups[first] == groups[second]);
  }

  /** Null for a node that was not drawn. */
  @Nullable Long knownGroup(int node) {
    return known.get(node) ? Long.valueOf(groups[node]) : null;
  }

  /** Empty where no edge has a group at both ends. */
  List<Judgement> judged() {
    return judged;
  }

  /** The known groups, and a label of its own for each other node. */
  List<Long> firstLabels() {
    long unused = Arrays.stream(groups).max().orElse(0) + 1L;
    return IntStream.range(0, groups.length)
        .mapToObj(node -> known.get(node) ? groups[node] : unused + node)
        .toList();
  }

  double amiOnUnknown(Partition found) {
    int[] nodes =
        IntStream.range(0, groups.length).filter(n -> groups[n] >= 0 && !known.get(n)).toArray();
    return Agreement.of(
            Partition.of(Arrays.stream(nodes).map(found::community).toArray()),
            Partition.of(Arrays.stream(nodes).map(node -> groups[node]).toArray()))
        .ami();
  }
}
