package org.edgeboost.internal.ids;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;

/**
 * The ids that a write will leave where they are: on nodes under {@code minCommunitySize}, where
 * they may be the user's own, and on nodes that have left a projection. A community that took one
 * of them would seem to have those nodes as members.
 */
public final class StaleIds {
  public static final StaleIds NONE = new StaleIds();

  private static final int SEVERAL = -1;

  /** An entry of the map, just after that has doubled. */
  public static final int BYTES_EACH = 48;

  /** For each id, the community of the nodes that hold it. */
  private final LongIntHashMap holders = new LongIntHashMap();

  long highest() {
    return Arrays.stream(holders.keys().toArray()).max().orElse(SeededIds.NONE);
  }

  boolean holds(long id) {
    return holders.containsKey(id);
  }

  /** Whether the id is a new one. */
  public boolean add(long id, int community) {
    boolean known = holders.containsKey(id);
    holders.put(id, known && holders.get(id) != community ? SEVERAL : community);
    return !known;
  }

  /** Whether a node outside the community holds the id. */
  boolean bars(long id, int community) {
    return holders.getOrDefault(id, community) != community;
  }
}
