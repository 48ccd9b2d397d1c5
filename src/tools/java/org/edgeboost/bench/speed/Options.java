package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The benchmark's command line.
 *
 * @param sections those to run, or none for all
 * @param shrink how many times smaller the graphs of a trial are
 * @param rounds how often each measurement is made, in place of each section's own number
 * @param graph the only one on which to compare with GDS
 */
record Options(List<String> sections, int shrink, OptionalInt rounds, Optional<String> graph) {
  static Options parse(List<String> words) {
    List<String> sections = new ArrayList<>();
    int shrink = 1;
    OptionalInt rounds = OptionalInt.empty();
    Optional<String> graph = Optional.empty();
    for (String word : words) {
      String value = word.substring(word.indexOf('=') + 1);
      if (word.matches("--shrink=[1-9]\\d{0,2}")) {
        shrink = Integer.parseInt(value);
      } else if (word.matches("--rounds=[1-9]\\d{0,2}")) {
        rounds = OptionalInt.of(Integer.parseInt(value));
      } else if (word.matches("--graph=[\\w-]+")) {
        graph = Optional.of(value);
      } else {
        sections.add(word);
      }
    }
    return new Options(sections, shrink, rounds, graph);
  }

  void refuseSectionsOtherThan(Collection<String> known) {
    for (String name : sections) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            ("Unknown option '%s'. Give any of %s, --graph=NAME, and --rounds=N or --shrink=N"
                    + " with N from 1 to 999.")
                .formatted(name, String.join(", ", known)));
      }
    }
  }

  boolean runs(String section) {
    return sections.isEmpty() || sections.contains(section);
  }

  /** A trial is started quickly. A measurement does not wait for the system to hand out heap. */
  String[] jvmOptions(String heap) {
    return shrink > 1
        ? new String[] {"-XX:TieredStopAtLevel=1"}
        : new String[] {"-Xms" + heap, "-XX:+AlwaysPreTouch"};
  }
}
