package org.edgeboost.internal.multilevel;

import static org.edgeboost.internal.runtime.Branchless.oneIfEqual;
import static org.edgeboost.internal.runtime.Branchless.oneIfNegative;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.runtime.Branchless;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * The queue of {@link LocalMoving}. The first sweep has all nodes, and each later one those that a
 * neighbour's move has woken. Two things make it faster than a plain queue:
 *
 * <ul>
 *   <li>A node is skipped until enough neighbours have moved to change its best community.
 *   <li>Each block of the {@link VisitOrder} gets its first few sweeps at once, while it is in the
 *       processor's cache.
 * </ul>
 */
final class ActiveNodes {
  /** A mover that knows how clear its choices are. With any other, one move wakes a neighbour. */
  interface Margin {
    /** By how much weight of edges the last choice led every other, at least. Never negative. */
    double margin();
  }

  /** Ends a sweep. */
  static final int NONE = -1;

  private static final int BLOCK_SWEEPS = 4;
  private static final byte WAITING = -1;

  private final Graph graph;
  private final int[] community;
  private final int maxSweeps;
  private final int blockSweeps;
  private int sweepsStarted;

  /** What is left of each node's margin, rounded down, or {@link #WAITING}. */
  private final byte[] margins;

  /** The nodes from {@link #position} to before {@link #end} come next. */
  private int[] queue;

  private int position;
  private int end;

  /** The nodes of the next sweep. A moving node is not among them, so there is a spare slot. */
  private int[] woken;

  private int wokenCount;

  /** The stretch of the queue that belongs to the present block, and that block's lowest node. */
  private int blockStart;

  private int blockEnd;
  private int blockFirstNode;
  private int blockSweepsLeft;
  private int wokenOutsideBlock;

  ActiveNodes(Level level, int[] community, int maxSweeps, RandomGenerator random) {
    int nodeCount = level.nodeCount();
    this.graph = level.graph;
    this.community = community;
    this.maxSweeps = maxSweeps;
    this.blockSweeps =
        VisitOrder.blockSize(nodeCount) < nodeCount ? Math.min(maxSweeps, BLOCK_SWEEPS) : 1;
    this.margins = new byte[nodeCount];
    this.queue = VisitOrder.of(level, random);
    this.woken = level.workspace.ints(Slot.WOKEN_NODES, nodeCount);
    Arrays.fill(margins, WAITING);
  }

  /** False where no node is waiting, or the sweeps are used up. */
  boolean startSweep() {
    if (sweepsStarted == 0) {
      sweepsStarted = blockSweeps;
      return true;
    }
    if (!hasWaiting() || sweepsStarted == maxSweeps) {
      return false;
    }
    sweepsStarted++;
    int[] spent = queue;
    queue = woken;
    position = 0;
    end = wokenCount;
    woken = spent;
    wokenCount = 0;
    return true;
  }

  /** Whether a node is waiting for another sweep. */
  boolean hasWaiting() {
    return wokenCount > 0;
  }

  /** The next node of this sweep, or {@link #NONE}. */
  int next() {
    while (position == end) {
      if (blockSweepsLeft > 0) {
        repeatBlock();
      } else if (blockEnd < graph.nodeCount()) {
        startBlock();
      } else {
        return NONE;
      }
    }
    return queue[position++];
  }

  private void startBlock() {
    int size = VisitOrder.blockSize(graph.nodeCount());
    blockStart = blockEnd;
    blockFirstNode = queue[blockStart] / size * size;
    blockEnd += Math.min(size, graph.nodeCount() - blockFirstNode);
    blockSweepsLeft = blockSweeps - 1;
    wokenOutsideBlock = wokenCount;
    position = blockStart;
    end = blockEnd;
  }

  /** Takes the block's woken nodes back from the next sweep. */
  private void repeatBlock() {
    blockSweepsLeft--;
    position = blockStart;
    end = blockStart;
    for (int i = wokenOutsideBlock; i < wokenCount; i++) {
      int node = woken[i];
      if (node >= blockFirstNode && node - blockFirstNode < blockEnd - blockStart) {
        queue[end++] = node;
      } else {
        woken[wokenOutsideBlock++] = node;
      }
    }
    wokenCount = wokenOutsideBlock;
  }

  /** Notes that the mover has just chosen for a node. */
  void rest(int node, Objective.Mover mover) {
    double margin = mover instanceof Margin known ? known.margin() : 0;
    assert margins[node] == WAITING && !(margin < 0);
    margins[node] = (byte) Math.min((int) margin, Byte.MAX_VALUE);
  }

  /**
   * Takes an edge's weight from the margin of each neighbour outside the node's new community, and
   * twice from those in the one that it left. Wakes those whose margin runs out.
   */
  void wakeNeighbors(int node, int left) {
    int joined = community[node];
    int count = wokenCount;
    for (int entry = graph.start(node), last = graph.end(node); entry < last; entry++) {
      int neighbor = graph.neighbor(entry);
      int theirs = community[neighbor];
      int times = 1 - oneIfEqual(theirs, joined) + oneIfEqual(theirs, left);
      int weight = graph.isWeighted() ? Math.min((int) graph.weight(entry), Byte.MAX_VALUE) + 1 : 1;
      int before = margins[neighbor];
      int after = before - times * weight;
      margins[neighbor] = (byte) Branchless.atLeastMinusOne(after);
      woken[count] = neighbor;
      count += oneIfNegative(after) - oneIfNegative(before);
    }
    wokenCount = count;
  }
}
