package org.edgeboost.internal.links;

import java.util.OptionalInt;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.runtime.SizeLimits;

/**
 * How many links are asked for.
 *
 * @param topK the most for each source. By default that is ten, or with {@code topN} any number.
 * @param topN the most in all
 */
public record LinkLimits(OptionalInt topK, OptionalInt topN, double minProbability) {
  static final int DEFAULT_TOP_K = 10;

  /** Refuses what is out of range. */
  public LinkLimits {
    if (topK.orElse(0) < 0 || topN.orElse(0) < 0) {
      throw new IllegalArgumentException("`topK` and `topN` must be 0 or more.");
    }
    if (!(minProbability >= 0 && minProbability <= 1)) {
      throw new IllegalArgumentException(
          "`minProbability` must be from 0 to 1, not " + minProbability + ".");
    }
  }

  /** The most links of one source. */
  public int perSource(long nodeCount) {
    int asked = topK.orElse(topN.orElse(DEFAULT_TOP_K));
    return (int) Math.max(0, Math.min(Math.min(asked, topN.orElse(asked)), nodeCount - 1));
  }

  /** The most links of so many sources. Refuses more than an array holds. */
  public long mostLinks(long nodeCount, long sourceCount) {
    long all = sourceCount * perSource(nodeCount);
    if (topN.isPresent()) {
      return Math.min(all, Math.min(topN.getAsInt(), Graph.MAX_SIZE));
    }
    if (all > Graph.MAX_SIZE) {
      SizeLimits.checkPairs(nodeCount, perSource(nodeCount));
    }
    return all;
  }
}
