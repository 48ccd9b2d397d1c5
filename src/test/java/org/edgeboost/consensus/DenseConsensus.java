package org.edgeboost.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;

/** Steps 4 to 6 as they are defined, on the full matrix of co-community weights. */
public final class DenseConsensus {
  private final int nodeCount;
  private final int iterations;
  private final int[][] together;

  public DenseConsensus(List<Partition> partitions) {
    nodeCount = partitions.get(0).nodeCount();
    iterations = partitions.size();
    together = new int[nodeCount][nodeCount];
    for (Partition partition : partitions) {
      for (int u = 0; u < nodeCount; u++) {
        for (int v = 0; v < nodeCount; v++) {
          together[u][v] += partition.community(u) == partition.community(v) ? 1 : 0;
        }
      }
    }
  }

  public double weight(int u, int v) {
    return (double) together[u][v] / iterations;
  }

  public Partition components(int level) {
    int[] labels = new int[nodeCount];
    Arrays.fill(labels, -1);
    for (int root = 0; root < nodeCount; root++) {
      spread(root, root, level, labels);
    }
    return Partition.of(labels);
  }

  private void spread(int node, int label, int level, int[] labels) {
    if (labels[node] < 0) {
      labels[node] = label;
      for (int other = 0; other < nodeCount; other++) {
        if (together[node][other] >= level) {
          spread(other, label, level, labels);
        }
      }
    }
  }

  /** Size over N times the mean over pairs is the sum of the members' own means, over N. */
  public double score(Partition components) {
    return IntStream.range(0, nodeCount)
            .mapToDouble(node -> mean(node, components, components.community(node)))
            .sum()
        / nodeCount;
  }

  public int bestLevel() {
    int best = 1;
    double bestScore = -1;
    for (int level = 1; level <= iterations; level++) {
      double score = score(components(level));
      if (score > bestScore + 1e-12) {
        best = level;
        bestScore = score;
      }
    }
    return best;
  }

  /** The mean weight from a node to the other members of a community, or 0 without any. */
  public double mean(int node, Partition partition, int community) {
    long sum = 0;
    int others = 0;
    for (int other = 0; other < nodeCount; other++) {
      if (other != node && partition.community(other) == community) {
        sum += together[node][other];
        others++;
      }
    }
    return others == 0 ? 0 : sum / ((double) others * iterations);
  }

  public Partition attachStrays(Partition components) {
    int[] labels = components.toArray();
    for (int node = 0; node < nodeCount; node++) {
      int stray = node;
      if (components.size(labels[node]) == 1) {
        labels[node] =
            IntStream.range(0, components.communityCount())
                .filter(core -> components.size(core) > 1 && mean(stray, components, core) > 0)
                .boxed()
                .min(
                    Comparator.<Integer>comparingDouble(core -> -mean(stray, components, core))
                        .thenComparing(core -> -components.size(core))
                        .thenComparing(core -> core))
                .orElse(labels[node]);
      }
    }
    return Partition.of(labels);
  }

  /** The components at each level where they change, finest first. */
  public List<Partition> hierarchy() {
    return IntStream.range(0, iterations)
        .mapToObj(step -> components(iterations - step))
        .distinct()
        .toList();
  }

  /** The pairs and weights, where {@code distance} orders equal partners of its first node. */
  public Map<Long, Double> topPairs(
      Graph graph, int topK, double cutoff, IntBinaryOperator distance) {
    Map<Long, Double> pairs = new TreeMap<>();
    for (int node = 0; node < nodeCount; node++) {
      int u = node;
      IntStream.range(0, nodeCount)
          .filter(v -> v != u && together[u][v] > 0 && weight(u, v) >= cutoff)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingInt(v -> -together[u][v])
                  .thenComparing(v -> !graph.adjacent(u, v))
                  .thenComparing(v -> distance.applyAsInt(u, v)))
          .limit(topK)
          .forEach(v -> pairs.put(Pair.of(u, v), weight(u, v)));
    }
    return pairs;
  }

  /** Triples of node, community and mean weight. */
  public List<List<Number>> memberships(Partition communities, double cutoff) {
    List<List<Number>> rows = new ArrayList<>();
    for (int node = 0; node < nodeCount; node++) {
      int u = node;
      int own = communities.community(node);
      IntStream.range(0, communities.communityCount())
          .filter(c -> c == own || mean(u, communities, c) >= Math.max(cutoff, Double.MIN_VALUE))
          .boxed()
          .sorted(
              Comparator.<Integer, Boolean>comparing(c -> c != own)
                  .thenComparing(c -> -mean(u, communities, c)))
          .forEach(c -> rows.add(List.of(u, c, mean(u, communities, c))));
    }
    return rows;
  }

  /** Triples of source, target and score, from the scores of all candidates. */
  public List<List<Number>> links(Map<Long, Double> scores, int topK) {
    List<List<Number>> rows = new ArrayList<>();
    for (int node = 0; node < nodeCount; node++) {
      int u = node;
      IntStream.range(0, nodeCount)
          .filter(v -> scores.containsKey(Pair.of(u, v)))
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  v -> -MissingLinks.blend(scores.get(Pair.of(u, v)), weight(u, v))))
          .limit(topK)
          .forEach(v -> rows.add(List.of(u, v, scores.get(Pair.of(u, v)))));
    }
    return rows;
  }

  public static List<List<Number>> triples(ScoredPairs pairs) {
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> List.<Number>of(pairs.first(i), pairs.second(i), pairs.value(i)))
        .toList();
  }
}
