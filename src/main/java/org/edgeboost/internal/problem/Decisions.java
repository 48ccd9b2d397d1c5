package org.edgeboost.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.internal.UnionFind;

/**
 * Which nodes must share a community, and which must not, in space linear in what the user gave.
 *
 * <p>Known groups and must-links join nodes into <em>units</em>, which are never parted. All that
 * keeps nodes apart is a <em>token</em>, of which no community may hold two copies: one for all
 * known groups, one for each distinct value, and one for each cannot-link.
 */
public final class Decisions implements Serializable {
  public static final Decisions NONE = new Decisions(new int[0], new int[0], new int[0]);

  private static final long serialVersionUID = 1;

  /** Each node's unit, numbered by lowest node. It is empty where each node is a unit by itself. */
  private final int[] unitOf;

  /** Each copy's node, and its token. */
  private final int[] holders;

  private final int[] tokens;

  private Decisions(int[] unitOf, int[] holders, int[] tokens) {
    this.unitOf = unitOf;
    this.holders = holders;
    this.tokens = tokens;
  }

  /** Refuses facts that contradict each other. */
  public static Decisions of(Facts facts) {
    int[] parents = IntStream.range(0, facts.nodeCount()).toArray();
    IntArrayList holders = new IntArrayList();
    Facts.Values known = facts.known();
    for (int i = 0; i < known.nodes().length; i++) {
      if (known.indexes()[i] == holders.size()) {
        holders.add(known.nodes()[i]);
      }
      parents[known.nodes()[i]] = holders.get(known.indexes()[i]);
    }
    for (long pair : facts.mustLinks()) {
      parents[UnionFind.root(parents, Pair.low(pair))] = UnionFind.root(parents, Pair.high(pair));
    }
    IntArrayList tokens = IntArrayList.from(new int[holders.size()]);
    holders.add(facts.distinct().nodes());
    Arrays.stream(facts.distinct().indexes()).forEach(index -> tokens.add(1 + index));
    for (int i = 0; i < facts.cannotLinks().length; i++) {
      holders.add(Pair.low(facts.cannotLinks()[i]), Pair.high(facts.cannotLinks()[i]));
      tokens.add(~i, ~i);
    }
    Partition units =
        Partition.of(
            IntStream.range(0, parents.length)
                .map(node -> UnionFind.root(parents, node))
                .toArray());
    Decisions decisions =
        new Decisions(
            units.communityCount() == parents.length ? new int[0] : units.toArray(),
            holders.toArray(),
            tokens.toArray());
    decisions.forEachClash(
        units,
        (first, second) -> {
          int token = tokens.get(first);
          throw new IllegalArgumentException(
              "The nodes %s and %s %s, but known groups or must-links join them. Correct one of those."
                  .formatted(
                      facts.nodeNames().apply(holders.get(first)),
                      facts.nodeNames().apply(holders.get(second)),
                      token == 0
                          ? "are in different known groups"
                          : token > 0 ? "have the same distinct value" : "have a cannot-link"));
        });
    return decisions;
  }

  public boolean isNone() {
    return !joins() && !separates();
  }

  /** Whether any unit has several nodes. */
  public boolean joins() {
    return unitOf.length > 0;
  }

  public boolean separates() {
    return tokens.length > 0;
  }

  /** The units of the first so many nodes. */
  public Partition units(int nodeCount) {
    return Partition.of(
        joins() ? Arrays.copyOf(unitOf, nodeCount) : IntStream.range(0, nodeCount).toArray());
  }

  /** The tokens alone, as those of the first so many units. */
  public Decisions ofUnits(int unitCount) {
    int[] copies =
        IntStream.range(0, tokens.length).filter(copy -> unit(holders[copy]) < unitCount).toArray();
    return new Decisions(
        new int[0],
        Arrays.stream(copies).map(copy -> unit(holders[copy])).toArray(),
        Arrays.stream(copies).map(copy -> tokens[copy]).toArray());
  }

  private int unit(int node) {
    return joins() ? unitOf[node] : node;
  }

  /** The tokens alone, as those of groups of nodes. */
  public Decisions ofGroups(Partition groups) {
    return new Decisions(
        new int[0], Arrays.stream(holders).map(groups::community).toArray(), tokens);
  }

  Decisions renumbered(Renumbering renumbering) {
    int[] moved =
        IntStream.range(0, unitOf.length).map(node -> unitOf[renumbering.original(node)]).toArray();
    return new Decisions(
        Partition.of(moved).toArray(),
        Arrays.stream(holders).map(renumbering::renumbered).toArray(),
        tokens);
  }

  /** The copies that each of so many nodes holds. */
  public Groups copies(int nodeCount) {
    return Groups.of(holders, nodeCount);
  }

  public int token(int copy) {
    return tokens[copy];
  }

  public int holder(int copy) {
    return holders[copy];
  }

  /** Is told of two copies of a token. */
  @FunctionalInterface
  public interface Clash {
    void between(int firstCopy, int otherCopy);
  }

  /** Reports each further copy of a token in a community, beside the first there. */
  public void forEachClash(Partition communities, Clash clash) {
    LongIntHashMap firstCopies = new LongIntHashMap(tokens.length);
    for (int copy = 0; copy < tokens.length; copy++) {
      long key = key(communities.community(holders[copy]), tokens[copy]);
      if (!firstCopies.putIfAbsent(key, copy)) {
        clash.between(firstCopies.get(key), copy);
      }
    }
  }

  /** The communities that hold a token twice. */
  public BitSet clashing(Partition communities) {
    BitSet clashing = new BitSet();
    forEachClash(
        communities, (first, other) -> clashing.set(communities.community(holders[first])));
    return clashing;
  }

  static long key(int community, int token) {
    return (long) token << Integer.SIZE | community;
  }
}
