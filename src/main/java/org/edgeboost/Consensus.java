package org.edgeboost;

/** A way from the ensemble to one partition. */
public enum Consensus {
  /** A setting: the observed edges choose between the other two. */
  AUTO,

  /** A setting and an outcome: the paper's components at a threshold, with their strays. */
  THRESHOLD,

  /** An outcome of {@link #AUTO}: Leiden on the observed edges, reweighted by the ensemble. */
  REWEIGHTED
}
