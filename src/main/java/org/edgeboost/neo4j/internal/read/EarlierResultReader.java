package org.edgeboost.neo4j.internal.read;

import static org.edgeboost.internal.request.Messages.refusal;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.EarlierResult.Stored;
import org.edgeboost.internal.ids.ListedCommunities;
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
import org.neo4j.graphdb.Transaction;

/** Reads the seeds of a graph's nodes, and their places in a stored tree or in lists of ids. */
public final class EarlierResultReader {
  private static final EarlierCommunity[] NO_PLACES = new EarlierCommunity[0];

  private final Transaction transaction;
  private final Configuration given;
  private final ResultNodes nodes;
  private final Monitor monitor;
  private final int nodeCount;
  private final String seedProperty;
  private final long[] seeds;
  private final ListedCommunities listed;

  /** The nodes whose place is settled. */
  private final BitSet placed = new BitSet();

  /** Each node's finest community. Made once the first is known, which most calls never see. */
  private @Nullable EarlierCommunity[] places = NO_PLACES;

  private EarlierResultReader(
      Transaction transaction, Configuration given, ResultNodes nodes, Monitor monitor) {
    this.transaction = transaction;
    this.given = given;
    this.nodes = nodes;
    this.monitor = monitor;
    listed = new ListedCommunities(monitor);
    nodeCount = nodes.nodeIds().length;
    seedProperty = given.find(Keys.SEED_PROPERTY).orElse("");
    int seedCount = seedProperty.isEmpty() ? 0 : nodeCount;
    monitor.allocate((long) Long.BYTES * seedCount);
    seeds = new long[seedCount];
  }

  public static EarlierResult read(
      Transaction transaction, Configuration given, ResultNodes nodes, Monitor monitor) {
    return new EarlierResultReader(transaction, given, nodes, monitor).read();
  }

  private EarlierResult read() {
    if (!seedProperty.isEmpty()) {
      readSeeds();
    }
    Stored stored = Stored.NONE;
    if (given.has(Keys.COMMUNITY_LABEL)) {
      StoredTreeReader tree = readTree(Label.label(given.get(Keys.COMMUNITY_LABEL)));
      long[] own =
          tree.removable(
              nodes.nodeIds(),
              seedProperty.isEmpty() ? given.get(Keys.WRITE_PROPERTY) : seedProperty);
      stored =
          new Stored(
              own,
              WriteJournal.encode(seedProperty, nodes.nodeIds(), seeds, places, monitor),
              tree.highestId());
    } else if (seeds.length > 0) {
      labelsOfSeeds().forEach(this::readTree);
    }
    return new EarlierResult(seeds, places, stored, monitor);
  }

  private void readSeeds() {
    IntFunction<@Nullable Object> values = nodes.source().seeds();
    for (int node = 0; node < nodeCount; node++) {
      monitor.checkCancelled();
      Object value = values.apply(nodes.subset().node(node));
      seeds[node] = value == null ? SeededIds.NONE : seed(node, value);
    }
  }

  private long seed(int node, Object value) {
    List<?> list = ValueParser.asList(value);
    if (list == null) {
      return whole(node, value, value);
    }
    long[] ids = list.stream().mapToLong(item -> whole(node, item, value)).toArray();
    place(node, listed.finest(ids));
    return ids.length == 0 ? SeededIds.NONE : ids[ids.length - 1];
  }

  private long whole(int node, Object item, Object value) {
    Long id = ValueParser.asWhole(item);
    if (id == null) {
      throw refusal(
          "The %s %s of node %d is %s, but a seed is a whole number, or a list of them.",
          Keys.SEED_PROPERTY,
          Messages.show(seedProperty),
          nodes.nodeIds()[node],
          Messages.show(value));
    }
    return id;
  }

  /**
   * A call that stores no tree looks for those that its seeds come from, the likeliest first. So it
   * gives the ids that the job which stores the tree would give.
   */
  private List<Label> labelsOfSeeds() {
    StoredTreeReader trees = new StoredTreeReader(transaction, monitor);
    Map<String, Integer> votes = new TreeMap<>();
    forEachLink(
        (end, node) -> {
          EarlierCommunity finest = trees.read(end, 0);
          if (finest != null && holdsSeed(finest, node)) {
            end.getLabels().forEach(label -> votes.merge(label.name(), 1, Integer::sum));
          }
        });
    return votes.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(vote -> Label.label(vote.getKey()))
        .toList();
  }

  private StoredTreeReader readTree(Label label) {
    StoredTreeReader tree = new StoredTreeReader(transaction, monitor);
    ObjIntConsumer<Node> byLink =
        (end, node) -> {
          if (end.hasLabel(label)) {
            placeInTree(node, tree.read(end, 0));
          }
        };
    forEachLink(byLink);
    List<byte[]> journals = tree.rewind();
    if (!journals.isEmpty()) {
      BitSet linked = (BitSet) placed.clone();
      placed.clear();
      journals.forEach(
          journal ->
              WriteJournal.decode(
                  journal,
                  seedProperty,
                  was -> tree.restore(was, label),
                  (nodeId, seed, finest) -> restore(nodeId, seed, finest, linked)));
      forEachLink(byLink);
    }
    tree.readAbandoned(label, unplacedSeeds());
    placeByIds(tree.own());
    return tree;
  }

  /** Visits the community at the end of each link from a node that is not placed. */
  private void forEachLink(ObjIntConsumer<Node> visitor) {
    if (!StoredTree.mayExist(transaction)) {
      return;
    }
    unplaced()
        .filter(node -> nodes.find(transaction, node) != null)
        .forEach(
            node ->
                Entities.withNode(
                    transaction,
                    nodes.nodeIds()[node],
                    member ->
                        StoredTree.linksFrom(member, monitor)
                            .forEach(link -> visitor.accept(link.getEndNode(), node))));
  }

  private IntStream unplaced() {
    return IntStream.range(0, nodeCount)
        .peek(node -> monitor.checkCancelled())
        .filter(node -> !placed.get(node));
  }

  private void restore(long nodeId, long seed, @Nullable EarlierCommunity finest, BitSet linked) {
    monitor.checkCancelled();
    int node = Arrays.binarySearch(nodes.nodeIds(), nodeId);
    if (node < 0) {
      return;
    }
    if (seeds.length > 0) {
      // A batch gives no id without a link, so this is a new node that has a deleted one's id.
      if (!linked.get(node) && seeds[node] != SeededIds.NONE && seeds[node] != seed) {
        return;
      }
      // Seeds under another name are as the user wants them, since no batch has touched them.
      if (seedProperty.equals(given.find(Keys.WRITE_PROPERTY).orElse(seedProperty))) {
        seeds[node] = seed;
      }
    }
    place(node, finest);
    placed.set(node);
  }

  /** The seeds that enough nodes without a link hold for a stored community. */
  private LongHashSet unplacedSeeds() {
    LongIntHashMap holders = new LongIntHashMap();
    LongHashSet enough = new LongHashSet();
    // A single node can be enough where nodes have sizes.
    int leastSize = given.has(Keys.NODE_SIZE_PROPERTY) ? 1 : given.get(Keys.MIN_COMMUNITY_SIZE);
    for (int node = placed.nextClearBit(0);
        node < seeds.length;
        node = placed.nextClearBit(node + 1)) {
      if (seeds[node] != SeededIds.NONE && holders.addTo(seeds[node], 1) == leastSize) {
        enough.add(seeds[node]);
      }
    }
    return enough;
  }

  /** A node that was reloaded has lost its link, and is where its ids say. */
  private void placeByIds(Collection<EarlierCommunity> stored) {
    Map<Long, EarlierCommunity> byId = new HashMap<>();
    Map<EarlierCommunity, EarlierCommunity> onlyChild = new HashMap<>();
    for (EarlierCommunity one : stored) {
      byId.putIfAbsent(one.id, one);
      if (one.parent != null && one.parent.storedSize == one.storedSize) {
        onlyChild.put(one.parent, one);
      }
    }
    for (int node = placed.nextClearBit(0);
        node < seeds.length;
        node = placed.nextClearBit(node + 1)) {
      monitor.checkCancelled();
      EarlierCommunity home = null;
      for (EarlierCommunity entry = placeOf(node);
          entry != null && !holdsSeed(home, node);
          entry = entry.parent) {
        home = byId.get(entry.id);
      }
      home = home == null ? byId.get(seeds[node]) : home;
      if (holdsSeed(home, node)) {
        while (onlyChild.containsKey(home)) {
          home = onlyChild.get(home);
        }
        placeInTree(node, home);
      }
    }
  }

  private boolean holdsSeed(@Nullable EarlierCommunity community, int node) {
    return community != null
        && seeds.length > 0
        && seeds[node] != SeededIds.NONE
        && community.chosenId() == seeds[node];
  }

  /** The tree counts before a list, but for the communities that were too small to be stored. */
  private void placeInTree(int node, @Nullable EarlierCommunity finest) {
    if (finest != null) {
      place(node, holdsSeed(finest, node) ? hang(placeOf(node), finest) : finest);
      placed.set(node);
    }
  }

  private EarlierCommunity hang(@Nullable EarlierCommunity ofList, EarlierCommunity stored) {
    return ofList == null || ofList.storedNode >= 0 || ofList.level >= stored.level
        ? stored
        : listed.under(hang(ofList.parent, stored), ofList.id, ofList.level);
  }

  private @Nullable EarlierCommunity placeOf(int node) {
    return places.length == 0 ? null : places[node];
  }

  private void place(int node, @Nullable EarlierCommunity finest) {
    if (places.length == 0) {
      monitor.allocate(EarlierResult.treeBytes(nodeCount, 0));
      places = new EarlierCommunity[nodeCount];
    }
    places[node] = finest;
  }
}
