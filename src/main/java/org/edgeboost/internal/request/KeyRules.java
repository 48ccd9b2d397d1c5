package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.List;
import java.util.Optional;

/** Refuses keys that are missing, that contradict each other, or that another makes idle. */
public final class KeyRules {
  /** Each way to give the graph, and the keys that it takes the place of. */
  private static final List<Replacement> REPLACEMENTS =
      List.of(
          new Replacement(Keys.RELATIONSHIPS, List.of(Keys.NODE_LABELS, Keys.RELATIONSHIP_TYPES)),
          new Replacement(Keys.NODES, List.of(Keys.NODE_LABELS)),
          new Replacement(Keys.NODE_PROJECTION, List.of(Keys.NODES, Keys.RELATIONSHIPS)),
          new Replacement(Keys.RELATIONSHIP_PROJECTION, List.of(Keys.RELATIONSHIPS)),
          new Replacement(Keys.NODE_COUNT, List.of(Keys.NODES, Keys.RELATIONSHIPS)));

  private record Replacement(Key<?> key, List<Key<?>> replaced) {}

  private KeyRules() {}

  static void check(Configuration given) {
    checkGraph(given);
    checkOutputs(given);
    checkNames(given);
    if (given.kind() == ProcedureKind.MUTATE
        && !given.isEstimate()
        && given.projection().isEmpty()) {
      throw refusal(
          "edgeboost.mutate adds to a projection of Graph Data Science, so its first argument must"
              + " be the name of one. To store the result in the database, call edgeboost.write.");
    }
    if (given.find(Keys.RESULT_STORE).orElse(false)) {
      throw refusal(
          "%s cannot be true, since EdgeBoost does not use the result store of Graph Data Science."
              + " Remove it to write to the database, or call edgeboost.mutate or edgeboost.stream.",
          Keys.RESULT_STORE);
    }
    checkLevels(given);
    checkSeeds(given);
    checkFeatures(given);
  }

  private static void checkFeatures(Configuration given) {
    List<String> features = given.find(Keys.FEATURE_PROPERTIES).orElse(List.of());
    if (given.has(Keys.FEATURE_WEIGHT) && features.isEmpty()) {
      throw refusal(
          "%s would be ignored, since the run has no features. Remove it, or set %s.",
          Keys.FEATURE_WEIGHT, Keys.FEATURE_PROPERTIES);
    }
    if (features.contains(Keys.ALL)) {
      throw refusal("%s must name each property. It does not take '*'.", Keys.FEATURE_PROPERTIES);
    }
    for (Key<String> output : List.of(Keys.WRITE_PROPERTY, Keys.CONFIDENCE_PROPERTY)) {
      Optional<String> overwritten = given.find(output).filter(features::contains);
      if (overwritten.isPresent()) {
        throw refusal(
            "%s is %s, which %s also has as input. Set %s to another property.",
            output, Messages.show(overwritten.get()), Keys.FEATURE_PROPERTIES, output);
      }
    }
  }

  private static void checkLevels(Configuration given) {
    if (given.listsLevels()
        && (!given.kind().givesCommunities() || given.kind() == ProcedureKind.MEMBERSHIPS)) {
      throw refusal(
          "%s would ignore %s. Remove it, or call edgeboost.stream or edgeboost.communities.stream.",
          given.procedure(), Keys.INTERMEDIATE_COMMUNITIES);
    }
    if (given.find(Keys.COMMUNITY_LABEL).filter(Keys.ALL::equals).isPresent()) {
      throw refusal("%s must name one label, but '*' stands for all.", Keys.COMMUNITY_LABEL);
    }
    if (given.has(Keys.COMMUNITY_LABEL)
        && given.outputType().filter(Keys.TREE_TYPE::equals).isPresent()) {
      throw refusal(
          "%s is '%s', which is the type of the tree that %s stores. Give the pairs another type.",
          Keys.WRITE_TYPE, Keys.TREE_TYPE, Keys.COMMUNITY_LABEL);
    }
  }

  private static void checkSeeds(Configuration given) {
    boolean warm = given.get(Keys.WARM_START);
    if (warm && !given.has(Keys.SEED_PROPERTY)) {
      throw refusal(
          "`warmStart: true` needs %s, the property that holds the earlier communities.",
          Keys.SEED_PROPERTY);
    }
    if (!warm && given.has(Keys.SEED_PROPERTY) && !given.kind().givesCommunities()) {
      throw refusal(
          "%s would ignore %s, since it returns no ids. Remove it, or set `warmStart: true`.",
          given.procedure(), Keys.SEED_PROPERTY);
    }
    if (given.has(Keys.SEED_PROPERTY) && given.find(Keys.CONSECUTIVE_IDS).orElse(false)) {
      throw refusal(
          "%s keeps earlier ids, which `consecutiveIds: true` would renumber. Remove one of them.",
          Keys.SEED_PROPERTY);
    }
  }

  /** Whether the other keys leave this one without effect. */
  static boolean isIdle(Configuration given, Key<?> key) {
    if (key.equals(Keys.WEIGHT_CUTOFF) && given.get(Keys.TOP_K) == 0) {
      return true;
    }
    if (key.equals(Keys.TOP_K) || key.equals(Keys.WEIGHT_CUTOFF)) {
      return given.outputProperty().isPresent() && given.outputType().isEmpty();
    }
    return REPLACEMENTS.stream()
        .anyMatch(other -> given.has(other.key()) && other.replaced().contains(key));
  }

  private static void checkGraph(Configuration given) {
    for (Replacement way : REPLACEMENTS) {
      if (given.has(way.key()) && given.projection().isPresent()) {
        throw refusal(
            "%s and the projection %s each give the graph. Remove the key, or pass {} in place of"
                + " the name.",
            way.key(), Messages.show(given.projection().get()));
      }
      for (Key<?> other : way.replaced()) {
        if (given.has(way.key()) && given.has(other)) {
          throw refusal("%s takes the place of %s. Remove one of them.", way.key(), other);
        }
      }
    }
    if (given.has(Keys.NODE_COUNT) != given.has(Keys.RELATIONSHIP_COUNT)) {
      throw refusal("Give both %s and %s, or neither.", Keys.NODE_COUNT, Keys.RELATIONSHIP_COUNT);
    }
    // A list may bring weights of its own, which is known only once it is read.
    if (!given.has(Keys.RELATIONSHIPS)) {
      checkDefaultWeight(given, given.has(Keys.WEIGHT_PROPERTY));
    }
  }

  public static void checkDefaultWeight(Configuration given, boolean weighted) {
    if (given.has(Keys.DEFAULT_WEIGHT) && !weighted) {
      throw refusal(
          "%s would be ignored, since the run is unweighted. Remove it, or set %s.",
          Keys.DEFAULT_WEIGHT, Keys.WEIGHT_PROPERTY);
    }
  }

  private static void checkOutputs(Configuration given) {
    boolean mutate = given.kind() == ProcedureKind.MUTATE;
    if (given.kind() == ProcedureKind.WRITE && given.outputProperty().isEmpty()) {
      throw refusal(
          "%s needs %s, the property for the community ids. Set it, or call edgeboost.run, which"
              + " has default names.",
          given.procedure(), Keys.WRITE_PROPERTY);
    }
    if (mutate && given.outputProperty().isEmpty()) {
      throw refusal(
          "%s needs %s, the property for the community ids.",
          given.procedure(), Keys.MUTATE_PROPERTY);
    }
    if (given.has(Keys.WEIGHT_CUTOFF) && given.get(Keys.TOP_K) == 0) {
      throw refusal(
          "%s would ignore %s, since `topK: 0` asks for no pairs. Remove one of them.",
          given.procedure(), Keys.WEIGHT_CUTOFF);
    }
    for (Key<?> key : List.of(Keys.TOP_K, Keys.WEIGHT_CUTOFF)) {
      boolean asksForNone = key.equals(Keys.TOP_K) && given.get(Keys.TOP_K) == 0;
      if (given.has(key) && isIdle(given, key) && !asksForNone) {
        throw refusal(
            "%s would ignore %s, since it writes no pairs. Remove it, or set %s.",
            given.procedure(), key, mutate ? Keys.MUTATE_TYPE : Keys.WRITE_TYPE);
      }
    }
  }

  private static void checkNames(Configuration given) {
    boolean mutate = given.kind() == ProcedureKind.MUTATE;
    Optional<String> confidence = given.find(Keys.CONFIDENCE_PROPERTY);
    for (Key<String> key : List.of(Keys.WRITE_PROPERTY, Keys.MUTATE_PROPERTY, Keys.SEED_PROPERTY)) {
      if (confidence.isPresent() && confidence.equals(given.find(key))) {
        throw refusal(
            "%s and %s are both %s, so the confidences would overwrite the ids. Rename one.",
            key, Keys.CONFIDENCE_PROPERTY, Messages.show(confidence.get()));
      }
    }
    Key<String> typeKey = mutate ? Keys.MUTATE_TYPE : Keys.WRITE_TYPE;
    Optional<String> type = given.outputType();
    if (type.filter(Keys.ALL::equals).isPresent()) {
      throw refusal("%s must name one type, but '*' stands for all.", typeKey);
    }
    if (type.filter(given.get(Keys.RELATIONSHIP_TYPES)::contains).isPresent()) {
      throw outputIsInput(typeKey, type.get(), Keys.RELATIONSHIP_TYPES);
    }
  }

  public static IllegalArgumentException outputIsInput(Key<?> output, String type, Key<?> input) {
    return refusal(
        "%s is %s, which %s also has as input. Set %s to another type.",
        output, Messages.show(type), input, output);
  }
}
