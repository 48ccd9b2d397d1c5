package org.edgeboost.detect;

import java.util.List;

/** The detectors that can be selected by name. */
public final class Detectors {
  private Detectors() {}

  /** Every detector, the default first. */
  public static List<CommunityDetector> all() {
    return List.of(new Louvain(), new LabelPropagation(), new Leiden(), new Cpm());
  }
}
