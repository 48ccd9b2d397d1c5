package org.edgeboost.internal.runtime;

/**
 * Reports what a plug-in did wrong under its own name.
 *
 * @param subject starts each message
 * @param ending ends each message
 */
public record PluginGuard(String subject, String ending) {
  /** The error for a plug-in that threw. */
  public IllegalArgumentException failed(Throwable thrown) {
    boolean refusal = thrown instanceof IllegalArgumentException && thrown.getMessage() != null;
    IllegalArgumentException failure = fault("failed: " + (refusal ? thrown.getMessage() : thrown));
    // Neo4j shows only the root cause, which would lose the name.
    failure.addSuppressed(thrown);
    return failure;
  }

  /** The error for a plug-in that did what the words say. */
  public IllegalArgumentException fault(String what) {
    return new IllegalArgumentException(subject + " " + what + ending);
  }
}
