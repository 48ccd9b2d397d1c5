package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.Messages.refuseIf;
import static org.edgeboost.internal.request.Messages.show;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;

/** Refuses keys that are missing, that contradict each other, or that another makes idle. */
public final class KeyRules {
  private KeyRules() {}

  static void check(Configuration given) {
    checkGraph(given);
    checkOutputs(given);
    checkNames(given);
    checkLinks(given);
    KnowledgeRules.check(given);
    refuseIf(
        given.kind() == ProcedureKind.MUTATE && !given.isEstimate() && given.projection().isEmpty(),
        "edgeboost.mutate adds to a projection of Graph Data Science, so its first argument must"
            + " be the name of one. To store the result in the database, call edgeboost.write.");
    refuseIf(
        given.has(Keys.FEATURE_WEIGHT) && !given.has(Keys.FEATURE_PROPERTIES),
        "`featureWeight` would be ignored, since the run has no features. Remove it, or set `featureProperties`.");
    for (String name : given.find(Keys.FEATURE_METRICS).orElse(Map.of()).keySet()) {
      refuseIf(
          !given.find(Keys.FEATURE_PROPERTIES).orElse(List.of()).contains(name),
          "`featureMetrics` names %s, which is not in `featureProperties`. Add it there, or remove it.",
          Messages.show(name));
    }
    checkIds(given);
    refuseIf(
        given.has(Keys.MIN_STABILITY) && !given.needsLevels(),
        "%s would ignore `minStability`, since it is asked for no levels. Remove it, set `includeIntermediateCommunities: true`, or call edgeboost.communities.stream.",
        given.procedure());
    refuseIf(
        given.has(Keys.NODE_SIZE_PROPERTY)
            && !given.has(Keys.MAX_COMMUNITY_SIZE)
            && !given.has(Keys.MIN_COMMUNITY_SIZE),
        "`nodeSizeProperty` would be ignored, since nothing bounds a community's size. Remove it, or set `maxCommunitySize` or `minCommunitySize`.");
    refuseIf(
        given.get(Keys.MERGE_SMALL) && !given.has(Keys.MIN_COMMUNITY_SIZE),
        "`mergeSmallCommunities: true` needs `minCommunitySize`, the size below which a community is small.");
    refuseIf(
        given.has(Keys.MIN_COMMUNITY_SIZE) && isIdle(given, Keys.MIN_COMMUNITY_SIZE),
        "%s would ignore `minCommunitySize`, since it leaves no community out. Remove it, set `mergeSmallCommunities: true`, or call edgeboost.stream.",
        given.procedure());
  }

  static void checkDetector(Configuration given) {
    CommunityDetector detector = given.settings().detector();
    for (Key<?> key : Keys.all()) {
      if (given.has(key) && !key.readers.test(detector)) {
        List<String> readers =
            Detectors.all().stream().filter(key.readers).map(other -> show(other.name())).toList();
        throw Messages.refusal(
            "The detector %s would ignore %s. Remove it, or set `detector` to %s.",
            show(detector.name()), key, Messages.alternatives(readers));
      }
    }
  }

  private static void checkLinks(Configuration given) {
    for (Key<?> key : List.of(Keys.TOP_N, Keys.MIN_PROBABILITY)) {
      refuseIf(
          given.kind() == ProcedureKind.LINKS && given.has(key) && given.has(Keys.LINK_PREDICTOR),
          "%s goes by the probability, which a named `linkPredictor` does not give. Remove one of them.",
          key);
    }
    if (given.kind() == ProcedureKind.LINKS_WRITE) {
      refuseIf(
          !given.has(Keys.WRITE_TYPE),
          "%s needs `writeRelationshipType`, the type for the links.",
          given.procedure());
      String type = given.get(Keys.WRITE_TYPE);
      refuseIf(
          type.equals(Keys.DEFAULT_TYPE) || type.equals(Keys.TREE_TYPE),
          "%s is %s, under which EdgeBoost stores communities. Give the links another type.",
          Keys.WRITE_TYPE,
          show(type));
    }
  }

  private static void checkIds(Configuration given) {
    boolean givesIds = ProcedureKind.GIVING_IDS.contains(given.kind());
    boolean seeded = given.has(Keys.SEED_PROPERTY);
    refuseIf(
        given.listsLevels() && (!givesIds || given.kind() == ProcedureKind.MEMBERSHIPS),
        "%s would ignore %s. Remove it, or call edgeboost.stream or edgeboost.communities.stream.",
        given.procedure(),
        Keys.INTERMEDIATE_COMMUNITIES);
    refuseIf(
        given.get(Keys.WARM_START) && !seeded,
        "`warmStart: true` needs `seedProperty`, the property that holds the earlier communities.");
    refuseIf(
        seeded && !given.get(Keys.WARM_START) && !givesIds,
        "%s would ignore `seedProperty`, since it returns no ids. Remove it, or set `warmStart: true`.",
        given.procedure());
    refuseIf(
        seeded && given.find(Keys.CONSECUTIVE_IDS).orElse(false),
        "`seedProperty` keeps earlier ids, which `consecutiveIds: true` would renumber. Remove one of them.");
  }

  /** Whether the other keys leave this one without effect. */
  static boolean isIdle(Configuration given, Key<?> key) {
    if (key.equals(Keys.TOP_K) && given.has(Keys.TOP_N)) {
      return !given.has(key);
    }
    if (key.equals(Keys.TOP_K) || key.equals(Keys.WEIGHT_CUTOFF)) {
      return (given.outputProperty().isPresent() && given.outputType().isEmpty())
          || (key.equals(Keys.WEIGHT_CUTOFF) && given.get(Keys.TOP_K) == 0);
    }
    if (key.equals(Keys.MIN_COMMUNITY_SIZE)) {
      return Set.of(ProcedureKind.STATS, ProcedureKind.LINKS, ProcedureKind.THRESHOLDS)
              .contains(given.kind())
          && !given.get(Keys.MERGE_SMALL);
    }
    return Keys.all().stream().anyMatch(other -> given.has(other) && other.replaced.contains(key));
  }

  private static void checkGraph(Configuration given) {
    for (Key<?> key : Keys.all().stream().filter(given::has).toList()) {
      for (Key<?> other : key.replaced) {
        refuseIf(
            given.projection().isPresent(),
            "%s and the projection %s each give the graph. Remove the key, or pass {} in place of the name.",
            key,
            show(given.projection().orElse("")));
        refuseIf(given.has(other), "%s takes the place of %s. Remove one of them.", key, other);
      }
    }
    refuseIf(
        given.has(Keys.NODE_COUNT) != given.has(Keys.RELATIONSHIP_COUNT),
        "Give both `nodeCount` and `relationshipCount`, or neither.");
    refuseIf(
        given.has(Keys.NODE_COUNT) && given.has(Keys.SOURCE_NODES),
        "`sourceNodes` would be ignored, since `nodeCount` describes a graph that is not read. Remove one of them.");
    refuseIf(
        given.countsRelationships() && given.has(Keys.DEFAULT_WEIGHT),
        "`defaultWeight` would be ignored, since `relationshipWeightProperty: '*'` counts each relationship as 1. Remove it.");
    // A list or a file may bring weights of its own, which is known only once it is read.
    if (!given.has(Keys.RELATIONSHIPS) && given.kind() != ProcedureKind.SPARK) {
      checkDefaultWeight(given, given.has(Keys.WEIGHT_PROPERTY));
    }
  }

  public static void checkDefaultWeight(Configuration given, boolean weighted) {
    refuseIf(
        given.has(Keys.DEFAULT_WEIGHT) && !weighted,
        "`defaultWeight` would be ignored, since the run is unweighted. Remove it, or set `relationshipWeightProperty`, where '*' counts the relationships.");
  }

  private static void checkOutputs(Configuration given) {
    String name = given.procedure();
    refuseIf(
        given.kind() == ProcedureKind.WRITE && !given.has(Keys.WRITE_PROPERTY),
        "%s needs `writeProperty`, the property for the community ids. Set it, or call edgeboost.run, which has default names.",
        name);
    refuseIf(
        given.kind() == ProcedureKind.MUTATE && !given.has(Keys.MUTATE_PROPERTY),
        "%s needs `mutateProperty`, the property for the community ids.",
        name);
    boolean asksForNone = given.get(Keys.TOP_K) == 0;
    refuseIf(
        given.has(Keys.WEIGHT_CUTOFF) && asksForNone,
        "%s would ignore `weightCutoff`, since `topK: 0` asks for no pairs. Remove one of them.",
        name);
    for (Key<?> key : List.of(Keys.TOP_K, Keys.WEIGHT_CUTOFF)) {
      refuseIf(
          given.has(key) && isIdle(given, key) && !asksForNone,
          "%s would ignore %s, since it writes no pairs. Remove it, or set %s.",
          name,
          key,
          typeKey(given));
    }
  }

  private static void checkNames(Configuration given) {
    String confidence = given.find(Keys.CONFIDENCE_PROPERTY).orElse("");
    for (Key<String> key : List.of(Keys.WRITE_PROPERTY, Keys.MUTATE_PROPERTY, Keys.SEED_PROPERTY)) {
      refuseIf(
          given.find(key).filter(confidence::equals).isPresent(),
          "%s and `confidenceProperty` are both %s, so the confidences would overwrite the ids. Rename one.",
          key,
          show(confidence));
    }
    for (Key<String> key : List.of(Keys.WRITE_PROPERTY, Keys.CONFIDENCE_PROPERTY)) {
      String property = given.find(key).orElse("");
      refuseIf(
          given.find(Keys.FEATURE_PROPERTIES).orElse(List.of()).contains(property),
          "%s is %s, which `featureProperties` also has as input. Set %s to another property.",
          key,
          show(property),
          key);
    }
    String type = given.outputType().orElse("");
    if (given.get(Keys.RELATIONSHIP_TYPES).contains(type)) {
      throw outputIsInput(typeKey(given), type, Keys.RELATIONSHIP_TYPES);
    }
    refuseIf(
        given.has(Keys.COMMUNITY_LABEL) && type.equals(Keys.TREE_TYPE),
        "%s is '%s', which is the type of the tree that %s stores. Give the pairs another type.",
        Keys.WRITE_TYPE,
        type,
        Keys.COMMUNITY_LABEL);
  }

  static Key<String> typeKey(Configuration given) {
    return given.kind() == ProcedureKind.MUTATE ? Keys.MUTATE_TYPE : Keys.WRITE_TYPE;
  }

  public static IllegalArgumentException outputIsInput(Key<?> output, String type, Key<?> input) {
    return Messages.refusal(
        "%s is %s, which %s also has as input. Set %s to another type.",
        output, show(type), input, output);
  }
}
