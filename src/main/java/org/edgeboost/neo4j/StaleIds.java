package org.edgeboost.neo4j;

import com.carrotsearch.hppc.LongIntHashMap;
import org.edgeboost.graph.Partition;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The ids that a write will leave where they are: on nodes under {@code minCommunitySize}, where
 * they may be the user's own, and on nodes that have left a projection. A community that took one
 * of them would seem to have those nodes as members.
 */
final class StaleIds {
  static final StaleIds NONE = new StaleIds();

  private static final int SEVERAL = -1;

  /** An entry of the map, just after that has doubled. */
  private static final int BYTES_EACH = 48;

  /** For each id, the community of the nodes that hold it. */
  private final LongIntHashMap holders = new LongIntHashMap();

  private StaleIds() {}

  static StaleIds read(Call call, Partition communities) {
    String property = call.given.find(Keys.WRITE_PROPERTY).orElse(null);
    if (property == null || Kernel.propertyId(call.host.transaction, property) < 0) {
      return NONE;
    }
    int leastSize = call.given.get(Keys.MIN_COMMUNITY_SIZE);
    boolean cleared = property.equals(Keys.DEFAULT_PROPERTY);
    boolean projected = call.given.projection().isPresent();
    StaleIds stale = new StaleIds();
    for (int node = 0; node < communities.nodeCount(); node++) {
      call.job.checkCancelled();
      int community = communities.community(node);
      if ((!cleared && communities.size(community) < leastSize)
          || (projected && call.node(node) == null)) {
        Long id = heldBy(Entities.node(call.host.transaction, call.nodeId(node)), property);
        if (id != null && stale.add(id, community)) {
          call.job.allocate(BYTES_EACH);
        }
      }
    }
    return stale;
  }

  /** Null where the value is none that equals an id in Cypher. */
  static @Nullable Long heldBy(@Nullable Node node, String property) {
    return node == null ? null : Parser.asWhole(Entities.property(node, property));
  }

  /** Whether the id is a new one. */
  private boolean add(long id, int community) {
    boolean known = holders.containsKey(id);
    holders.put(id, known && holders.get(id) != community ? SEVERAL : community);
    return !known;
  }

  /** Whether a node outside the community holds the id. */
  boolean bars(long id, int community) {
    return holders.getOrDefault(id, community) != community;
  }
}
