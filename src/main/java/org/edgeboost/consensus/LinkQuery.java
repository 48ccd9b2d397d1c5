package org.edgeboost.consensus;

import org.edgeboost.internal.Internal;
import org.edgeboost.predict.LinkPredictor;

/**
 * Which missing links are asked for.
 *
 * @param topK the most for each node
 * @param offered which pairs may be offered at all
 */
@Internal
public record LinkQuery(LinkPredictor predictor, int topK, PairTest offered) {
  /** A test of two nodes, in the caller's numbers. It serves many threads at once. */
  @FunctionalInterface
  public interface PairTest {
    /** Whether the target may be offered to the source. */
    boolean test(int source, int target);
  }

  /** For any pair. */
  public LinkQuery(LinkPredictor predictor, int topK) {
    this(predictor, topK, (source, target) -> true);
  }
}
