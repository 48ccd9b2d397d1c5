package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.Messages.refuseIf;
import static org.edgeboost.internal.request.Messages.show;

import java.util.List;

/** Refuses keys that would lose, overwrite or ignore what the user knows. */
final class KnowledgeRules {
  private KnowledgeRules() {}

  static void check(Configuration given) {
    refuseIf(
        given.has(Keys.KNOWN_GROUP_PROPERTY) && !given.has(Keys.KNOWN_PROPERTY),
        "`knownGroupProperty` needs `knownProperty`, the property that holds the known groups.");
    for (Key<String> output : List.of(Keys.WRITE_PROPERTY, Keys.CONFIDENCE_PROPERTY)) {
      refuseOverwriting(
          given,
          output,
          List.of(Keys.KNOWN_PROPERTY, Keys.DISTINCT_PROPERTY, Keys.NODE_SIZE_PROPERTY));
    }
    refuseOverwriting(
        given,
        Keys.KNOWN_GROUP_PROPERTY,
        List.of(
            Keys.KNOWN_PROPERTY,
            Keys.DISTINCT_PROPERTY,
            Keys.NODE_SIZE_PROPERTY,
            Keys.FEATURE_PROPERTIES,
            Keys.SEED_PROPERTY,
            Keys.WRITE_PROPERTY,
            Keys.MUTATE_PROPERTY,
            Keys.CONFIDENCE_PROPERTY));
    for (Key<List<String>> key : List.of(Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES)) {
      given.find(key).orElse(List.of()).forEach(type -> checkDecisionType(given, key, type));
    }
    List<String> read = given.get(Keys.RELATIONSHIP_TYPES);
    for (String type : given.weightedTypes()) {
      if (!read.contains(Keys.ALL) && !read.contains(type)) {
        throw Messages.refusal(
            "%s has the type %s, which %s does not read. %s",
            Keys.TYPE_WEIGHTS, show(type), Keys.RELATIONSHIP_TYPES, Messages.suggest(type, read));
      }
    }
  }

  private static void refuseOverwriting(
      Configuration given, Key<String> output, List<Key<?>> others) {
    String property = given.find(output).orElse("");
    for (Key<?> other : others) {
      refuseIf(
          names(given, other, property),
          "%s is %s, so it would overwrite the values of %s. Set %s to another property.",
          output,
          show(property),
          other,
          output);
    }
  }

  private static void checkDecisionType(Configuration given, Key<?> key, String type) {
    refuseIf(
        names(given, Keys.MUST_LINK_TYPES, type) && names(given, Keys.CANNOT_LINK_TYPES, type),
        "`mustLinkTypes` and `cannotLinkTypes` both have %s. Remove it from one.",
        show(type));
    refuseIf(
        given.weightedTypes().contains(type),
        "%s would ignore the weight of %s, since %s makes it a decision, and no edge. Remove it from one.",
        Keys.TYPE_WEIGHTS,
        show(type),
        key);
    if (given.outputType().filter(type::equals).isPresent()) {
      throw KeyRules.outputIsInput(KeyRules.typeKey(given), type, key);
    }
  }

  /** Whether the value of a key is this name, or a list with it. */
  private static boolean names(Configuration given, Key<?> key, String name) {
    Object value = given.find(key).orElse(null);
    return value instanceof List<?> list ? list.contains(name) : name.equals(value);
  }
}
