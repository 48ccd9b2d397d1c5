package org.edgeboost.internal.problem;

import com.carrotsearch.hppc.LongHashSet;
import org.edgeboost.graph.Groups;

/** Which tokens of the {@link Decisions} each community holds, while nodes come and go. */
public final class TokenTable {
  private final Decisions decisions;
  private final Groups copies;
  private final LongHashSet held;

  /** Starts with no node in any community. */
  public TokenTable(Decisions decisions, int nodeCount) {
    this.decisions = decisions;
    this.copies = decisions.copies(nodeCount);
    this.held = new LongHashSet(copies.start(nodeCount));
  }

  /** Whether a node from outside may join a community. */
  public boolean admits(int community, int node) {
    for (int i = copies.start(node); i < copies.end(node); i++) {
      if (held.contains(key(community, i))) {
        return false;
      }
    }
    return true;
  }

  public void add(int community, int node) {
    for (int i = copies.start(node); i < copies.end(node); i++) {
      held.add(key(community, i));
    }
  }

  public void remove(int community, int node) {
    for (int i = copies.start(node); i < copies.end(node); i++) {
      held.remove(key(community, i));
    }
  }

  private long key(int community, int position) {
    return Decisions.key(community, decisions.token(copies.item(position)));
  }
}
