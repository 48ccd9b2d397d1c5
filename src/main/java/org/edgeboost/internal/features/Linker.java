package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Workers;

/**
 * Links each point to those most like it. Copies of a value count once in the search, or they would
 * fill each other's lists, and leave their topic.
 *
 * <p>Links to the very nearest would tile any cloud of points into small pieces, which a detector
 * takes for communities. So the link to a further neighbour goes on by a few random steps from
 * neighbour to neighbour. Those spread out in a cloud, and stay inside a group that is apart.
 */
final class Linker {
  static final int NEIGHBORS = 10;

  /** So many links go to a point's copies before any other, and the rest where nothing is close. */
  private static final int COPIES_FIRST = 2;

  /** A group may be smaller than the list, whose rest is then far less like the node. */
  private static final double LEAST_OF_BEST = 0.5;

  /** The same where copies are the rule, so that a large group may still have few values. */
  private static final double COPIED_OF_BEST = 0.8;

  /** The own and the smoothed features, each from both ends. */
  private static final int FINDS = 4;

  /** Of the usual squared distance to the end of a list, the share that near-copies stay below. */
  private static final double NEAR_COPY = 0.05;

  private static final int FEW_DIMENSIONS = 4;

  private final FeatureSpace space;
  private final Groups copies;
  private final FeatureSpace values;
  private final NearestLists nearest;
  private final GraphBuilder links;
  private final SplittableRandom random;

  /** Whether copies are duplicates among distinct values, and not the rule, as in a category. */
  private final boolean copiesAreRare;

  private Linker(FeatureSpace space, GraphBuilder links, long seed, Workers workers) {
    this.space = space;
    this.links = links;
    copies = space.copies(workers);
    values = space.firstOfEach(copies);
    nearest = NeighborSearch.of(values, NEIGHBORS, seed, workers);
    random = new SplittableRandom(seed);
    long single = IntStream.range(0, copies.count()).filter(one -> copies.size(one) == 1).count();
    copiesAreRare = 2 * single > copies.count();
  }

  static long bytes(long pointCount, int threads) {
    return FeatureSpace.copiesBytes(pointCount)
        + NeighborSearch.bytes(pointCount, NEIGHBORS, threads);
  }

  /** Adds the links, and returns the nodes that are {@linkplain #nearCopies near-copies}. */
  static BitSet link(FeatureSpace space, GraphBuilder links, long seed, Workers workers) {
    links.reserve(2L * NEIGHBORS * space.pointCount());
    long bytes = bytes(space.pointCount(), workers.threads());
    workers.allocate(bytes);
    Linker linker = new Linker(space, links, seed, workers);
    for (int value = 0; value < linker.copies.count(); value++) {
      for (int copy = 0; copy < linker.copies.size(value); copy++) {
        workers.checkCancelled();
        linker.link(value, copy);
      }
    }
    BitSet nearCopies = linker.nearCopies();
    workers.release(bytes);
    return nearCopies;
  }

  /**
   * The nodes whose whole list is far nearer than is usual, so that no link leads out of their
   * group. In a few dimensions that is only a dense place, such as a town.
   */
  private BitSet nearCopies() {
    BitSet found = new BitSet();
    if (copies.count() > NEIGHBORS && space.dimension() > FEW_DIMENSIONS) {
      double[] reaches = new double[copies.count()];
      Arrays.setAll(reaches, value -> nearest.distance(value, NEIGHBORS - 1));
      double most = NEAR_COPY * Scale.quantile(reaches, 0.75);
      for (int value = 0; value < copies.count(); value++) {
        for (int i = copies.start(value); i < copies.end(value); i++) {
          found.set(space.node(copies.item(i)), nearest.distance(value, NEIGHBORS - 1) < most);
        }
      }
    }
    return found;
  }

  private void link(int value, int copy) {
    int point = copies.item(copies.start(value) + copy);
    int otherCopies = copies.size(value) - 1;
    int rank = 0;
    while (rank < NEIGHBORS - Math.min(COPIES_FIRST, otherCopies) && isClose(value, rank)) {
      int other = walk(value, rank++);
      int which = copies.size(other) == 1 ? 0 : random.nextInt(copies.size(other));
      add(point, copies.item(copies.start(other) + which));
    }
    // One from each of so many stretches of the other copies, so that none is taken twice.
    long count = Math.min(otherCopies, NEIGHBORS - rank);
    for (long i = 0; i < count; i++) {
      long ahead = 1 + random.nextLong(i * otherCopies / count, (i + 1) * otherCopies / count);
      add(point, copies.item(copies.start(value) + (int) ((copy + ahead) % (otherCopies + 1))));
    }
  }

  private void add(int point, int other) {
    double similarity = Math.max(0, 1 - space.distance(point, other));
    links.addEdge(space.node(point), space.node(other), similarity / FINDS);
  }

  private boolean isClose(int value, int rank) {
    double similarity = 1 - nearest.distance(value, rank);
    double best = 1 - nearest.distance(value, 0);
    double least =
        copies.size(value) == 1 || copiesAreRare
            ? LEAST_OF_BEST * best
            : Math.max(LEAST_OF_BEST * (1 - values.distance(value, value)), COPIED_OF_BEST * best);
    return similarity > Math.max(0, least);
  }

  /** From a value's neighbour of some rank, with a step for each one that is nearer. */
  private int walk(int value, int rank) {
    int at = nearest.other(value, rank);
    for (int step = 0; step < rank; step++) {
      int next = random.nextInt(NEIGHBORS);
      if (isClose(at, next) && nearest.other(at, next) != value) {
        at = nearest.other(at, next);
      }
    }
    return at;
  }
}
