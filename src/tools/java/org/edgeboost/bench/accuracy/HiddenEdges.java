package org.edgeboost.bench.accuracy;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongDoubleHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.ScoredPairs;

/**
 * A network without a random tenth of its edges. All rows of a pair go together.
 *
 * @param pairs the edges that are hidden
 */
record HiddenEdges(Network rest, Set<Long> pairs) {
  static HiddenEdges of(Network network, long seed) {
    long[] rows =
        IntStream.range(0, network.edgeCount())
            .mapToLong(row -> Pair.of(network.source(row), network.target(row)))
            .toArray();
    List<Long> all = new ArrayList<>(Arrays.stream(rows).distinct().boxed().toList());
    Collections.shuffle(all, new Random(seed));
    Set<Long> hidden = new HashSet<>(all.subList(0, all.size() / 10));
    int[] kept =
        IntStream.range(0, rows.length).filter(row -> !hidden.contains(rows[row])).toArray();
    return new HiddenEdges(network.withEdges(kept), hidden);
  }

  /** What a method sees, with any weights. */
  Graph graph() {
    return new Case(rest, 0.1).graph();
  }

  int count() {
    return pairs.size();
  }

  boolean has(int u, int v) {
    return pairs.contains(Pair.of(u, v));
  }

  /** The share of the hidden edges that are among some pairs. */
  double found(ScoredPairs best) {
    return found(
        IntStream.range(0, best.size())
            .mapToLong(i -> Pair.of(best.first(i), best.second(i)))
            .toArray());
  }

  double found(long[] best) {
    return (double) Arrays.stream(best).filter(pairs::contains).count() / count();
  }

  /** The score of Adamic-Adar on a graph, by the plain formula. A hash settles ties. */
  double foundByAdamicAdar(Graph graph) {
    LongDoubleHashMap scores = new LongDoubleHashMap();
    for (int center = 0; center < graph.nodeCount(); center++) {
      double rarity = 1 / Math.log(graph.degree(center));
      for (int a = graph.start(center); a < graph.end(center); a++) {
        for (int b = a + 1; b < graph.end(center); b++) {
          if (!graph.adjacent(graph.neighbor(a), graph.neighbor(b))) {
            scores.addTo(
                Pair.of(graph.neighbor(a), graph.neighbor(b)),
                graph.weight(a) * graph.weight(b) * rarity);
          }
        }
      }
    }
    double[] values = scores.values().toArray();
    Arrays.sort(values);
    double least = values.length < count() ? 0 : values[values.length - count()];
    return found(
        Arrays.stream(scores.keys().toArray())
            .filter(pair -> scores.get(pair) >= least)
            .boxed()
            .sorted(
                Comparator.comparingDouble((Long pair) -> -scores.get(pair))
                    .thenComparingLong(BitMixer::mix64))
            .limit(count())
            .mapToLong(pair -> pair)
            .toArray());
  }
}
