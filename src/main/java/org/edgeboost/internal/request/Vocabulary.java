package org.edgeboost.internal.request;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;

/**
 * The words of other tools for what we have under other names, or not at all, from {@code
 * vocabulary.properties}. They only word an error, and are never accepted.
 */
public final class Vocabulary {
  public static final Vocabulary KEYS = new Vocabulary("key.");

  /** The detectors, the link predictors and the kinds of consensus. */
  static final Vocabulary VALUES = new Vocabulary("value.");

  /** The fields of a map that stands for a relationship. */
  public static final Vocabulary FIELDS = new Vocabulary("field.");

  /** What to do in Neo4j in place of a key that a procedure does not have. */
  public static final Vocabulary ADVICE = new Vocabulary("advice.");

  private final Map<String, String> answers = new HashMap<>();

  private Vocabulary(String section) {
    ResourceBundle lines = ResourceBundle.getBundle("org.edgeboost.internal.request.vocabulary");
    for (String words : lines.keySet().stream().filter(key -> key.startsWith(section)).toList()) {
      for (String word : words.substring(section.length()).split(",", -1)) {
        answers.put(Spelling.plain(word), lines.getString(words));
      }
    }
  }

  /** The known name that a word translates to, or else is a misspelling of. */
  public Optional<String> meant(String word, Collection<String> known) {
    return answer(word).filter(known::contains).or(() -> Spelling.near(word, known));
  }

  public Optional<String> answer(String word) {
    return Optional.ofNullable(answers.get(Spelling.plain(word)));
  }
}
