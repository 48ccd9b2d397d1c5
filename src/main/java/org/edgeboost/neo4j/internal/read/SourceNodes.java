package org.edgeboost.neo4j.internal.read;

import java.util.List;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.neo4j.internal.store.Entities;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The key {@code sourceNodes}: nodes or their ids. Nulls and deleted nodes are passed over. */
public final class SourceNodes {
  private SourceNodes() {}

  /** Their ids, ascending and once each. */
  public static long[] ids(Transaction transaction, Configuration given, Monitor monitor) {
    List<?> list = given.get(Keys.SOURCE_NODES);
    NodeIndex.Builder ids = new NodeIndex.Builder(monitor);
    for (int i = 0; i < list.size(); i++) {
      monitor.checkCancelled();
      Object item = list.get(i);
      Long whole = ValueParser.asWhole(item);
      if (item instanceof Node node) {
        long id = ListedEdges.storedId(node, Keys.SOURCE_NODES, i);
        if (Entities.node(transaction, id) != null) {
          ids.add(id);
        }
      } else if (whole != null && whole >= 0) {
        ids.add(whole);
      } else if (item != null) {
        throw Messages.refusal(
            "%s must hold nodes or their ids, but its item %d is %s.",
            Keys.SOURCE_NODES, i, Messages.show(item));
      }
    }
    return ids.build().ids();
  }

  /** The error for one that the graph lacks. */
  public static IllegalArgumentException outsideGraph(long id) {
    return Messages.refusal(
        "%s has the node %d, which is not in the graph that is read. Remove it, or read its label too.",
        Keys.SOURCE_NODES, id);
  }
}
