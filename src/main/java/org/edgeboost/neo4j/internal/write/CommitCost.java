package org.edgeboost.neo4j.internal.write;

import java.util.BitSet;
import java.util.Collection;
import org.neo4j.graphdb.Entity;

/**
 * Adds up what a write is about to change, and so what Neo4j will charge at the peak of its commit.
 * The amounts were measured on Neo4j 5.26, on graphs of degree 6 to 60.
 */
public final class CommitCost {
  /** Objects are larger where the heap is too large for 4-byte references. */
  private static final double OBJECT_SCALE =
      System.getProperty("java.vm.compressedOopsMode") == null ? 1.3 : 1;

  // On average, where the changes are not known: locks, state, records and commands.
  private static final long NODE_BYTES = (long) (1_400 * OBJECT_SCALE);
  private static final long PAIR_BYTES = (long) (2_000 * OBJECT_SCALE);

  /** More than either, since a pair of a batch also locks and changes a node outside it. */
  public static final long BATCHED_BYTES = (long) (3_200 * OBJECT_SCALE);

  /** What a community's node counts for in the size of a batch. */
  static final int COMMUNITY_IN_BATCH = 2;

  /** The node of a community, its properties, and its link with both ends. */
  private static final int COMMUNITY_BYTES = 10_000;

  private static final int CREATED_BYTES = 1_950;
  private static final int DELETED_BYTES = 2_300;
  private static final int REWEIGHED_BYTES = 1_750;

  // For a node that gains or loses a pair: its record, and the heads of its chains.
  private static final int SPARSE_END_BYTES = 2_000;
  private static final int DENSE_END_BYTES = 2_800;

  /** A node that becomes dense has each of its relationships rewritten, the user's own too. */
  private static final int REGROUPED_BYTES = 330;

  private static final int LOCK_BYTES = 200;

  /** Setting one property of a node loads the records of all that it has. */
  private static final int RECORD_BYTES = 1_550;

  private static final int BLOCKS_IN_RECORD = 4;

  private final int[] created;
  private final BitSet losing = new BitSet();
  private final int denseDegree;
  private long nodes;
  private long deleted;
  private long bytes;
  private long longValues;

  /** From {@code denseDegree} relationships on, Neo4j keeps those of a node in groups. */
  public CommitCost(int nodeCount, int denseDegree) {
    created = new int[nodeCount];
    this.denseDegree = denseDegree;
  }

  /** What the long values of an entity that is about to change count for in a batch's size. */
  static long inBatch(Entity entity) {
    return Math.round(LongValues.heapBytes(entity) * OBJECT_SCALE / BATCHED_BYTES);
  }

  /**
   * The cost of a write that creates, changes or deletes so many pairs, from the counts alone.
   *
   * @param batchSize 0 for one transaction
   */
  public static long ofCounts(int batchSize, long nodes, long pairs) {
    long atOnce = NODE_BYTES * nodes + PAIR_BYTES * pairs;
    return batchSize == 0 ? atOnce : Math.min(atOnce, batchSize * BATCHED_BYTES);
  }

  /** The pairs that would cost as much as a tree of so many members and communities. */
  public static long treeAsPairs(long nodes, long communities) {
    long links = (CREATED_BYTES + SPARSE_END_BYTES) * nodes;
    return (long) ((links + COMMUNITY_BYTES * communities) * OBJECT_SCALE / PAIR_BYTES);
  }

  void link(int member) {
    created[member]++;
    bytes += CREATED_BYTES;
  }

  void unlink(int member) {
    delete(member, member);
  }

  void addCommunities(long count) {
    bytes += COMMUNITY_BYTES * count;
  }

  void create(int start, int end) {
    created[start]++;
    created[end]++;
    bytes += CREATED_BYTES;
  }

  void delete(int start, int end) {
    losing.set(start);
    losing.set(end);
    deleted++;
    bytes += DELETED_BYTES;
  }

  void reweigh() {
    bytes += REWEIGHED_BYTES;
  }

  /** Whether a node gains or loses a relationship. */
  boolean touches(int node) {
    return created[node] > 0 || losing.get(node);
  }

  /** Adds a node as it is now, after all pairs. */
  void addNode(int node, int degree) {
    nodes++;
    bytes += LOCK_BYTES;
    if (touches(node)) {
      boolean dense = degree + created[node] >= denseDegree;
      bytes += dense ? DENSE_END_BYTES : SPARSE_END_BYTES;
      bytes += dense && degree < denseDegree ? (long) REGROUPED_BYTES * degree : 0;
    }
  }

  /** Adds a node whose properties change, with its values before and after. */
  void setProperties(Collection<Object> before, Collection<Object> after) {
    long blocks = after.stream().mapToLong(CommitCost::blocks).sum();
    bytes += (blocks + BLOCKS_IN_RECORD - 1) / BLOCKS_IN_RECORD * RECORD_BYTES;
    longValues += LongValues.heapBytes(before);
  }

  /** Adds what users have stored on a community or a relationship that changes or is deleted. */
  void addLongValues(Entity entity) {
    longValues += LongValues.heapBytes(entity);
  }

  /** About the 8-byte blocks of a value. A long one leaves only a pointer in the record. */
  private static int blocks(Object value) {
    if (LongValues.isLong(value)) {
      return 1;
    }
    if (value instanceof String text) {
      return (text.length() + 13) / 8;
    }
    if (value instanceof Long number) {
      return number >= 0 && number < 1L << 35 ? 1 : 2;
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value instanceof Double ? 2 : 1;
    }
    return 3;
  }

  public long bytes() {
    return (long) ((bytes + longValues) * OBJECT_SCALE);
  }

  /** No more than {@link #bytes}: with the averages in place of all but the long values. */
  public long hopefulBytes(long pairs) {
    long roughly = ofCounts(0, nodes, pairs + deleted);
    return Math.min(bytes(), roughly + (long) (longValues * OBJECT_SCALE));
  }
}
