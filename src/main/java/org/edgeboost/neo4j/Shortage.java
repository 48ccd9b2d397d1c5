package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.memory.MemoryLimitExceededException;

/**
 * Words the errors for memory that does not suffice.
 *
 * @param setting the one in neo4j.conf that sets the limit
 */
record Shortage(long needed, String free, String setting) {
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:[.,]\\d+)?) ([KMGTPE]?)i?B");
  private static final Pattern SETTING = Pattern.compile("(\\S+) threshold reached");

  /** What takes the memory, and so decides which keys can help. */
  enum Stage {
    READING,
    COMPUTING,
    WRITING
  }

  static Shortage ofHeap(long needed, long free) {
    return new Shortage(needed, Wording.bytes(free), "server.memory.heap.max_size");
  }

  /**
   * Neo4j gives a procedure its limit, and how much of it is in use, only in this error's text.
   *
   * @param held what the call has already, which is free as far as the call is concerned
   */
  static Shortage of(MemoryLimitExceededException error, long needed, long held) {
    String text = String.valueOf(error.getMessage());
    long[] sizes = SIZE.matcher(text).results().mapToLong(Shortage::bytes).toArray();
    Matcher setting = SETTING.matcher(text);
    return new Shortage(
        needed,
        sizes.length == 3 ? Wording.bytes(Math.max(0, sizes[1] - sizes[2]) + held) : "less",
        setting.find() ? setting.group(1) : "dbms.memory.transaction.total.max");
  }

  private static long bytes(MatchResult size) {
    int power = size.group(2).isEmpty() ? 0 : 1 + "KMGTPE".indexOf(size.group(2));
    return (long) (Double.parseDouble(size.group(1).replace(',', '.')) * Math.pow(1024, power));
  }

  /** The error for a call whose estimate does not fit. */
  IllegalStateException refusalOfEstimate(Configuration given, Stage boundBy) {
    return new IllegalStateException(
        describe(given, "up to", boundBy)
            + " `sudo: true` skips this estimate, but not the limit.");
  }

  /** The error for a call that has run into the limit. */
  IllegalStateException refusal(Configuration given, Stage stage) {
    return new IllegalStateException(describe(given, "at least", stage));
  }

  private String describe(Configuration given, String bound, Stage stage) {
    String advice =
        switch (stage) {
          case READING -> "That is for the graph alone. Read";
          case COMPUTING -> computingAdvice(given) + "; read";
          case WRITING -> "Most of it is for writing. " + writingAdvice(given) + "; read";
        };
    return ("%s needs %s %s of memory, but only %s is free under %s. %s a smaller graph through %s;"
            + " wait for other queries to end; or raise that setting.")
        .formatted(
            given.procedure(),
            bound,
            Wording.bytes(needed),
            free,
            setting,
            advice,
            graphKeys(given));
  }

  private static String graphKeys(Configuration given) {
    if (given.has(Keys.RELATIONSHIPS)) {
      return "a shorter list in " + Keys.RELATIONSHIPS;
    }
    return (given.has(Keys.NODES) ? Keys.NODES : Keys.NODE_LABELS)
        + " or "
        + Keys.RELATIONSHIP_TYPES;
  }

  private static String computingAdvice(Configuration given) {
    List<Key<?>> keys =
        new ArrayList<>(List.of(Keys.ITERATIONS, Keys.CONCURRENCY, Keys.IMPUTATION_RATIO));
    if (given.topK(Integer.MAX_VALUE) > 0) {
      keys.add(0, Keys.TOP_K);
    }
    return "Lower " + Wording.alternatives(keys.stream().map(Key::toString).toList());
  }

  /** The error for a write whose transaction has run into the limit. */
  static IllegalStateException whileWriting(
      Configuration given, MemoryLimitExceededException error) {
    String what =
        given.has(Keys.WRITE_BATCH_SIZE)
            ? "A batch is too large for one transaction. Earlier batches are committed, and a rerun"
                + " completes the result"
            : "The result is too large for one transaction";
    return new IllegalStateException(
        "%s. %s. Neo4j reports: %s".formatted(what, writingAdvice(given), error.getMessage()));
  }

  private static String writingAdvice(Configuration given) {
    String batches =
        given.has(Keys.WRITE_BATCH_SIZE)
            ? "Lower `writeBatchSize`"
            : "Set `writeBatchSize`, for example to 10000";
    return given.topK(Integer.MAX_VALUE) > 0 ? batches + ", or lower `topK`" : batches;
  }
}
