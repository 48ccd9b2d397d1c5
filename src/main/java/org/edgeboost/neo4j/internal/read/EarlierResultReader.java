package org.edgeboost.neo4j.internal.read;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.SeededIds;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Reads the seeds of a graph's nodes, and their places in a stored tree or in lists of ids. */
public final class EarlierResultReader {
  private static final EarlierCommunity[] NO_PLACES = new EarlierCommunity[0];

  private final Configuration given;
  private final ResultNodes nodes;
  private final Monitor monitor;
  private final int nodeCount;
  private final Map<Listed, EarlierCommunity> listed = new HashMap<>();
  private final Map<Long, EarlierCommunity> stored = new HashMap<>();

  /** Each node's finest community. Made once the first is known, which most calls never see. */
  private @Nullable EarlierCommunity[] places = NO_PLACES;

  /** Other tools use an id on several levels, so it names a community only under its parent. */
  private record Listed(long id, int level, @Nullable EarlierCommunity parent) {}

  private EarlierResultReader(Configuration given, ResultNodes nodes, Monitor monitor) {
    this.given = given;
    this.nodes = nodes;
    this.monitor = monitor;
    nodeCount = nodes.nodeIds().length;
  }

  /** Where a node has both, the stored tree counts and not its list, since it has all levels. */
  public static EarlierResult read(
      Transaction transaction, Configuration given, ResultNodes nodes, Monitor monitor) {
    EarlierResultReader reader = new EarlierResultReader(given, nodes, monitor);
    long[] seeds = given.has(Keys.SEED_PROPERTY) ? reader.readSeeds() : new long[0];
    if ((seeds.length > 0 || given.has(Keys.COMMUNITY_LABEL)) && StoredTree.mayExist(transaction)) {
      reader.readTree(transaction, seeds);
    }
    return new EarlierResult(seeds, reader.places, monitor);
  }

  private long[] readSeeds() {
    monitor.allocate((long) Long.BYTES * nodeCount);
    long[] seeds = new long[nodeCount];
    IntFunction<@Nullable Object> values = nodes.source().seeds();
    for (int node = 0; node < nodeCount; node++) {
      monitor.checkCancelled();
      Object value = values.apply(nodes.subset().node(node));
      seeds[node] = value == null ? SeededIds.NONE : seed(node, value);
    }
    return seeds;
  }

  private long seed(int node, Object value) {
    List<?> list = ValueParser.asList(value);
    if (list == null) {
      return whole(node, value, value);
    }
    long[] ids = list.stream().mapToLong(item -> whole(node, item, value)).toArray();
    int finest = Math.max(0, ids.length - EarlierCommunity.MOST_LEVELS);
    EarlierCommunity above = null;
    for (int i = ids.length - 1; i >= finest; i--) {
      above = listed.computeIfAbsent(new Listed(ids[i], i - finest, above), this::ofList);
    }
    place(node, above);
    return ids.length == 0 ? SeededIds.NONE : ids[ids.length - 1];
  }

  private EarlierCommunity ofList(Listed entry) {
    monitor.allocate(EarlierCommunity.BYTES);
    return new EarlierCommunity(
        entry.id, EarlierCommunity.NOT_STORED, entry.level, entry.parent == null, 0, entry.parent);
  }

  private long whole(int node, Object item, Object value) {
    Long id = ValueParser.asWhole(item);
    if (id == null) {
      throw refusal(
          "The %s %s of node %d is %s, but a seed is a whole number, or a list of them.",
          Keys.SEED_PROPERTY,
          Messages.show(given.get(Keys.SEED_PROPERTY)),
          nodes.nodeIds()[node],
          Messages.show(value));
    }
    return id;
  }

  /**
   * A call that stores no tree looks for the one that its seeds come from. So it gives the ids that
   * the job which stores that tree would give.
   */
  private void readTree(Transaction transaction, long[] seeds) {
    Label label = given.find(Keys.COMMUNITY_LABEL).map(Label::label).orElse(null);
    for (int i = 0; i < nodeCount; i++) {
      monitor.checkCancelled();
      int node = i;
      if (nodes.find(transaction, node) != null) {
        Entities.withNode(
            transaction,
            nodes.nodeIds()[node],
            member -> {
              for (Relationship link :
                  label == null
                      ? StoredTree.linksFrom(member, monitor)
                      : StoredTree.linksFrom(member, label, monitor)) {
                EarlierCommunity finest = ofStored(link.getEndNode(), 0);
                if (finest != null && (label != null || finest.liesIn(seeds[node]))) {
                  place(node, finest);
                }
              }
            });
      }
    }
  }

  /** Null where the node's level has been edited into one that it cannot have. */
  private @Nullable EarlierCommunity ofStored(Node node, int leastLevel) {
    long level = number(node, StoredTree.LEVEL);
    if (level < leastLevel || level >= EarlierCommunity.MOST_LEVELS) {
      return null;
    }
    EarlierCommunity community = stored.get(Entities.id(node));
    if (community == null) {
      List<Relationship> links = StoredTree.linksFrom(node, monitor);
      monitor.allocate(EarlierCommunity.BYTES);
      community =
          new EarlierCommunity(
              number(node, StoredTree.ID),
              Entities.id(node),
              (int) level,
              Objects.equals(Entities.property(node, StoredTree.CHOSEN), true),
              number(node, StoredTree.SIZE),
              links.isEmpty() ? null : ofStored(links.get(0).getEndNode(), (int) level + 1));
      stored.put(Entities.id(node), community);
    }
    return community;
  }

  private static long number(Node node, String property) {
    return Objects.requireNonNullElse(
        ValueParser.asWhole(Entities.property(node, property)), SeededIds.NONE);
  }

  private void place(int node, @Nullable EarlierCommunity finest) {
    if (places.length == 0) {
      monitor.allocate(EarlierResult.treeBytes(nodeCount, 0));
      places = new EarlierCommunity[nodeCount];
    }
    places[node] = finest;
  }
}
