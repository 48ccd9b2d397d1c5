package org.edgeboost.internal.ids;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A community of an earlier run, as a stored tree or the lists of {@code seedProperty} tell it. */
public final class EarlierCommunity {
  /** The {@link #storedNode} of a community that is known from lists alone. */
  public static final long NOT_STORED = -1;

  /** No result has more levels. */
  public static final int MOST_LEVELS = 7;

  /** The object, and its entries in the maps by which it is found. */
  public static final int BYTES = 200;

  public final long id;
  public final long storedNode;
  public final int level;
  public final boolean chosen;
  public final long storedSize;
  public final @Nullable EarlierCommunity parent;
  private int membersRead;

  /**
   * A community whose parent is on a higher level.
   *
   * @param storedSize its size at the time, or 0 where that is not known
   */
  public EarlierCommunity(
      long id,
      long storedNode,
      int level,
      boolean chosen,
      long storedSize,
      @Nullable EarlierCommunity parent) {
    this.id = id;
    this.storedNode = storedNode;
    this.level = level;
    this.chosen = chosen;
    this.storedSize = storedSize;
    this.parent = parent;
  }

  /** The id of the community of the chosen level that this is or lies in, if any. */
  public long chosenId() {
    return chosen ? id : parent == null ? SeededIds.NONE : parent.chosenId();
  }

  /** The level of that community. */
  OptionalInt chosenLevel() {
    return chosen
        ? OptionalInt.of(level)
        : parent == null ? OptionalInt.empty() : parent.chosenLevel();
  }

  /** Counts a member, and tells whether it is the first. */
  boolean addMember() {
    return membersRead++ == 0;
  }

  /**
   * Its Jaccard index with a community of a size, with which it shares so many. The members that
   * have been deleted since, or that this call does not read, count too.
   */
  double jaccard(int size, int shared) {
    return (double) shared / (size + Math.max(storedSize, membersRead) - shared);
  }

  /** This or the community above it on a level, or null where there is none. */
  @Nullable EarlierCommunity onLevel(int wanted) {
    if (level >= wanted) {
      return level == wanted ? this : null;
    }
    return parent == null ? null : parent.onLevel(wanted);
  }
}
