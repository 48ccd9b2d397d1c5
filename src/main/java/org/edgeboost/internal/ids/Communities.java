package org.edgeboost.internal.ids;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.edgeboost.Result;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.jspecify.annotations.Nullable;

/** The communities as the user sees them: under their ids, and without those that are too small. */
public final class Communities {
  private final Partition partition;
  private final long[] ids;
  private final BitSet shown;
  private final boolean listsLevels;
  private final @Nullable CommunityTree tree;
  private final long highestId;

  /** Gives the communities of a result their ids, and computes its levels if they are asked for. */
  public Communities(
      Result result, EarlierResult earlier, StaleIds stale, Configuration given, Monitor monitor) {
    partition = result.communities();
    shown = result.shown(partition, given.get(Keys.MIN_COMMUNITY_SIZE));
    listsLevels = given.listsLevels();
    NewIds newIds = new NewIds(earlier, given);
    ids = SeededIds.of(partition, earlier, newIds, stale, monitor);
    tree =
        given.needsLevels()
            ? new CommunityTree(result, ids, earlier, newIds, stale, given, monitor)
            : null;
    highestId = Math.max(newIds.highest(), Math.max(earlier.stored.highestId(), stale.highest()));
  }

  /** The lowest id above all that the call has seen or given. Null where there is none. */
  public @Nullable Long nextId() {
    return highestId == Long.MAX_VALUE ? null : highestId + 1;
  }

  /** Empty where the call does not ask for levels. */
  public Optional<CommunityTree> tree() {
    return Optional.ofNullable(tree);
  }

  /** What is stored on a node: its id, or the {@code long[]} of its ids up to the chosen level. */
  public Object valueOf(int node) {
    return listsLevels && tree != null ? tree.idsUpToChosen(node) : (Object) idOfNode(node);
  }

  public int nodeCount() {
    return partition.nodeCount();
  }

  public long id(int community) {
    return ids[community];
  }

  public long idOfNode(int node) {
    return id(partition.community(node));
  }

  public boolean shows(int community) {
    return shown.get(community);
  }

  /** The ids of the communities that are shown, ascending. */
  public long[] shownIds() {
    return IntStream.range(0, ids.length)
        .filter(this::shows)
        .mapToLong(this::id)
        .sorted()
        .toArray();
  }

  public boolean showsNode(int node) {
    return shows(partition.community(node));
  }

  public boolean showsPair(ScoredPairs pairs, int index) {
    return showsNode(pairs.first(index)) && showsNode(pairs.second(index));
  }
}
