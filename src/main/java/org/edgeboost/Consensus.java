package org.edgeboost;

/** A way from the ensemble to one partition. */
public enum Consensus {
  /** A setting: a survey chooses the scale, and the result is the median partition there. */
  AUTO,

  /** A setting and an outcome: the paper's components at a threshold, with their strays. */
  THRESHOLD,

  /** An outcome: a median partition that differs from the threshold consensus. */
  REWEIGHTED,

  /** A setting: the median partition at the scale that the tuning gives, without a survey. */
  MEDIAN
}
