package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Pair;

/** Small networks, written out by their edges. */
final class Networks {
  private Networks() {}

  /** Such as {@code "0-1 1-2"}, in that order. */
  static Network of(int nodeCount, String edges, int[]... groups) {
    long[] pairs =
        Stream.of(edges.split(" "))
            .map(edge -> edge.split("-", 2))
            .mapToLong(ends -> Pair.of(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
            .toArray();
    return Network.of(edges, nodeCount, pairs, null, List.of(groups));
  }

  static String edgesOf(Network network) {
    return IntStream.range(0, network.edgeCount())
        .mapToObj(edge -> network.source(edge) + "-" + network.target(edge))
        .collect(Collectors.joining(" "));
  }
}
