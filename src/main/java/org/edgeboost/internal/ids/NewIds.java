package org.edgeboost.internal.ids;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;

/**
 * Counts on from the highest earlier id, which keeps that of a vanished community from returning.
 */
final class NewIds {
  /** Above this, the ids may run out. */
  private static final long CROWDED = Long.MAX_VALUE - (1L << 40);

  final long lowest;
  private final long highestUsed;

  /** The earlier ids that the count can meet, ascending. */
  private final long[] ahead;

  private long last;

  NewIds(EarlierResult earlier, Configuration given) {
    lowest = given.get(Keys.FIRST_COMMUNITY_ID);
    highestUsed = earlier.usedIds().max().orElse(SeededIds.NONE);
    boolean restarts = highestUsed > CROWDED && given.has(Keys.FIRST_COMMUNITY_ID);
    ahead = restarts ? earlier.usedIds().sorted().toArray() : new long[0];
    last = restarts ? lowest - 1 : Math.max(lowest - 1, highestUsed);
  }

  /** The highest id that was seeded or given so far, and at least the one before the lowest. */
  long highest() {
    return Math.max(last, highestUsed);
  }

  long next(LongPredicate barred) {
    do {
      if (last == Long.MAX_VALUE) {
        throw refusal(
            "A new community needs an id above the highest earlier one, but there is no room above"
                + " %d. Set %s to the start of a range of ids that was never used.",
            highestUsed, Keys.FIRST_COMMUNITY_ID);
      }
      last++;
    } while (barred.test(last) || Arrays.binarySearch(ahead, last) >= 0);
    return last;
  }
}
