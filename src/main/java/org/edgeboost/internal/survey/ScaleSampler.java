package org.edgeboost.internal.survey;

import java.util.List;
import org.edgeboost.internal.problem.Partitions;

/** Makes the runs that a survey judges. */
@FunctionalInterface
public interface ScaleSampler {
  /** Two or more partitions at each of some rising resolutions. */
  List<Partitions> runsAt(List<Double> resolutions);

  /**
   * Up to which resolution a survey should ask for many at once, before it knows that it needs
   * them. It is 0 where they would share no work.
   */
  default double reach() {
    return 0;
  }
}
