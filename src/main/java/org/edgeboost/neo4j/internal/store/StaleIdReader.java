package org.edgeboost.neo4j.internal.store;

import java.util.BitSet;
import java.util.List;
import org.edgeboost.Result;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.ids.StaleIds;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.ValueParser;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Finds the {@link StaleIds} in the database. */
public final class StaleIdReader {
  private StaleIdReader() {}

  public static StaleIds read(
      Transaction transaction,
      Configuration given,
      GraphNodes nodes,
      Result result,
      Monitor monitor) {
    String property = given.find(Keys.WRITE_PROPERTY).orElse(null);
    if (property == null || Kernel.propertyId(transaction, property) < 0) {
      return StaleIds.NONE;
    }
    Partition communities = result.communities();
    BitSet shown = result.shown(communities, given.get(Keys.MIN_COMMUNITY_SIZE));
    boolean cleared = property.equals(Keys.DEFAULT_PROPERTY);
    boolean projected = given.projection().isPresent();
    StaleIds stale = new StaleIds();
    for (int node = 0; node < communities.nodeCount(); node++) {
      monitor.checkCancelled();
      int community = communities.community(node);
      if ((!cleared && !shown.get(community))
          || (projected && nodes.find(transaction, node) == null)) {
        Long id =
            heldBy(
                Entities.node(transaction, nodes.nodeIds()[node]), property, given.listsLevels());
        if (id != null && stale.add(id, community)) {
          monitor.allocate(StaleIds.BYTES_EACH);
        }
      }
    }
    return stale;
  }

  /**
   * Null where the value is none that equals an id, or that ends in one where lists are written.
   */
  public static @Nullable Long heldBy(@Nullable Node node, String property, boolean lists) {
    Object value = node == null ? null : Entities.property(node, property);
    List<?> list = lists && value != null ? ValueParser.asList(value) : null;
    return ValueParser.asWhole(list == null || list.isEmpty() ? value : list.get(list.size() - 1));
  }
}
