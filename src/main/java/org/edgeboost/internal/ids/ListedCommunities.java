package org.edgeboost.internal.ids;

import java.util.HashMap;
import java.util.Map;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;

/** The earlier communities that the nodes' lists of ids tell of. */
public final class ListedCommunities {
  private final Map<Entry, EarlierCommunity> known = new HashMap<>();
  private final Monitor monitor;

  /** Other tools use an id on several levels, so it names a community only under its parent. */
  private record Entry(long id, int level, @Nullable EarlierCommunity parent) {}

  public ListedCommunities(Monitor monitor) {
    this.monitor = monitor;
  }

  /** The finest community of a list that ends at the chosen level. Null for an empty one. */
  public @Nullable EarlierCommunity finest(long[] ids) {
    int finest = Math.max(0, ids.length - EarlierCommunity.MOST_LEVELS);
    EarlierCommunity above = null;
    for (int i = ids.length - 1; i >= finest; i--) {
      above = under(above, ids[i], i - finest);
    }
    return above;
  }

  /** The community of an id below a parent, or the chosen one below none. */
  public EarlierCommunity under(@Nullable EarlierCommunity parent, long id, int level) {
    return known.computeIfAbsent(
        new Entry(id, level, parent),
        entry -> {
          monitor.allocate(EarlierCommunity.BYTES);
          return new EarlierCommunity(
              id, EarlierCommunity.NOT_STORED, level, parent == null, 0, parent);
        });
  }
}
