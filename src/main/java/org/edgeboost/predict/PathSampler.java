package org.edgeboost.predict;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * Draws the candidates of {@link LocalPath} with no list of them. A random edge x - y, with a
 * random neighbour of either end, is a path whose chance is in proportion to 1 / (dx dy). So
 * proposing the ends of such paths, and passing over those that are adjacent or drawn already,
 * draws by score.
 *
 * <p>The proposals are bounded, so a draw takes time linear in k on any graph. It falls short only
 * where nearly all paths end in an edge already. Predictors do not see weights, so a path with a
 * faint edge is accepted only as often as that edge is heavy.
 *
 * @param graph with edges, ascending rows and a median weight of 1
 */
record PathSampler(Graph graph, int proposals) implements Sampler {
  /** For each pair that is asked for. */
  static final int PROPOSALS = 8;

  /** No pair has this value, which joins node 0 to itself. */
  private static final long FREE = 0;

  @Override
  public long[] draw(int k, RandomGenerator random, Workspace workspace, Monitor monitor) {
    int capacity = k + k / 2 + 1;
    long[] table = workspace.longs(Slot.DRAWN_PAIRS, capacity);
    Arrays.fill(table, 0, capacity, FREE);
    Pulse pulse = new Pulse(monitor);
    int drawn = 0;
    for (long left = (long) proposals * k; left > 0 && drawn < k; left--) {
      pulse.beat(8);
      long pair = propose(random);
      drawn += pair != FREE && insert(pair, table, capacity) ? 1 : 0;
    }
    for (int slot = 0, size = 0; size < drawn; slot++) {
      if (table[slot] != FREE) {
        table[size++] = table[slot];
      }
    }
    return drawn == k ? table : Arrays.copyOf(table, drawn);
  }

  private long propose(RandomGenerator random) {
    // The far end of a random entry is a node in proportion to its degree, as an edge's end is.
    int x = graph.neighbor(random.nextInt(2 * graph.edgeCount()));
    int middle = randomEntry(x, random);
    int first = randomEntry(x, random);
    int last = randomEntry(graph.neighbor(middle), random);
    int u = graph.neighbor(first);
    int v = graph.neighbor(last);
    double lightest =
        Math.min(graph.weight(middle), Math.min(graph.weight(first), graph.weight(last)));
    boolean faint = lightest < 1 && random.nextDouble() >= lightest;
    return u == v || faint || graph.adjacent(u, v) ? FREE : Pair.of(u, v);
  }

  private int randomEntry(int node, RandomGenerator random) {
    return graph.start(node) + random.nextInt(graph.degree(node));
  }

  /** A set in the workspace's own array, so that a draw allocates nothing. False for a repeat. */
  private static boolean insert(long pair, long[] table, int capacity) {
    int slot = Math.floorMod(BitMixer.mix64(pair), capacity);
    while (table[slot] != FREE && table[slot] != pair) {
      slot = slot + 1 == capacity ? 0 : slot + 1;
    }
    boolean isNew = table[slot] == FREE;
    table[slot] = pair;
    return isNew;
  }
}
