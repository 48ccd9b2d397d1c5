package org.edgeboost.bench.data;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Generates graphs with planted communities after Lancichinetti, Fortunato and Radicchi (2008):
 * degrees follow a power law of exponent 2, and community sizes one of exponent 1. Unlike their
 * generator, it drops the few edges that it cannot place. Linear in the size of the graph.
 *
 * <pre>{@code
 * Network network = Lfr.of(16_000, 0.3).generate(seed);
 * }</pre>
 *
 * @param mixing the share of each node's edges that leave its community
 */
public record Lfr(
    int nodeCount, double mixing, double meanDegree, int maxDegree, int minSize, int maxSize) {
  /** Refuses settings that no graph has. */
  public Lfr {
    if (!(mixing >= 0 && mixing <= 1 && meanDegree >= 1 && meanDegree <= maxDegree)) {
      throw new IllegalArgumentException("Need 0 <= mixing <= 1 and 1 <= meanDegree <= maxDegree.");
    }
    if (minSize < 2 || minSize > maxSize || maxSize > nodeCount) {
      throw new IllegalArgumentException("Need 2 <= minSize <= maxSize <= nodeCount.");
    }
  }

  /** The settings of the EdgeBoost paper: mean degree 10, at most 50, communities of 10 to 50. */
  public static Lfr of(int nodeCount, double mixing) {
    return new Lfr(nodeCount, mixing, 10, 50, 10, 50);
  }

  /** These settings at another mixing. */
  public Lfr withMixing(double share) {
    return new Lfr(nodeCount, share, meanDegree, maxDegree, minSize, maxSize);
  }

  /** These settings at another density. */
  public Lfr withDegrees(double mean, int max) {
    return new Lfr(nodeCount, mixing, mean, max, minSize, maxSize);
  }

  /** These settings with other community sizes. */
  public Lfr withSizes(int min, int max) {
    return new Lfr(nodeCount, mixing, meanDegree, maxDegree, min, max);
  }

  /** One graph. Neither the numbers of its nodes nor the order of its edges show the groups. */
  public Network generate(long seed) {
    UniformRandomProvider random = new SplittableRandom(seed)::nextLong;
    double minDegree = minDegree();
    int[] inner = new int[nodeCount];
    int[] outer = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      double degree = 1 / (1 / minDegree - random.nextDouble() * (1 / minDegree - 1.0 / maxDegree));
      int whole = Math.max(1, (int) (degree + random.nextDouble()));
      outer[node] = (int) (mixing * whole + random.nextDouble());
      inner[node] = whole - outer[node];
    }
    int[] sizes = sizes(random);
    int[] communities = assign(inner, sizes, random);
    List<IntArrayList> members = new ArrayList<>();
    Arrays.stream(sizes).forEach(size -> members.add(new IntArrayList(size)));
    for (int node = 0; node < nodeCount; node++) {
      members.get(communities[node]).add(node);
      inner[node] = Math.min(inner[node], sizes[communities[node]] - 1);
    }
    List<int[]> groups = members.stream().map(list -> list.toArray()).toList();
    LongArrayList edges = new LongArrayList();
    for (int[] group : groups) {
      edges.add(Wiring.of(group, inner, node -> node, random));
    }
    int[] nodes = IntStream.range(0, nodeCount).toArray();
    edges.add(Wiring.of(nodes, outer, node -> communities[node], random));
    String name = String.format(Locale.ROOT, "lfr-%d-mu%.2f-%d", nodeCount, mixing, seed);
    return new Network(
        name, nodeCount, ArraySampler.shuffle(random, edges.toArray()), null, groups);
  }

  /** The lower end of the power law that has the wanted mean, by bisection. */
  private double minDegree() {
    double low = 0;
    double high = maxDegree;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (Math.log(maxDegree / middle) / (1 / middle - 1.0 / maxDegree) < meanDegree) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Ascending sizes that add up to N. */
  private int[] sizes(UniformRandomProvider random) {
    IntArrayList drawn = new IntArrayList();
    int left = nodeCount;
    while (left >= minSize) {
      int size = (int) (minSize * Math.pow((maxSize + 1.0) / minSize, random.nextDouble()));
      drawn.add(Math.min(size, left));
      left -= Math.min(size, left);
    }
    int[] sizes = drawn.toArray();
    for (; left > 0; left--) {
      Arrays.sort(sizes);
      sizes[0]++;
    }
    Arrays.sort(sizes);
    return sizes;
  }

  /**
   * Gives each node, by falling inner degree, a random free seat in a community that can hold its
   * inner edges, or else one in the largest community that has a seat.
   */
  private int[] assign(int[] inner, int[] sizes, UniformRandomProvider random) {
    int[] order =
        IntStream.range(0, nodeCount)
            .boxed()
            .sorted(Comparator.comparingInt(node -> -inner[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] communities = new int[nodeCount];
    int[] seats = new int[nodeCount];
    int free = 0;
    int next = sizes.length - 1;
    for (int node : order) {
      for (; next >= 0 && (free == 0 || sizes[next] > inner[node]); next--) {
        Arrays.fill(seats, free, free + sizes[next], next);
        free += sizes[next];
      }
      int seat = random.nextInt(free);
      communities[node] = seats[seat];
      seats[seat] = seats[--free];
    }
    return communities;
  }
}
