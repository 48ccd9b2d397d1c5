package org.edgeboost.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What the steps of a run found out on the way, for its result to report. */
public final class Notes {
  public final BitSet supernodes = new BitSet();
  public final List<String> leftOutFeatures = new ArrayList<>();

  /** 0 where no feature is used. */
  public double featureWeight;

  public boolean warmStartSettled = true;
}
