package org.edgeboost.neo4j.internal.read;

import static org.edgeboost.internal.request.Messages.refusal;

import com.carrotsearch.hppc.LongHashSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.KeyRules;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.Vocabulary;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.neo4j.internal.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * The {@code relationships} key: relationships, or maps with nodes for ends. A null, a repeated
 * relationship and whatever has been deleted are passed over.
 */
final class ListedEdges implements EdgeSource {
  /** What stands for the type of the maps, where types have weights. */
  static final String MAPS = "(maps)";

  private static final List<String> FIELDS = List.of("source", "target", "weight");

  /** A hash set of longs, just after it has doubled and before the old table is freed. */
  private static final int SEEN_BYTES_EACH = 32;

  private final Transaction transaction;
  private final Monitor monitor;
  private final List<?> items;
  private final List<String> decisionTypes;
  private final WeightReader weights;
  private final BitSet read = new BitSet();
  private boolean weighted;
  private boolean skipsUnmarked;

  ListedEdges(Transaction transaction, Configuration given, Monitor monitor) {
    this.transaction = transaction;
    this.monitor = monitor;
    items = given.get(Keys.RELATIONSHIPS);
    decisionTypes = given.decisionTypes();
    weights = new WeightReader(transaction, given);
    weighted = given.has(Keys.WEIGHT_PROPERTY);
    BitSet ours = Reservation.during(monitor, (long) SEEN_BYTES_EACH * items.size(), this::select);
    // Our own pairs slip into a list by MATCH ()-[r]->(). A list of nothing else means them.
    if (ours.equals(read) && given.mayReadPairs()) {
      given.outputType().ifPresent(this::refuseAsOutput);
    } else {
      read.andNot(ours);
      skipUnmarked(given.mayReadPairs());
    }
    KeyRules.checkDefaultWeight(given, weighted || read.isEmpty());
  }

  /** Checks each item, notes those to read, and returns which of them EdgeBoost wrote. */
  private BitSet select() {
    LongHashSet seen = new LongHashSet();
    BitSet ours = new BitSet();
    for (int i = 0; i < items.size(); i++) {
      monitor.checkCancelled();
      Object item = items.get(i);
      if (item instanceof Relationship relationship) {
        if (seen.add(storedId(relationship, Keys.RELATIONSHIPS, i))
            && Entities.exists(transaction, relationship)) {
          boolean marked = Entities.isOurs(relationship);
          // A link of a stored tree does not even bring the member that it starts at.
          if (!marked || !Entities.isOurs(relationship.getEndNode())) {
            read.set(i);
            ours.set(i, marked);
          }
        }
      } else if (item instanceof Map<?, ?> map) {
        checkFields(map, i);
        read.set(i);
        weighted |= field(map, "weight") != null;
      } else if (item != null) {
        throw refusal(
            "%s must hold relationships or maps {source, target, weight}, but its item %d is %s.",
            Keys.RELATIONSHIPS, i, Messages.show(item));
      }
    }
    return ours;
  }

  /** GDS writes our pairs without their mark, and a user may be barred from reading it. */
  private void skipUnmarked(boolean unlessAlone) {
    BitSet unmarked = new BitSet();
    for (int i = read.nextSetBit(0); i >= 0; i = read.nextSetBit(i + 1)) {
      monitor.checkCancelled();
      if (items.get(i) instanceof Relationship listed && Entities.hasDefaultType(listed)) {
        unmarked.set(i);
      }
    }
    skipsUnmarked = !unmarked.isEmpty() && !(unlessAlone && unmarked.equals(read));
    if (skipsUnmarked) {
      read.andNot(unmarked);
    }
  }

  @Override
  public boolean skipsUnmarked() {
    return skipsUnmarked;
  }

  private void refuseAsOutput(String type) {
    if (read.stream().anyMatch(i -> ((Relationship) items.get(i)).getType().name().equals(type))) {
      throw KeyRules.outputIsInput(Keys.WRITE_TYPE, type, Keys.RELATIONSHIPS);
    }
  }

  private static void checkFields(Map<?, ?> map, int index) {
    int[] counts = new int[FIELDS.size()];
    map.forEach(
        (key, value) -> {
          String name = key.toString();
          String field = FIELDS.stream().filter(name::equalsIgnoreCase).findAny().orElse(null);
          if (field == null) {
            throw refusal(
                "The map that is item %d of %s has the unknown key `%s`. %s",
                index,
                Keys.RELATIONSHIPS,
                Messages.shortened(name),
                Vocabulary.FIELDS
                    .meant(name, FIELDS)
                    .map(meant -> "Did you mean `" + meant + "`?")
                    .orElse("Its keys are `source`, `target` and `weight`."));
          }
          counts[FIELDS.indexOf(field)]++;
          if (value instanceof Node node) {
            storedId(node, Keys.RELATIONSHIPS, index);
          } else if (value != null && !field.equals("weight")) {
            throw refusal(
                "The `%s` of item %d of %s must be a node, not %s.",
                field, index, Keys.RELATIONSHIPS, Messages.show(value));
          }
        });
    if (counts[0] != 1 || counts[1] != 1 || counts[2] > 1) {
      throw refusal(
          "The map that is item %d of %s needs one `source`, one `target` and at most one `weight`.",
          index, Keys.RELATIONSHIPS);
    }
  }

  /** The id of a listed entity. Those that other plugins make up have negative ones. */
  static long storedId(Entity entity, Key<?> list, int index) {
    long id = Entities.id(entity);
    if (id < 0) {
      throw refusal(
          "Item %d of %s is virtual. Pass what the database holds, and give made-up relationships"
              + " as maps {source, target}.",
          index, list);
    }
    return id;
  }

  private static @Nullable Object field(Map<?, ?> map, String name) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (name.equalsIgnoreCase(entry.getKey().toString())) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The id of an item's first or second end, which is -1 where that is null or deleted. */
  private long end(Object item, boolean first) {
    if (item instanceof Relationship relationship) {
      return Entities.id(first ? relationship.getStartNode() : relationship.getEndNode());
    }
    return field((Map<?, ?>) item, first ? "source" : "target") instanceof Node node
            && Entities.node(transaction, Entities.id(node)) != null
        ? Entities.id(node)
        : -1;
  }

  @Override
  public boolean isWeighted() {
    return weighted;
  }

  /** Whether any weight comes from a property. */
  boolean holdsRelationships() {
    return read.stream().anyMatch(i -> items.get(i) instanceof Relationship);
  }

  @Override
  public void forEachNode(LongConsumer visitor) {
    for (int i = read.nextSetBit(0); i >= 0; i = read.nextSetBit(i + 1)) {
      monitor.checkCancelled();
      for (long id : new long[] {end(items.get(i), true), end(items.get(i), false)}) {
        if (id >= 0) {
          visitor.accept(id);
        }
      }
    }
  }

  @Override
  public void forEachEdge(NodeIndex nodes, EdgeVisitor visitor) {
    for (int i = read.nextSetBit(0); i >= 0; i = read.nextSetBit(i + 1)) {
      monitor.checkCancelled();
      int u = nodes.nodeOf(end(items.get(i), true));
      int v = nodes.nodeOf(end(items.get(i), false));
      if (u >= 0 && v >= 0 && u != v && !decisionTypes.contains(type(i))) {
        visitor.visit(u, v, type(i), weighted ? weight(i) : 1);
      }
    }
  }

  private String type(int index) {
    return items.get(index) instanceof Relationship listed ? listed.getType().name() : MAPS;
  }

  private double weight(int index) {
    return items.get(index) instanceof Map<?, ?> map
        ? weights.checked(
            field(map, "weight"), () -> "The `weight` of item " + index + " of `relationships`")
        : weights.of((Relationship) items.get(index));
  }
}
