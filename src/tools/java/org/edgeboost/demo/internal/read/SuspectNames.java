package org.edgeboost.demo.internal.read;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Text;

/** Tells of names that are read as they stand, but that the user may not have meant. */
final class SuspectNames {
  /** What programs write for a missing value. */
  static final Pattern MISSING =
      Pattern.compile("NaN|nan|NA|<NA>|#?[Nn]/[Aa]|NULL|null|None|\\\\N|[-?]|#[A-Z/0]+[!?]");

  private static final Pattern IDLE = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$|[;,]$");
  private static final Pattern ROUNDED =
      Pattern.compile("\\d([.,]\\d{1,14})?(E\\+\\d+|e\\+[1-9]\\d)");
  private static final Pattern DATED = Pattern.compile("\\d\\d?-(Mar|Sep|Oct|Dec)");

  private SuspectNames() {}

  static void note(List<String> names, Consumer<String> notes) {
    noteLookAlikes(names, notes);
    matching(names, MISSING)
        .map(name -> name + " is taken as a node. If it marks a missing value, remove its rows.")
        .forEach(notes);
    matching(names, ROUNDED)
        .limit(1)
        .map(
            name ->
                name
                    + " looks like a long id that a spreadsheet has rounded, so several nodes may have become one. Export the ids again, as text.")
        .forEach(notes);
    matching(names, DATED)
        .limit(1)
        .map(
            name ->
                name
                    + " looks like a name that a spreadsheet has turned into a date. If so, export the names again, as text.")
        .forEach(notes);
  }

  private static Stream<String> matching(List<String> names, Pattern pattern) {
    return names.stream().filter(pattern.asMatchPredicate()).map(Text::quoted);
  }

  private static void noteLookAlikes(List<String> names, Consumer<String> notes) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String earlier = seen.putIfAbsent(IDLE.matcher(look).replaceAll(""), name);
      if (earlier != null) {
        notes.accept(
            "Names are compared exactly, so %s and %s are two nodes."
                .formatted(Text.quoted(earlier), Text.quoted(name)));
        return;
      }
    }
  }
}
