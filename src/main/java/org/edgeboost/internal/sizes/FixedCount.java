package org.edgeboost.internal.sizes;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * Merges or splits communities until there are exactly so many. It merges the closest two, and
 * splits the one whose halves are the least close, as {@link GroupMerging} measures it. A small
 * component is one community, and does not count. Nor does a community without counted nodes. A
 * <em>fragment</em>, which is a little larger, counts only where that forces no merge.
 */
public final class FixedCount {
  /** A component with fewer than one node in so many is small. */
  private static final int SMALL = 100;

  /** A fragment has less than this share of the nodes. */
  private static final double FRAGMENT = 0.05;

  /** Where such components hold more than this share together, they are the graph itself. */
  private static final double ALL_FRAGMENTS = 0.2;

  private record Split(Subgraph community, Partition halves, double closeness) {}

  private final Graph graph;
  private final long seed;
  private final Monitor monitor;
  private final PriorityQueue<Split> splits =
      new PriorityQueue<>(
          Comparator.comparingDouble(Split::closeness)
              .thenComparingInt(split -> split.community.original(0)));

  private FixedCount(Graph graph, long seed, Monitor monitor) {
    this.graph = graph;
    this.seed = seed;
    this.monitor = monitor;
  }

  /** Refuses a number that a graph cannot have. The names are those of the holders of tokens. */
  public static void check(Units units, int count, IntFunction<String> names, Monitor monitor) {
    Graph graph = units.graph();
    NodeSubset counted = units.counted();
    Partition components = Partition.components(graph, monitor);
    int[] sizes =
        Arrays.stream(counted.sizes(components)).filter(size -> !isSmall(size, counted)).toArray();
    int nodes = Arrays.stream(sizes).sum();
    if (sizes.length == 0) {
      throw new IllegalArgumentException(
          "`communityCount` counts only the communities of components with a hundredth of the nodes."
              + " This graph has no such component, so the only possible number is 0. Remove it.");
    }
    int leastLarge = leastLarge(sizes, counted);
    long least = Arrays.stream(sizes).filter(size -> size >= leastLarge).count();
    if (count < least || count > nodes) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "`communityCount` must be from %d to %d for this graph, not %d. No community spans two"
                  + " components, and those with under 1%% of the nodes do not count.",
              least,
              nodes,
              count));
    }
    checkTokens(units, components, count - least, leastLarge, names);
  }

  /** A component needs a community for each copy of its commonest token. */
  private static void checkTokens(
      Units units, Partition components, long spare, int leastLarge, IntFunction<String> names) {
    int[] sizes = units.counted().sizes(components);
    IntIntHashMap further = new IntIntHashMap();
    int[] most = new int[sizes.length];
    long[] left = {spare};
    units
        .tokens()
        .forEachClash(
            components,
            (first, other) -> {
              int component = components.community(units.tokens().holder(first));
              if (further.addTo(first, 1) > most[component]
                  && sizes[component] >= leastLarge
                  && !isSmall(sizes[component], units.counted())) {
                most[component]++;
                if (--left[0] < 0) {
                  throw new IllegalArgumentException(
                      "`communityCount` is too low to keep apart all nodes that must be, such as %s and %s. Raise it."
                          .formatted(names.apply(first), names.apply(other)));
                }
              }
            });
  }

  /** The size from which a component is no fragment. */
  private static int leastLarge(int[] componentSizes, NodeSubset counted) {
    int least = (int) Math.ceil(FRAGMENT * counted.size());
    long inFragments =
        Arrays.stream(componentSizes).filter(size -> size < least && !isSmall(size, counted)).sum();
    return inFragments <= ALL_FRAGMENTS * counted.size() ? least : 0;
  }

  private static boolean isSmall(int componentSize, NodeSubset counted) {
    return (long) SMALL * componentSize < Math.max(1, counted.size());
  }

  /** The communities in a number that has passed {@link #check}. All are connected. */
  public static Partition apply(
      Units units, Partition communities, int count, long seed, Monitor monitor) {
    Graph graph = units.graph();
    NodeSubset counted = units.counted();
    Partition components = Partition.components(graph, monitor);
    int[] componentSizes = counted.sizes(components);
    Subgraph whole =
        Subgraph.whole(
            graph,
            IntStream.range(0, graph.nodeCount())
                .mapToDouble(unit -> counted.contains(unit) ? 1 : 0)
                .toArray());
    Partition connected = communities.connectedParts(graph, monitor);
    BitSet clashing = units.tokens().clashing(components);
    int[] labels =
        GroupMerging.withoutEmptyGroups(whole, connected, units.tokens(), monitor).toArray();
    int leastLarge = leastLarge(componentSizes, counted);
    IntUnaryOperator componentSize = node -> componentSizes[components.community(node)];
    IntPredicate counts = node -> !isSmall(componentSize.applyAsInt(node), counted);
    IntPredicate isLarge = counts.and(node -> componentSize.applyAsInt(node) >= leastLarge);
    Arrays.setAll(
        labels,
        node ->
            isLarge.test(node) || clashing.get(components.community(node))
                ? labels[node]
                : ~components.community(node));
    Partition start = Partition.of(labels);
    Groups members = start.members();
    IntUnaryOperator first = community -> members.item(members.start(community));
    int excess =
        (int) IntStream.range(0, members.count()).map(first).filter(isLarge).count() - count;
    int lacking =
        count - (int) IntStream.range(0, members.count()).map(first).filter(counts).count();
    if (lacking > 0) {
      return new FixedCount(graph, seed, monitor)
          .split(whole, start, community -> counts.test(first.applyAsInt(community)), lacking);
    }
    Partition merged =
        new GroupMerging(whole, start, monitor)
            .obeying(units.tokens())
            .merge(excess, (one, other) -> isLarge.test(first.applyAsInt(one)));
    int missing = excess - (start.communityCount() - merged.communityCount());
    if (missing > 0) {
      throw new IllegalArgumentException(
          "The known groups and decisions allow no merge below %d communities. Raise `communityCount`."
              .formatted(count + missing));
    }
    return merged;
  }

  private Partition split(Subgraph whole, Partition start, IntPredicate counts, int times) {
    double[] sizes = whole.sizes(start);
    whole
        .parts(start, community -> counts.test(community) && sizes[community] > 1, monitor)
        .forEach(this::offer);
    int[] labels = start.toArray();
    for (int done = 0; done < times; ) {
      Split next = splits.remove();
      // A hub would shed one leaf for each division of all the rest, so it sheds them together.
      boolean sheds = Arrays.stream(next.community.sizes(next.halves)).anyMatch(size -> size == 1);
      Partition parts = sheds ? divide(next.community, times - done + 1) : next.halves;
      for (int node = 0; node < next.community.nodeCount(); node++) {
        if (parts.community(node) > 0) {
          labels[next.community.original(node)] =
              start.communityCount() + done + parts.community(node);
        }
      }
      done += parts.communityCount() - 1;
      double[] partSizes = next.community.sizes(parts);
      next.community.parts(parts, part -> partSizes[part] > 1, monitor).forEach(this::offer);
    }
    return Partition.of(labels);
  }

  /** Two or more parts, and at most so many. */
  private Partition divide(Subgraph community, int most) {
    Partition parts =
        GroupMerging.withoutEmptyGroups(
            community, divideCounted(community), Decisions.NONE, monitor);
    return new GroupMerging(community, parts, monitor)
        .merge(parts.communityCount() - most, (first, second) -> true);
  }

  /** Where all counted nodes fall into one part, that is divided in turn. */
  private Partition divideCounted(Subgraph community) {
    int[] labels = new int[community.nodeCount()];
    List<Subgraph> holding = List.of(community.asWhole());
    for (int named = 0; holding.size() == 1; ) {
      Subgraph next = holding.get(0);
      Partition parts = next.divide(seed, monitor);
      next.name(parts, named, labels);
      named += parts.communityCount();
      double[] sizes = next.sizes(parts);
      double all = Arrays.stream(sizes).sum();
      holding = next.parts(parts, part -> sizes[part] == all, monitor);
    }
    return Partition.of(labels);
  }

  private void offer(Subgraph community) {
    Graph inner = community.graph();
    Partition halves = divide(community, 2);
    double[] volumes = new double[2];
    double cut = 0;
    for (int node = 0; node < inner.nodeCount(); node++) {
      volumes[halves.community(node)] += graph.strength(community.original(node));
      for (int entry = inner.start(node); entry < inner.end(node); entry++) {
        boolean crosses = halves.community(inner.neighbor(entry)) > halves.community(node);
        cut += crosses ? inner.weight(entry) : 0;
      }
    }
    splits.add(new Split(community, halves, cut / volumes[0] / volumes[1]));
  }
}
