package org.edgeboost.demo.internal;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the demo words things on a terminal. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");
  private static final int LONGEST = 60;
  private static final int MOST_LISTED = 8;

  private Text() {}

  /** A user's text, shortened, and without the characters that would steer the terminal. */
  public static String shown(String text) {
    String cut =
        text.codePointCount(0, text.length()) <= LONGEST
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST - 3)) + "...";
    return CONTROL.matcher(cut).replaceAll(" ");
  }

  public static String quoted(String text) {
    return '"' + shown(text) + '"';
  }

  /** The first few of a user's texts, each in quotes. */
  public static String listed(Collection<String> texts) {
    String first = texts.stream().limit(MOST_LISTED).map(Text::quoted).collect(joining(", "));
    return texts.size() <= MOST_LISTED
        ? first
        : first + " and " + (texts.size() - MOST_LISTED) + " more";
  }

  /** Such as "1 edge" or "5,000 edges". */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural);
  }
}
