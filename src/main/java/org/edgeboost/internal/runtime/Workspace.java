package org.edgeboost.internal.runtime;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The large arrays that one thread keeps from one iteration to the next. Allocating them anew keeps
 * the garbage collector marking the whole heap, which in a server is large.
 *
 * <p>An array is at least as long as asked, holds anything unless it is asked for zeroed, and is
 * valid until its slot is asked for again.
 */
public final class Workspace {
  /** What an array is for. */
  public enum Slot {
    DRAWN_PAIRS,
    IMPUTED_OFFSETS,
    IMPUTED_NEIGHBORS,
    IMPUTED_WEIGHTS,
    VOLUMES,
    SIZES,
    COMMUNITY_MASSES,
    MEMBER_COUNTS,
    EMPTY_COMMUNITIES,
    VISIT_ORDER,
    WOKEN_NODES,
    LINK_WEIGHTS,
    LINKED_COMMUNITIES,
    ODD_LEVEL_NEIGHBORS,
    ODD_LEVEL_WEIGHTS,
    EVEN_LEVEL_NEIGHBORS,
    EVEN_LEVEL_WEIGHTS
  }

  /** Keeps nothing, so every array is new. Any thread may use it. */
  public static final Workspace NONE = new Workspace(false);

  private final Map<Slot, Object> arrays = new EnumMap<>(Slot.class);
  private final boolean keeps;

  /** An empty workspace for one thread and one graph. */
  public Workspace() {
    this(true);
  }

  private Workspace(boolean keeps) {
    this.keeps = keeps;
  }

  public int[] ints(Slot slot, int length) {
    return (int[]) array(slot, length, int[]::new);
  }

  public long[] longs(Slot slot, int length) {
    return (long[]) array(slot, length, long[]::new);
  }

  public double[] doubles(Slot slot, int length) {
    return (double[]) array(slot, length, double[]::new);
  }

  public int[] zeroedInts(Slot slot, int length) {
    int[] array = ints(slot, length);
    Arrays.fill(array, 0, length, 0);
    return array;
  }

  public double[] zeroedDoubles(Slot slot, int length) {
    double[] array = doubles(slot, length);
    Arrays.fill(array, 0, length, 0);
    return array;
  }

  private Object array(Slot slot, int length, IntFunction<Object> allocate) {
    if (!keeps) {
      return allocate.apply(length);
    }
    // One that is too short is let go first, so that the two never take heap together.
    arrays.computeIfPresent(slot, (same, kept) -> Array.getLength(kept) < length ? null : kept);
    return arrays.computeIfAbsent(slot, same -> allocate.apply(length));
  }
}
