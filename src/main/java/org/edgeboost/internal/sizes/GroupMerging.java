package org.edgeboost.internal.sizes;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.cursors.IntDoubleCursor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.UnionFind;
import org.edgeboost.internal.problem.Decisions;

/**
 * Merges adjacent groups, first those that modularity would merge at the highest resolution. That
 * resolution is in proportion to their <em>closeness</em>: the weight between them, over the
 * product of their volumes.
 */
final class GroupMerging {
  /** Merges only lower a closeness. One that has fallen less than this is not queued again. */
  private static final double UP_TO_DATE = 0.99;

  /** Says whether two groups may merge. */
  @FunctionalInterface
  interface Condition {
    boolean allows(int first, int second);
  }

  private record Candidate(double closeness, int first, int second) {}

  private final Partition start;
  private final Pulse pulse;
  private final IntDoubleHashMap[] links;
  private final double[] volumes;
  private final double[] cuts;
  private final double[] sizes;
  private final int[] parents;

  /** The tokens of each group that has any. */
  private final IntObjectHashMap<IntHashSet> tokens = new IntObjectHashMap<>();

  private final PriorityQueue<Candidate> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Candidate::closeness)
              .reversed()
              .thenComparingInt(Candidate::first)
              .thenComparingInt(Candidate::second));

  GroupMerging(Subgraph subgraph, Partition start, Monitor monitor) {
    Graph graph = subgraph.graph();
    this.start = start;
    this.pulse = new Pulse(monitor);
    this.links = new IntDoubleHashMap[start.communityCount()];
    this.volumes = new double[links.length];
    this.cuts = new double[links.length];
    this.sizes = subgraph.sizes(start);
    this.parents = new int[links.length];
    Arrays.setAll(links, group -> new IntDoubleHashMap());
    Arrays.setAll(parents, group -> group);
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      int group = start.community(node);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = start.community(graph.neighbor(entry));
        volumes[group] += graph.weight(entry);
        if (other != group) {
          cuts[group] += graph.weight(entry);
          links[group].addTo(other, graph.weight(entry));
        }
      }
    }
  }

  /** The most heap that merging takes, where half of the edges join groups that no other does. */
  static long bytes(long nodeCount, long edgeCount) {
    long slotsAtBothEnds = 4L * (Integer.BYTES + Double.BYTES);
    long candidate = 40;
    long emptyMapAndSums = 200;
    return (slotsAtBothEnds + candidate) * edgeCount / 2 + emptyMapAndSums * nodeCount;
  }

  /** Merges each group in which no node counts into a neighbour, as far as it has one. */
  static Partition withoutEmptyGroups(
      Subgraph subgraph, Partition start, Decisions tokens, Monitor monitor) {
    if (Arrays.stream(subgraph.sizes(start)).allMatch(size -> size > 0)) {
      return start;
    }
    GroupMerging groups = new GroupMerging(subgraph, start, monitor).obeying(tokens);
    return groups.merge(
        Integer.MAX_VALUE, (first, second) -> groups.size(first) == 0 || groups.size(second) == 0);
  }

  double size(int group) {
    return sizes[group];
  }

  /** From now on, no merge brings two copies of a token together. */
  GroupMerging obeying(Decisions decisions) {
    Groups copies = decisions.ofGroups(start).copies(links.length);
    for (int group = 0; group < links.length; group++) {
      for (int i = copies.start(group); i < copies.end(group); i++) {
        tokens.putIfAbsent(group, new IntHashSet());
        tokens.get(group).add(decisions.token(copies.item(i)));
      }
    }
    return this;
  }

  /** Gives both groups the tokens of both, unless they clash. */
  private boolean shareTokens(int first, int second) {
    IntHashSet one = tokens.getOrDefault(first, tokens.get(second));
    IntHashSet other = tokens.getOrDefault(second, one);
    if (one == null) {
      return true;
    }
    IntHashSet larger = one.size() >= other.size() ? one : other;
    int[] smaller =
        tokens.containsKey(first) && tokens.containsKey(second)
            ? (one.size() >= other.size() ? other : one).toArray()
            : new int[0];
    pulse.beat(smaller.length);
    if (Arrays.stream(smaller).anyMatch(larger::contains)) {
      return false;
    }
    larger.addAll(smaller);
    tokens.put(first, larger);
    tokens.put(second, larger);
    return true;
  }

  /** Whether a group keeps most of its volume inside. */
  boolean isCommunity(int group) {
    return 2 * cuts[group] < volumes[group];
  }

  /** Makes so many merges, or as many as the condition and the edges allow. Call it once. */
  Partition merge(int merges, Condition condition) {
    for (int group = 0; group < links.length; group++) {
      pulse.beat(links[group].size());
      for (IntDoubleCursor link : links[group]) {
        if (group < link.key) {
          queue.add(new Candidate(closeness(group, link.key), group, link.key));
        }
      }
    }
    for (int left = merges; left > 0 && !queue.isEmpty(); ) {
      pulse.beat(64);
      Candidate next = queue.remove();
      int first = UnionFind.root(parents, next.first);
      int second = UnionFind.root(parents, next.second);
      if (first == second || !condition.allows(first, second)) {
        continue;
      }
      if (closeness(first, second) < UP_TO_DATE * next.closeness) {
        queue.add(new Candidate(closeness(first, second), first, second));
      } else if (shareTokens(first, second)) {
        boolean firstKeeps = links[first].size() >= links[second].size();
        absorb(firstKeeps ? first : second, firstKeeps ? second : first);
        left--;
      }
    }
    int[] labels = start.toArray();
    Arrays.setAll(labels, node -> UnionFind.root(parents, labels[node]));
    return Partition.of(labels);
  }

  private double closeness(int first, int second) {
    return links[first].get(second) / volumes[first] / volumes[second];
  }

  private void absorb(int kept, int gone) {
    pulse.beat(links[gone].size());
    cuts[kept] += cuts[gone] - 2 * links[kept].remove(gone);
    volumes[kept] += volumes[gone];
    sizes[kept] += sizes[gone];
    parents[gone] = kept;
    links[gone].remove(kept);
    for (IntDoubleCursor link : links[gone]) {
      links[kept].addTo(link.key, link.value);
      links[link.key].addTo(kept, links[link.key].remove(gone));
    }
    links[gone].release();
  }
}
