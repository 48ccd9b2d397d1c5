package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.ProcedureKind.CLUSTERING;
import static org.edgeboost.internal.request.ProcedureKind.CO_COMMUNITY;
import static org.edgeboost.internal.request.ProcedureKind.EXPLAIN;
import static org.edgeboost.internal.request.ProcedureKind.IN_NEO4J;
import static org.edgeboost.internal.request.ProcedureKind.LINKING;
import static org.edgeboost.internal.request.ProcedureKind.LINKS_WRITE;
import static org.edgeboost.internal.request.ProcedureKind.MEMBERSHIPS;
import static org.edgeboost.internal.request.ProcedureKind.MUTATE;
import static org.edgeboost.internal.request.ProcedureKind.SPARK;
import static org.edgeboost.internal.request.ProcedureKind.STREAM;
import static org.edgeboost.internal.request.ProcedureKind.WRITING;
import static org.edgeboost.internal.request.ValueParser.COUNT;
import static org.edgeboost.internal.request.ValueParser.FLAG;
import static org.edgeboost.internal.request.ValueParser.NAME;
import static org.edgeboost.internal.request.ValueParser.NAMES;
import static org.edgeboost.internal.request.ValueParser.NUMBER;
import static org.edgeboost.internal.request.ValueParser.oneOf;
import static org.edgeboost.internal.request.ValueParser.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.edgeboost.Consensus;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.features.Metric;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.jspecify.annotations.Nullable;

/**
 * Every configuration key, with all that is to be said of it alone. The defaults of the method
 * itself, and the ranges of its fractions, are those of {@link Settings}.
 */
public final class Keys {
  /** The name that stands for every label, or every type. */
  public static final String ALL = "*";

  // What `run` writes. No user's data has the two property names, so we may also remove them.
  public static final String DEFAULT_PROPERTY = "edgeboostCommunity";
  public static final String DEFAULT_CONFIDENCE = "edgeboostConfidence";
  public static final String DEFAULT_TYPE = "CO_COMMUNITY";

  /** The type of the relationships of a stored tree of communities. */
  public static final String TREE_TYPE = "IN_COMMUNITY";

  private static final List<Key<?>> DECLARED = new ArrayList<>();
  private static final ValueParser<Double> NOT_NEGATIVE =
      ValueParser.number(" of 0 or more", x -> x >= 0);
  private static final ValueParser<Double> FRACTION =
      ValueParser.number(" from 0 to 1", x -> x >= 0 && x <= 1);
  private static final String ONE_TYPE = "must name one type, but '*' stands for all.";
  private static final String METRICS_OF_GDS =
      "For the JACCARD or OVERLAP of gds.knn, use 'tags', and for its PEARSON, 'cosine'.";
  private static final Set<ProcedureKind> STORING = ProcedureKind.with(WRITING, MUTATE);

  // The graph.
  public static final Key<List<String>> NODE_LABELS =
      key("nodeLabels", NAMES, IN_NEO4J).orElse(List.of(ALL)).absentAs(List.of());
  public static final Key<List<String>> RELATIONSHIP_TYPES =
      key("relationshipTypes", NAMES, IN_NEO4J).orElse(List.of(ALL));
  public static final Key<List<?>> NODES =
      key("nodes", ValueParser.list("nodes"), IN_NEO4J).replacing(NODE_LABELS);
  public static final Key<List<?>> RELATIONSHIPS =
      key(
              "relationships",
              ValueParser.list("relationships or of maps {source, target, weight}"),
              IN_NEO4J)
          .replacing(NODE_LABELS, RELATIONSHIP_TYPES);
  public static final Key<String> WEIGHT_PROPERTY =
      key("relationshipWeightProperty", NAME, IN_NEO4J).alsoIn(SPARK);
  public static final Key<Double> DEFAULT_WEIGHT =
      key("defaultWeight", NOT_NEGATIVE, IN_NEO4J).alsoIn(SPARK);
  public static final Key<List<String>> FEATURE_PROPERTIES =
      key("featureProperties", NAMES, CLUSTERING)
          .alsoIn(LINKING)
          .absentAs(List.of())
          .refusing(names -> names.contains(ALL), "must name each property. It does not take '*'.")
          .returning(Keys::usedFeatures);

  // What is known.
  public static final Key<String> KNOWN_PROPERTY = key("knownProperty", NAME, CLUSTERING);
  public static final Key<String> DISTINCT_PROPERTY = key("distinctProperty", NAME, CLUSTERING);
  public static final Key<String> NODE_SIZE_PROPERTY = key("nodeSizeProperty", NAME, CLUSTERING);
  public static final Key<List<String>> MUST_LINK_TYPES = decisions("mustLinkTypes");
  public static final Key<List<String>> CANNOT_LINK_TYPES = decisions("cannotLinkTypes");
  public static final Key<Map<String, Double>> TYPE_WEIGHTS =
      setting(
              "relationshipTypeWeights",
              ValueParser.byName(
                  "type", "relationship types to numbers, such as {KNOWS: 2}", NOT_NEGATIVE),
              Settings.Builder::relationshipTypeWeights)
          .alsoIn(LINKING)
          .alsoIn(EXPLAIN)
          .returning((given, result) -> result.settings().relationshipTypeWeights().orElse(null));
  public static final Key<Boolean> DIRECTED = key("directed", FLAG, CLUSTERING).orElse(false);

  // The graph of an estimate, as GDS describes one.
  public static final Key<Long> NODE_COUNT =
      ofEstimates("nodeCount", whole(0, Graph.MAX_SIZE)).replacing(NODES, RELATIONSHIPS);
  public static final Key<Long> RELATIONSHIP_COUNT =
      ofEstimates("relationshipCount", whole(0, Graph.MAX_SIZE));
  public static final Key<List<String>> NODE_PROJECTION =
      ofEstimates("nodeProjection", ValueParser.projectedNames("label"))
          .replacing(NODES, RELATIONSHIPS);
  public static final Key<List<String>> RELATIONSHIP_PROJECTION =
      ofEstimates("relationshipProjection", ValueParser.projectedNames("type"))
          .replacing(RELATIONSHIPS);

  static {
    // These shape only the projection, whose memory is GDS's.
    ofEstimates("nodeProperties", (key, value) -> value);
    ofEstimates("relationshipProperties", (key, value) -> value);
    ofEstimates("readConcurrency", COUNT);
    ofEstimates("validateRelationships", FLAG);
  }

  // The method. A key that only Settings reads needs no constant.
  public static final Key<LinkPredictor> LINK_PREDICTOR =
      setting(
              "linkPredictor",
              oneOf(LinkPredictors::all, LinkPredictor::name, LinkPredictors::problems),
              Settings.Builder::linkPredictor)
          .defaultFrom(settings -> settings.linkPredictor().name());
  static final Key<CommunityDetector> DETECTOR =
      setting(
              "detector",
              oneOf(Detectors::all, CommunityDetector::name, Detectors::problems),
              Settings.Builder::detector)
          .defaultFrom(settings -> settings.detector().name());
  static final Key<Double> GAMMA =
      tuning("gamma", NUMBER, Tuning.Key.GAMMA)
          .returning(
              (given, result) -> result.tuning().gamma().stream().boxed().findAny().orElse(null));
  static final Key<Integer> MAX_LEVELS = tuning("maxLevels", COUNT, Tuning.Key.MAX_LEVELS);
  static final Key<Integer> MAX_ITERATIONS =
      tuning("maxIterations", COUNT, Tuning.Key.MAX_ITERATIONS);
  static final Key<Double> TOLERANCE = tuning("tolerance", NUMBER, Tuning.Key.TOLERANCE);
  public static final Key<Long> ITERATIONS =
      setting(
              "iterations",
              whole(1, Settings.MAX_ITERATIONS),
              (settings, count) -> settings.iterations(count.intValue()))
          .defaultFrom(Settings::iterations);
  public static final Key<Double> IMPUTATION_RATIO =
      setting("imputationRatio", NUMBER, Settings.Builder::imputationRatio)
          .defaultFrom(Settings::imputationRatio);
  public static final Key<Double> FEATURE_WEIGHT =
      setting("featureWeight", NUMBER, Settings.Builder::featureWeight)
          .returning(
              (given, result) -> given.has(FEATURE_PROPERTIES) ? result.featureWeight() : null);
  public static final Key<Map<String, String>> FEATURE_METRICS =
      setting(
              "featureMetrics",
              ValueParser.byName(
                  "property",
                  "properties to metrics, such as {embedding: 'cosine'}",
                  oneOf(Metric::words, word -> word, () -> List.of(METRICS_OF_GDS))),
              Settings.Builder::featureMetrics)
          .alsoIn(LINKING)
          .absentAs(Map.of())
          .returning(
              (given, result) ->
                  result.featureMetrics().isEmpty() ? null : result.featureMetrics());
  static final Key<Consensus> CONSENSUS =
      setting(
              "consensus",
              oneOf(
                  () -> List.of(Consensus.AUTO, Consensus.MEDIAN, Consensus.THRESHOLD),
                  Messages::nameOf,
                  List::of),
              Settings.Builder::consensus)
          .returning((given, result) -> Messages.nameOf(result.settings().consensus()));
  static final Key<Double> THRESHOLD = setting("threshold", NUMBER, Settings.Builder::threshold);
  public static final Key<Integer> CONCURRENCY =
      setting("concurrency", COUNT, Settings.Builder::concurrency)
          .alsoIn(LINKING)
          .defaultFrom(Settings::concurrency);
  public static final Key<Integer> MAX_COMMUNITY_SIZE =
      setting("maxCommunitySize", COUNT, Settings.Builder::maxCommunitySize);
  public static final Key<Double> MIN_STABILITY =
      setting("minStability", NUMBER, Settings.Builder::minStability);
  public static final Key<Boolean> WARM_START = key("warmStart", FLAG, CLUSTERING).orElse(false);

  static {
    setting("ensembleTolerance", NUMBER, Settings.Builder::ensembleTolerance);
    setting("attachStrays", FLAG, Settings.Builder::attachStrays)
        .defaultFrom(Settings::attachStrays);
    setting("randomSeed", whole(Long.MIN_VALUE, Long.MAX_VALUE), Settings.Builder::randomSeed)
        .alsoIn(LINKING)
        .defaultFrom(Settings::randomSeed);
    setting("communityCount", COUNT, Settings.Builder::communityCount);
    setting("maxDegree", COUNT, Settings.Builder::maxDegree).alsoIn(LINKING).alsoIn(EXPLAIN);
  }

  // The result.
  public static final Key<List<?>> SOURCE_NODES =
      key("sourceNodes", ValueParser.ONE_OR_LIST, LINKING).alsoIn(EXPLAIN);
  public static final Key<String> COMMUNITY_PROPERTY =
      key("communityProperty", NAME, Set.of(EXPLAIN)).orElse(DEFAULT_PROPERTY);
  public static final Key<List<String>> RESULT_LABELS =
      key("resultLabels", NAMES, CLUSTERING).alsoIn(LINKING).notIn(SPARK, ProcedureKind.THRESHOLDS);
  public static final Key<List<String>> TARGET_LABELS = key("targetLabels", NAMES, LINKING);
  public static final Key<Integer> MIN_COMMUNITY_SIZE =
      key("minCommunitySize", COUNT, CLUSTERING).orElse(1);
  static final Key<Boolean> MERGE_SMALL =
      key("mergeSmallCommunities", FLAG, CLUSTERING).orElse(false);
  public static final Key<String> SEED_PROPERTY =
      key("seedProperty", NAME, CLUSTERING).absentAs("");
  // It changes nothing in stats, which takes it so that a job's keys can be tried out there.
  public static final Key<Long> FIRST_COMMUNITY_ID =
      key("firstCommunityId", whole(0, 1L << 62), ProcedureKind.GIVING_IDS).orElse(0L);
  public static final Key<Boolean> INTERMEDIATE_COMMUNITIES =
      key("includeIntermediateCommunities", FLAG, CLUSTERING);
  public static final Key<Boolean> INCLUDE_PARTITIONS =
      key("includePartitions", FLAG, Set.of(STREAM)).orElse(false);
  public static final Key<Boolean> INCLUDE_HIERARCHY =
      key("includeHierarchy", FLAG, Set.of(STREAM)).orElse(false);
  public static final Key<Integer> TOP_K =
      key("topK", ValueParser.atLeast(0), STORING)
          .alsoIn(LINKING)
          .alsoIn(CO_COMMUNITY, EXPLAIN, SPARK)
          .orElse(10);
  public static final Key<Integer> TOP_N =
      key("topN", ValueParser.atLeast(0), LINKING).alsoIn(SPARK);
  public static final Key<Double> MIN_PROBABILITY =
      key("minProbability", FRACTION, LINKING).alsoIn(SPARK).orElse(0.0);
  public static final Key<Double> WEIGHT_CUTOFF =
      key("weightCutoff", FRACTION, STORING).alsoIn(CO_COMMUNITY, MEMBERSHIPS, SPARK).orElse(0.5);

  // Where the result goes.
  public static final Key<String> WRITE_PROPERTY =
      output("writeProperty", WRITING, DEFAULT_PROPERTY);
  public static final Key<String> CONFIDENCE_PROPERTY =
      output("confidenceProperty", STORING, DEFAULT_CONFIDENCE);
  public static final Key<String> KNOWN_GROUP_PROPERTY = key("knownGroupProperty", NAME, STORING);
  public static final Key<String> WRITE_TYPE =
      output("writeRelationshipType", WRITING, DEFAULT_TYPE)
          .alsoIn(LINKS_WRITE)
          .refusing(ALL::equals, ONE_TYPE);
  public static final Key<String> COMMUNITY_LABEL =
      key("writeCommunityLabel", NAME, WRITING)
          .refusing(ALL::equals, "must name one label, but '*' stands for all.");
  public static final Key<Integer> WRITE_BATCH_SIZE =
      key("writeBatchSize", ValueParser.atLeast(0), WRITING).alsoIn(LINKS_WRITE);
  public static final Key<String> MUTATE_PROPERTY = key("mutateProperty", NAME, Set.of(MUTATE));
  static final Key<String> MUTATE_TYPE =
      key("mutateRelationshipType", NAME, Set.of(MUTATE)).refusing(ALL::equals, ONE_TYPE);

  // What GDS's users pass to any algorithm.
  public static final Key<String> JOB_ID = key("jobId", NAME, IN_NEO4J).absentAs("");
  public static final Key<Boolean> LOG_PROGRESS = key("logProgress", FLAG, IN_NEO4J).orElse(true);
  public static final Key<Boolean> SUDO = key("sudo", FLAG, IN_NEO4J).orElse(false);
  static final Key<Boolean> CONSECUTIVE_IDS = key("consecutiveIds", FLAG, CLUSTERING);
  public static final Key<Integer> WRITE_CONCURRENCY = key("writeConcurrency", COUNT, IN_NEO4J);

  static {
    key("theta", NOT_NEGATIVE, CLUSTERING).readBy(Leiden.class::isInstance);
    key("writeToResultStore", FLAG, IN_NEO4J)
        .refusing(
            on -> on,
            "cannot be true, since EdgeBoost does not use the result store of Graph Data Science."
                + " Remove it to write to the database, or call edgeboost.mutate or edgeboost.stream.");
  }

  private Keys() {}

  /** In the order of their declaration. */
  public static List<Key<?>> all() {
    return Collections.unmodifiableList(DECLARED);
  }

  /** The key of this name, in any letter case. */
  public static Optional<Key<?>> named(String name) {
    return DECLARED.stream().filter(key -> key.name().equalsIgnoreCase(name)).findFirst();
  }

  private static <T> Key<T> key(String name, ValueParser<T> parser, Set<ProcedureKind> kinds) {
    Key<T> key = new Key<>(name, parser, kinds);
    DECLARED.add(key);
    return key;
  }

  private static <T> Key<T> setting(
      String name, ValueParser<T> parser, BiConsumer<Settings.Builder, T> setter) {
    Key<T> key = key(name, parser, CLUSTERING);
    key.setter = setter;
    return key;
  }

  private static <T> Key<T> tuning(String name, ValueParser<T> parser, Tuning.Key part) {
    return key(name, parser, CLUSTERING).readBy(detector -> detector.tuningKeys().contains(part));
  }

  private static Key<List<String>> decisions(String name) {
    return key(name, NAMES, CLUSTERING)
        .absentAs(List.of())
        .refusing(names -> names.contains(ALL), "must name each type. It does not take '*'.");
  }

  private static <T> Key<T> ofEstimates(String name, ValueParser<T> parser) {
    Key<T> key = key(name, parser, IN_NEO4J);
    key.ofEstimates = true;
    return key;
  }

  /** A name that only {@code run} has a default for. */
  private static Key<String> output(String name, Set<ProcedureKind> kinds, String inRun) {
    Key<String> key = key(name, NAME, kinds);
    key.fallback = kind -> kind == ProcedureKind.RUN ? inRun : null;
    return key;
  }

  /** Passing these back uses the same features, though a given weight skips their test. */
  private static @Nullable List<String> usedFeatures(Configuration given, Result result) {
    List<String> used = new ArrayList<>(given.find(FEATURE_PROPERTIES).orElse(List.of()));
    used.removeAll(result.leftOutFeatures());
    return used.isEmpty() ? null : used;
  }
}
