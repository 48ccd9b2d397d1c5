package org.edgeboost.neo4j.internal.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.memory.MemoryLimitExceededException;

/**
 * Memory that does not suffice, and the words of the errors for it.
 *
 * @param setting the one in neo4j.conf that sets the limit
 * @param idleRoom what would be free if no other query ran
 */
public record MemoryShortage(long needed, String free, String setting, long idleRoom) {
  /** Neo4j hands out memory in pieces of 2 MiB, of which even an idle server has a few in use. */
  private static final long LEAST_MARGIN = 4 << 20;

  private static final Pattern SIZE = Pattern.compile("(\\d+(?:[.,]\\d+)?) ([KMGTPE]?)i?B");
  private static final Pattern SETTING = Pattern.compile("(\\S+) threshold reached");

  /** What takes the memory, and so decides which keys can help. */
  enum Stage {
    READING,
    COMPUTING,
    WRITING
  }

  static MemoryShortage ofHeap(long needed, long free, long idleRoom) {
    return new MemoryShortage(
        needed, Messages.bytes(free), "server.memory.heap.max_size", idleRoom);
  }

  /**
   * Neo4j tells which limit was hit, and how much of it is in use, only in this error's text.
   *
   * @param held what the call has already, which is free as far as the call is concerned
   */
  static MemoryShortage of(
      MemoryLimitExceededException error, long needed, long held, long idleRoom) {
    String text = String.valueOf(error.getMessage());
    long[] sizes = SIZE.matcher(text).results().mapToLong(MemoryShortage::bytes).toArray();
    Matcher setting = SETTING.matcher(text);
    return new MemoryShortage(
        needed,
        sizes.length == 3 ? Messages.bytes(Math.max(0, sizes[1] - sizes[2]) + held) : "less",
        setting.find() ? setting.group(1) : "dbms.memory.transaction.total.max",
        idleRoom);
  }

  private static long bytes(MatchResult size) {
    int power = size.group(2).isEmpty() ? 0 : 1 + "KMGTPE".indexOf(size.group(2));
    return (long) (Double.parseDouble(size.group(1).replace(',', '.')) * Math.pow(1024, power));
  }

  /** Whether other queries are the cause, so that the same call would fit once they have ended. */
  boolean isPassing() {
    return needed <= idleRoom - Math.max(LEAST_MARGIN, idleRoom / 100);
  }

  /** The error for a call whose estimate does not fit. */
  RuntimeException refusalOfEstimate(Configuration given, Stage boundBy) {
    return refusalOfEstimate(given, advice(given, boundBy));
  }

  private RuntimeException refusalOfEstimate(Configuration given, String advice) {
    return error(
        describe(given, "up to", advice) + " `sudo: true` skips this estimate, but not the limit.");
  }

  /** The error for a write that would go in batches, had its transaction no changes or locks. */
  RuntimeException refusalAfterChanges(Configuration given) {
    return refusalOfEstimate(
        given,
        "Most of it is for writing, and batches would wait for what this transaction has written"
            + " or locked. Commit first; read");
  }

  /** The error for a call that has run into the limit. */
  RuntimeException refusal(Configuration given, Stage stage) {
    return error(describe(given, "at least", advice(given, stage)));
  }

  private RuntimeException error(String message) {
    return isPassing()
        ? new StatusFailure(Status.General.MemoryPoolOutOfMemoryError, message)
        : new IllegalStateException(message);
  }

  private static String advice(Configuration given, Stage stage) {
    // Each type whose weight may be fitted is a graph of its own.
    String types =
        given.hasExamples() && !given.has(Keys.TYPE_WEIGHTS)
            ? "; fit no types, with `relationshipTypeWeights: {}`"
            : "";
    return switch (stage) {
      case READING -> "That is for the graph alone. Read";
      case COMPUTING -> computingAdvice(given) + types + "; read";
      case WRITING -> "Most of it is for writing. " + writingAdvice(given) + "; read";
    };
  }

  private String describe(Configuration given, String bound, String advice) {
    return ("%s needs %s %s of memory, but only %s is free under %s. %s a smaller graph through %s;"
            + "%s or raise that setting.")
        .formatted(
            given.procedure(),
            bound,
            Messages.bytes(needed),
            free,
            setting,
            advice,
            graphKeys(given),
            isPassing() ? " wait for other queries to end;" : "");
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
    keys.removeIf(key -> !key.kinds().contains(given.kind()));
    if (given.givesPairs()) {
      keys.add(0, Keys.TOP_K);
    }
    return "Lower " + Messages.alternatives(keys.stream().map(Key::toString).toList());
  }

  /** The error for a write whose transaction has run into the limit, under Neo4j's own status. */
  public static RuntimeException whileWriting(
      Configuration given, int batchSize, MemoryLimitExceededException error) {
    String what =
        batchSize > 0
            ? "Even one node with its pairs is too large for one transaction. Earlier batches are"
                + " committed, and a rerun completes the result"
            : "The result is too large for one transaction";
    String advice =
        batchSize > 0 ? "Wait for other queries, or lower `topK`" : writingAdvice(given);
    return new StatusFailure(
        error.status(), "%s. %s. Neo4j reports: %s".formatted(what, advice, error.getMessage()));
  }

  private static String writingAdvice(Configuration given) {
    String batches =
        given.batchSize() > 0
            ? "Lower `writeBatchSize`"
            : "Set `writeBatchSize`, for example to 10000";
    return given.givesPairs() ? batches + ", or lower `topK`" : batches;
  }
}
