package org.edgeboost.internal.iteration;

import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Tuning;
import org.edgeboost.predict.LinkPredictor;

/**
 * What all iterations of a run share.
 *
 * @param asInPaper whether the number of imputed edges is drawn at random and each weighs the
 *     median. Otherwise the numbers are spread evenly, and weak edges give weak imputed ones.
 */
public record IterationSettings(
    LinkPredictor predictor,
    double imputationRatio,
    boolean asInPaper,
    CommunityDetector detector,
    Tuning tuning,
    long randomSeed) {
  public IterationSettings with(Tuning other) {
    return new IterationSettings(
        predictor, imputationRatio, asInPaper, detector, other, randomSeed);
  }
}
