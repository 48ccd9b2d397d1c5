package org.edgeboost.graph;

/**
 * How a run reports progress, cancellation and memory to its host.
 *
 * <p>A run calls its monitor only on the thread that started it, so a monitor may touch things that
 * belong to that thread, such as a database transaction. An unchecked exception from any method
 * stops the run and reaches the caller unchanged.
 */
public interface Monitor {
  /** Never cancels, and has no memory limit. */
  Monitor NONE = new Monitor() {};

  /** Throws where the run should stop. Called often, so it must be cheap. */
  default void checkCancelled() {}

  /** Reports that {@code share}, from 0 to 1, of the named phase is done. */
  default void progress(String phase, double share) {}

  /** Announces memory before it is allocated. Throws where there is no room for it. */
  default void allocate(long bytes) {}

  /** Gives back announced memory. What a result still holds is never given back. */
  default void release(long bytes) {}
}
