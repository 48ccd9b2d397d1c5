package org.edgeboost;

/** The least and the most heap that something is expected to take, in bytes. */
public record MemoryRange(long min, long max) {
  /** Both together. */
  public MemoryRange plus(MemoryRange other) {
    return new MemoryRange(min + other.min, max + other.max);
  }

  /** This and a known amount. */
  public MemoryRange plus(long bytes) {
    return new MemoryRange(min + bytes, max + bytes);
  }
}
