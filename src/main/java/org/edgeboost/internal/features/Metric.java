package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the values of a property are compared. */
public enum Metric {
  /** By distance, with all positions on one scale. */
  EUCLIDEAN,
  /** By distance, with each position on a scale of its own. */
  SCALED,
  /** By direction. */
  COSINE,
  /** By being equal. */
  CATEGORY,
  /** By the items that two lists share. */
  TAGS;

  /** The one of this name, in any letter case. */
  public static Optional<Metric> named(String name) {
    return Arrays.stream(values()).filter(one -> one.name().equalsIgnoreCase(name)).findFirst();
  }

  /** All of them, as users write them. */
  public static List<String> words() {
    return Arrays.stream(values()).map(Metric::word).toList();
  }

  /** As users write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
