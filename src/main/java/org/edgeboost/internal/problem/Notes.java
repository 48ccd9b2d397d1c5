package org.edgeboost.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the steps of a run found out on the way, for its result to report. */
public final class Notes {
  public final BitSet supernodes = new BitSet();
  public final List<String> leftOutFeatures = new ArrayList<>();

  /** How each feature that is used was compared. */
  public final Map<String, String> featureMetrics = new TreeMap<>();

  /** 0 where no feature is used. */
  public double featureWeight;

  /** Null without features, and where at most one component is compared. */
  public @Nullable ComponentLikeness likeness;

  public FeaturePitfalls featurePitfalls = FeaturePitfalls.none();

  /** How well runs without the decisions agree with the examples, where there are any. */
  public OptionalDouble fit = OptionalDouble.empty();

  public boolean warmStartSettled = true;
}
