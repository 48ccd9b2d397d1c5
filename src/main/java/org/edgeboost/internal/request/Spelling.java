package org.edgeboost.internal.request;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a user has mistyped or cut short. */
final class Spelling {
  private static final int SHORTEST_ABBREVIATION = 4;
  private static final int FAR = Integer.MAX_VALUE;

  private Spelling() {}

  /** Without the letter case and the separators, in which the conventions of tools differ. */
  static String plain(String name) {
    return Messages.shortened(name).toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
  }

  /** The nearest known name, unless even that is another word. */
  static Optional<String> near(String name, Collection<String> known) {
    String typed = plain(name);
    return known.stream()
        .filter(other -> distance(typed, plain(other)) != FAR)
        .min(
            Comparator.comparingInt((String other) -> distance(typed, plain(other)))
                .thenComparing(Comparator.naturalOrder()));
  }

  private static int distance(String typed, String known) {
    int edits =
        isSwap(typed, known) ? 1 : LevenshteinDistance.getDefaultInstance().apply(typed, known);
    int allowed = Math.min(2, (Math.max(typed.length(), known.length()) + 2) / 4);
    boolean cutShort = typed.length() >= SHORTEST_ABBREVIATION && known.startsWith(typed);
    return edits <= allowed || cutShort ? edits : FAR;
  }

  /** Whether the two differ only in the order of two neighbouring letters. */
  private static boolean isSwap(String typed, String known) {
    int at = Arrays.mismatch(typed.toCharArray(), known.toCharArray());
    return at >= 0
        && typed.length() == known.length()
        && at + 1 < typed.length()
        && typed.charAt(at) == known.charAt(at + 1)
        && typed.charAt(at + 1) == known.charAt(at)
        && typed.endsWith(known.substring(at + 2));
  }
}
