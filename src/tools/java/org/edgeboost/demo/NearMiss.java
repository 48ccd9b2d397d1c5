package org.edgeboost.demo;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Spelling;

/**
 * Finds a -D option that was meant for the demo, but is none of its own. Maven and Java have
 * options too, so an unknown one is no fault as such.
 */
final class NearMiss {
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("file", "edges"),
          Map.entry("in", "edges"),
          Map.entry("input", "edges"),
          Map.entry("graph", "edges"),
          Map.entry("network", "edges"),
          Map.entry("csv", "edges"),
          Map.entry("data", "edges"),
          Map.entry("features", "nodes"),
          Map.entry("vertices", "nodes"),
          Map.entry("settings", "config"),
          Map.entry("cfg", "config"),
          Map.entry("delimiter", "separator"),
          Map.entry("encoding", "charset"),
          Map.entry("sep", "separator"),
          Map.entry("col", "columns"),
          Map.entry("cols", "columns"),
          Map.entry("weight", "columns"),
          Map.entry("weights", "columns"),
          Map.entry("port", "httpPort"));

  private NearMiss() {}

  /** The option that a name resembles or stands for, where it is not one itself. */
  static Optional<String> meant(String name) {
    // The properties of Java and Maven have a dot.
    if (Options.NAMES.contains(name) || name.contains(".")) {
      return Optional.empty();
    }
    String lower = name.toLowerCase(Locale.ROOT);
    Optional<String> key = Keys.named(name).map(found -> "config=\"{" + found.name() + ": ...}\"");
    Optional<String> near =
        Spelling.near(name, Options.NAMES)
            .or(
                () ->
                    Options.NAMES.stream().filter(option -> startsLike(lower, option)).findFirst());
    // "Nodes" is both a key and nearly an option, and "nodeLabels" is the key.
    return near.filter(option -> key.isEmpty() || option.equalsIgnoreCase(name))
        .or(() -> key)
        .or(() -> Optional.ofNullable(SYNONYMS.get(lower)));
  }

  /** As in -DedgeFile and -Doutput. */
  private static boolean startsLike(String lower, String option) {
    return lower.startsWith(option.toLowerCase(Locale.ROOT).replaceFirst("s$", ""));
  }
}
