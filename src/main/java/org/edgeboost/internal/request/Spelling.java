package org.edgeboost.internal.request;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user has mistyped or cut short. */
public final class Spelling {
  private static final int SHORTEST_ABBREVIATION = 4;
  private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

  private Spelling() {}

  /** Without the letter case and the separators, in which the conventions of tools differ. */
  static String plain(String name) {
    return Messages.shortened(name).toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
  }

  /** The nearest known name, unless even that is another word. */
  public static Optional<String> near(String name, Collection<String> known) {
    String typed = plain(name);
    return known.stream()
        .filter(other -> isNear(typed, plain(other)))
        .sorted()
        .min(Comparator.comparingInt(other -> EDITS.apply(typed, plain(other))));
  }

  private static boolean isNear(String typed, String known) {
    int allowed = Math.min(2, (Math.max(typed.length(), known.length()) + 2) / 4);
    return EDITS.apply(typed, known) <= allowed
        || (typed.length() >= SHORTEST_ABBREVIATION && known.startsWith(typed));
  }
}
