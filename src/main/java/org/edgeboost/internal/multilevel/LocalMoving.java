package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.TokenTable;
import org.edgeboost.internal.runtime.Workspace.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Moves single nodes to the neighbouring community that suits the objective best: first all nodes
 * in random order, then only those whose neighbours moved, until none is left. A sweep is one turn
 * of that queue, and costs the degrees of its nodes. No move breaks a decision.
 *
 * <p>This is the fast local moving of Traag, Waltman and van Eck, "From Louvain to Leiden:
 * guaranteeing well-connected communities", Scientific Reports 9, 5233, 2019.
 */
public final class LocalMoving {
  /** Random ties can wander for ever along a path, so even an unbounded run ends here. */
  private static final int MAX_SWEEPS = 1000;

  private final Level level;
  private final int[] community;
  private final int @Nullable [] enclosing;
  private final Objective.Mover mover;
  private final NeighborWeights links;
  private final int[] memberCount;
  private final int[] emptyCommunities;
  private final @Nullable TokenTable tokens;
  private int emptyCount;

  private LocalMoving(
      Level level, int[] community, int @Nullable [] enclosing, Objective objective) {
    this.level = level;
    this.community = community;
    this.enclosing = enclosing;
    this.mover = objective.moverFor(level, community);
    this.links = new NeighborWeights(level.nodeCount(), level.workspace);
    this.memberCount = level.workspace.zeroedInts(Slot.MEMBER_COUNTS, level.nodeCount());
    this.emptyCommunities = level.workspace.ints(Slot.EMPTY_COMMUNITIES, level.nodeCount());
    this.tokens = level.tokens.separates() ? new TokenTable(level.tokens, level.nodeCount()) : null;
    for (int node = 0; node < community.length; node++) {
      memberCount[community[node]]++;
      if (tokens != null) {
        tokens.add(community[node], node);
      }
    }
    for (int candidate = 0; candidate < level.nodeCount(); candidate++) {
      if (memberCount[candidate] == 0) {
        emptyCommunities[emptyCount++] = candidate;
      }
    }
  }

  /** The heap of a run, besides the mover's. */
  public static long bytes(long nodeCount) {
    long memberCountsAndEmpty = 2L * Integer.BYTES * nodeCount;
    long queuesAndMargins = (2L * Integer.BYTES + Byte.BYTES) * nodeCount;
    return memberCountsAndEmpty + queuesAndMargins + NeighborWeights.bytes(nodeCount);
  }

  /** Improves {@code community}, whose values are below the level's node count, in place. */
  public static void run(Level level, int[] community, Objective objective, Search search) {
    new LocalMoving(level, community, null, objective).run(search);
  }

  /** Finds communities within each of the enclosing ones, starting from single nodes. */
  static int[] within(Level level, int[] enclosing, Objective objective, Search search) {
    int[] community = level.singletons();
    new LocalMoving(level, community, enclosing, objective).run(search);
    return community;
  }

  private void run(Search search) {
    Bounds bounds = search.bounds;
    int maxSweeps = Math.min(MAX_SWEEPS, bounds.maxSweeps());
    ActiveNodes active = new ActiveNodes(level, community, maxSweeps, search.random);
    Pulse pulse = new Pulse(search.monitor);
    while (active.startSweep()) {
      double gainBefore = mover.gain();
      for (int node = active.next(); node != ActiveNodes.NONE; node = active.next()) {
        pulse.beat(level.graph.degree(node));
        visit(node, active);
      }
      if (bounds.tolerance() > 0 && mover.gain() - gainBefore < bounds.tolerance()) {
        return;
      }
    }
    search.cutShort |= active.hasWaiting() && maxSweeps == bounds.maxSweeps();
  }

  private void visit(int node, ActiveNodes active) {
    if (enclosing == null) {
      links.addNeighbors(level.graph, node, community);
    } else {
      links.addNeighborsWithin(enclosing, level.graph, node, community);
    }
    int from = community[node];
    if (tokens != null) {
      links.keepAdmitting(tokens, node, from);
    }
    int empty = memberCount[from] == 1 ? from : emptyCommunities[emptyCount - 1];
    int to = mover.choose(node, from, empty, links);
    links.clear();
    active.rest(node, mover);
    if (to != from) {
      move(node, from, to);
      active.wakeNeighbors(node, from);
    }
  }

  private void move(int node, int from, int to) {
    community[node] = to;
    if (tokens != null) {
      tokens.remove(from, node);
      tokens.add(to, node);
    }
    if (memberCount[to]++ == 0) {
      assert to == emptyCommunities[emptyCount - 1];
      emptyCount--;
    }
    if (--memberCount[from] == 0) {
      emptyCommunities[emptyCount++] = from;
    }
  }
}
