package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgeboost.graph.Workers;

/**
 * Finds nearly the k nearest neighbours of every point, in N log N distances. It compares the
 * points within each leaf of a few {@link ProjectionTree}s, and then each point with the neighbours
 * of its neighbours, as NN-descent does. Few points are all compared.
 *
 * <p>A task changes only the lists of its own points, and reads those of others from a snapshot. So
 * the result depends on the seed, and not on the threads.
 */
final class NeighborSearch {
  /** Up to here, comparing all pairs costs no more than the search. */
  static final int ALL_PAIRS = 2048;

  private static final int TREES = 8;
  private static final int LEAF_SIZE = 64;
  private static final int ROUNDS = 2;

  private final FeatureSpace space;
  private final NearestLists nearest;
  private final Workers workers;

  private NeighborSearch(FeatureSpace space, int k, Workers workers) {
    this.space = space;
    this.nearest = new NearestLists(space.pointCount(), k);
    this.workers = workers;
  }

  /** The caller announces {@link #bytes}. */
  static NearestLists of(FeatureSpace space, int k, long seed, Workers workers) {
    NeighborSearch search = new NeighborSearch(space, k, workers);
    boolean few = space.pointCount() <= ALL_PAIRS;
    ProjectionTree[] trees = new ProjectionTree[few ? 1 : TREES];
    long[] seeds = new SplittableRandom(seed).longs(trees.length).toArray();
    workers.forEach(
        trees.length,
        i ->
            trees[i] =
                new ProjectionTree(
                    space, few ? ALL_PAIRS : LEAF_SIZE, new SplittableRandom(seeds[i]), workers));
    for (ProjectionTree tree : trees) {
      workers.forEach(tree.leafCount(), leaf -> search.compareWithin(tree, leaf));
    }
    for (int round = 0; round < ROUNDS && !few; round++) {
      search.descend(trees[0]);
    }
    return search.nearest;
  }

  /** The heap of a search, with its result. */
  static long bytes(long pointCount, int k, int threads) {
    long trees = (TREES + 2L * threads) * ProjectionTree.bytes(pointCount);
    long snapshotAndReverse = 2L * Integer.BYTES * k * pointCount;
    long countsAndMarks = Integer.BYTES * (threads + 1L) * pointCount;
    return NearestLists.bytes(pointCount, k) + trees + snapshotAndReverse + countsAndMarks;
  }

  private void compareWithin(ProjectionTree tree, int leaf) {
    for (int i = tree.start(leaf); i < tree.start(leaf + 1); i++) {
      workers.checkCancelled();
      for (int j = tree.start(leaf); j < i; j++) {
        float distance = space.distance(tree.point(i), tree.point(j));
        nearest.offer(tree.point(i), tree.point(j), distance);
        nearest.offer(tree.point(j), tree.point(i), distance);
      }
    }
  }

  /** Goes in the order of a tree, in which the next point needs much the same others. */
  private void descend(ProjectionTree tree) {
    int k = nearest.k;
    int[] forward = nearest.snapshot();
    int[] reverse = reversed(forward);
    workers.forEach(
        space.pointCount(),
        () -> new int[space.pointCount()],
        (triedBy, position) -> {
          int point = tree.point(position);
          triedBy[point] = point + 1;
          tryListOf(point, reverse, point, triedBy);
          for (int slot = point * k; slot < (point + 1) * k; slot++) {
            tryListOf(forward[slot], forward, point, triedBy);
            tryListOf(forward[slot], reverse, point, triedBy);
          }
        });
  }

  private void tryListOf(int owner, int[] lists, int point, int[] triedBy) {
    for (int rank = 0; owner != NearestLists.NONE && rank < nearest.k; rank++) {
      int other = lists[owner * nearest.k + rank];
      if (other != NearestLists.NONE && triedBy[other] != point + 1) {
        triedBy[other] = point + 1;
        nearest.offer(point, other, space.distance(point, other));
      }
    }
  }

  /** For each point, up to k of those that list it: first those that list it first. */
  private int[] reversed(int[] forward) {
    int k = nearest.k;
    int[] reverse = new int[forward.length];
    Arrays.fill(reverse, NearestLists.NONE);
    int[] counts = new int[space.pointCount()];
    for (int rank = 0; rank < k; rank++) {
      workers.checkCancelled();
      for (int point = 0; point < counts.length; point++) {
        int other = forward[point * k + rank];
        if (other != NearestLists.NONE && counts[other] < k) {
          reverse[other * k + counts[other]++] = point;
        }
      }
    }
    return reverse;
  }
}
