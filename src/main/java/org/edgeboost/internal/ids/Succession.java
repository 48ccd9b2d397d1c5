package org.edgeboost.internal.ids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earlier community, of any level, that each new one continues. That is one with which it
 * has more than half of their joint members in common. Levels come and go between runs, so a
 * community may continue on another.
 */
final class Succession {
  /** A match, and its place in a sorted list. */
  private static final int MATCH_BYTES = 64;

  /**
   * A community that is not split between levels matches on several, and then the likest wins.
   * Before all comes the chosen community that has also kept the id.
   */
  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparing((Match match) -> !match.keepsId)
          .thenComparingDouble(match -> -match.jaccard)
          .thenComparingInt(match -> match.distance);

  /** Below this Jaccard index, a community is another one, though it has taken the same id. */
  private static final double LEAST_SHARE = 0.2;

  /** A community and an earlier one. They have the same members where {@code jaccard} is 1. */
  record Match(
      int community, EarlierCommunity earlier, double jaccard, boolean keepsId, int distance) {}

  private final Levels levels;
  private final long[] chosenIds;
  private final EarlierResult earlier;
  private final Monitor monitor;
  private final boolean seeded;

  private Succession(Levels levels, long[] chosenIds, EarlierResult earlier, Monitor monitor) {
    this.levels = levels;
    this.chosenIds = chosenIds;
    this.earlier = earlier;
    this.monitor = monitor;
    seeded = earlier.seeds().length > 0;
  }

  /** The most heap that the search takes. */
  static long bytes(long nodeCount, long communityCount) {
    long earlierOfEachNode = Long.BYTES * nodeCount;
    long leadersAndVotes = (Long.BYTES + Integer.BYTES) * communityCount;
    long matches = MATCH_BYTES * EarlierCommunity.MOST_LEVELS / 2 * communityCount;
    return earlierOfEachNode + leadersAndVotes + matches;
  }

  /**
   * The predecessor of each community, or null. None is given twice. Without seeds, only the same
   * members make the same community.
   */
  static @Nullable Match[] of(
      Levels levels, long[] chosenIds, EarlierResult earlier, Monitor monitor) {
    if (earlier.communities().isEmpty()) {
      return new Match[levels.communityCount()];
    }
    return Reservation.during(
        monitor,
        bytes(levels.nodeCount(), levels.communityCount()),
        new Succession(levels, chosenIds, earlier, monitor)::assign);
  }

  private @Nullable Match[] assign() {
    List<Match> matches = new ArrayList<>();
    earlier.communities().stream()
        .mapToInt(one -> one.level)
        .distinct()
        .sorted()
        .forEach(earlierLevel -> collect(earlierLevel, matches));
    matches.sort(BEST_FIRST);
    if (seeded) {
      collectByIdAlone(matches);
    }
    @Nullable Match[] predecessors = new Match[levels.communityCount()];
    Set<EarlierCommunity> continued = new HashSet<>();
    for (Match match : matches) {
      monitor.checkCancelled();
      if (predecessors[match.community] == null && continued.add(match.earlier)) {
        predecessors[match.community] = match;
      }
    }
    return predecessors;
  }

  private void collect(int earlierLevel, List<Match> matches) {
    @Nullable EarlierCommunity[] ofNode = new EarlierCommunity[levels.nodeCount()];
    Arrays.setAll(ofNode, node -> earlier.communityOf(node, earlierLevel));
    for (int level = 0; level < levels.levelCount(); level++) {
      monitor.checkCancelled();
      Partition partition = levels.partition(level);
      @Nullable EarlierCommunity[] leaders = leaders(partition, ofNode);
      int[] shared = new int[leaders.length];
      for (int node = 0; node < ofNode.length; node++) {
        int community = partition.community(node);
        shared[community] += Objects.equals(ofNode[node], leaders[community]) ? 1 : 0;
      }
      for (int community = 0; community < leaders.length; community++) {
        EarlierCommunity leader = leaders[community];
        if (leader != null) {
          double jaccard = leader.jaccard(partition.size(community), shared[community]);
          if (seeded ? jaccard > 0.5 : jaccard == 1) {
            matches.add(match(level, community, leader, jaccard));
          }
        }
      }
    }
  }

  /** Boyer and Moore's vote, which finds the earlier community of a majority where there is one. */
  private static @Nullable EarlierCommunity[] leaders(
      Partition partition, @Nullable EarlierCommunity[] ofNode) {
    @Nullable EarlierCommunity[] leaders = new EarlierCommunity[partition.communityCount()];
    int[] leads = new int[leaders.length];
    for (int node = 0; node < ofNode.length; node++) {
      int community = partition.community(node);
      if (leads[community] == 0) {
        leaders[community] = ofNode[node];
      }
      leads[community] += Objects.equals(ofNode[node], leaders[community]) ? 1 : -1;
    }
    return leaders;
  }

  private Match match(int level, int community, EarlierCommunity leader, double jaccard) {
    boolean chosen = level == levels.chosenLevel();
    boolean keepsId = seeded && chosen && leader.chosen && leader.id == chosenIds[community];
    int distance =
        Math.abs(level - leader.level)
            + (chosen == leader.chosen ? 0 : EarlierCommunity.MOST_LEVELS);
    return new Match(levels.index(level, community), leader, jaccard, keepsId, distance);
  }

  /** Last, a chosen community continues the one whose id it has taken, if they share enough. */
  private void collectByIdAlone(List<Match> matches) {
    Map<Long, EarlierCommunity> byId = new HashMap<>();
    earlier.communities().stream()
        .filter(one -> one.chosen)
        .forEach(one -> byId.putIfAbsent(one.id, one));
    Partition chosen = levels.partition(levels.chosenLevel());
    int[] shared = new int[chosenIds.length];
    for (int node = 0; node < chosen.nodeCount(); node++) {
      int community = chosen.community(node);
      EarlierCommunity namesake = byId.get(chosenIds[community]);
      if (namesake != null && namesake.equals(earlier.communityOf(node, namesake.level))) {
        shared[community]++;
      }
    }
    for (int community = 0; community < chosenIds.length; community++) {
      EarlierCommunity namesake = byId.get(chosenIds[community]);
      if (namesake != null) {
        double jaccard = namesake.jaccard(chosen.size(community), shared[community]);
        if (jaccard >= LEAST_SHARE) {
          matches.add(match(levels.chosenLevel(), community, namesake, jaccard));
        }
      }
    }
  }
}
