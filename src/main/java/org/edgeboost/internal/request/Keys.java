package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.ProcedureKind.COMMUNITIES;
import static org.edgeboost.internal.request.ProcedureKind.CO_COMMUNITY;
import static org.edgeboost.internal.request.ProcedureKind.LINKS;
import static org.edgeboost.internal.request.ProcedureKind.MEMBERSHIPS;
import static org.edgeboost.internal.request.ProcedureKind.MUTATE;
import static org.edgeboost.internal.request.ProcedureKind.RUN;
import static org.edgeboost.internal.request.ProcedureKind.STATS;
import static org.edgeboost.internal.request.ProcedureKind.STREAM;
import static org.edgeboost.internal.request.ProcedureKind.WRITE;
import static org.edgeboost.internal.request.ValueParser.anything;
import static org.edgeboost.internal.request.ValueParser.atLeast;
import static org.edgeboost.internal.request.ValueParser.flag;
import static org.edgeboost.internal.request.ValueParser.list;
import static org.edgeboost.internal.request.ValueParser.name;
import static org.edgeboost.internal.request.ValueParser.names;
import static org.edgeboost.internal.request.ValueParser.number;
import static org.edgeboost.internal.request.ValueParser.oneOf;
import static org.edgeboost.internal.request.ValueParser.projectedNames;
import static org.edgeboost.internal.request.ValueParser.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.edgeboost.Consensus;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Graph;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.jspecify.annotations.Nullable;

/**
 * Every configuration key, with its range, its procedures and its default. The defaults of the
 * method itself, and the ranges of its fractions, are those of {@link Settings}.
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
  private static final Set<ProcedureKind> ANY = EnumSet.allOf(ProcedureKind.class);
  private static final Set<ProcedureKind> WRITING = EnumSet.of(RUN, WRITE);

  private static final ValueParser<Double> NUMBER = number("", x -> true);
  private static final ValueParser<Double> NOT_NEGATIVE = number(" of 0 or more", x -> x >= 0);

  // The graph.
  public static final Key<List<String>> NODE_LABELS = key("nodeLabels", names(), ANY, List.of(ALL));
  public static final Key<List<String>> RELATIONSHIP_TYPES =
      key("relationshipTypes", names(), ANY, List.of(ALL));
  public static final Key<List<?>> NODES = key("nodes", list("nodes"), ANY);
  public static final Key<List<?>> RELATIONSHIPS =
      key("relationships", list("relationships or of maps {source, target, weight}"), ANY);
  public static final Key<String> WEIGHT_PROPERTY = key("relationshipWeightProperty", name(), ANY);
  public static final Key<Double> DEFAULT_WEIGHT = key("defaultWeight", NOT_NEGATIVE, ANY);

  public static final Key<List<String>> FEATURE_PROPERTIES = key("featureProperties", names(), ANY);

  // The graph of an estimate, as GDS describes one.
  public static final Key<Long> NODE_COUNT = key("nodeCount", whole(0, Graph.MAX_SIZE), ANY);
  public static final Key<Long> RELATIONSHIP_COUNT =
      key("relationshipCount", whole(0, Graph.MAX_SIZE), ANY);
  public static final Key<List<String>> NODE_PROJECTION =
      key("nodeProjection", projectedNames("label"), ANY);
  public static final Key<List<String>> RELATIONSHIP_PROJECTION =
      key("relationshipProjection", projectedNames("type"), ANY);
  static final List<Key<?>> OF_ESTIMATES =
      List.of(
          NODE_COUNT,
          RELATIONSHIP_COUNT,
          NODE_PROJECTION,
          RELATIONSHIP_PROJECTION,
          // These shape only the projection, whose memory is GDS's.
          key("nodeProperties", anything(), ANY),
          key("relationshipProperties", anything(), ANY),
          key("readConcurrency", atLeast(1), ANY),
          key("validateRelationships", flag(), ANY));

  // The method.
  public static final Key<LinkPredictor> LINK_PREDICTOR =
      key(
          "linkPredictor",
          oneOf(LinkPredictors::all, LinkPredictor::name, LinkPredictors::problems),
          ANY);
  static final Key<CommunityDetector> DETECTOR =
      key("detector", oneOf(Detectors::all, CommunityDetector::name, Detectors::problems), ANY);
  static final Key<Double> GAMMA = key("gamma", NUMBER, ANY);
  static final Key<Integer> MAX_LEVELS = key("maxLevels", atLeast(1), ANY);
  static final Key<Integer> MAX_ITERATIONS = key("maxIterations", atLeast(1), ANY);
  static final Key<Double> TOLERANCE = key("tolerance", NUMBER, ANY);
  public static final Key<Long> ITERATIONS =
      key("iterations", whole(1, Settings.MAX_ITERATIONS), ANY);
  static final Key<Double> ENSEMBLE_TOLERANCE = key("ensembleTolerance", NUMBER, ANY);
  public static final Key<Double> IMPUTATION_RATIO = key("imputationRatio", NUMBER, ANY);
  public static final Key<Double> FEATURE_WEIGHT = key("featureWeight", NUMBER, ANY);
  static final Key<Consensus> CONSENSUS =
      key(
          "consensus",
          oneOf(
              () -> List.of(Consensus.AUTO, Consensus.MEDIAN, Consensus.THRESHOLD),
              SettingsMapper::nameOf,
              List::of),
          ANY);
  static final Key<Double> THRESHOLD = key("threshold", NUMBER, ANY);
  static final Key<Boolean> ATTACH_STRAYS = key("attachStrays", flag(), ANY);
  static final Key<Long> RANDOM_SEED =
      key("randomSeed", whole(Long.MIN_VALUE, Long.MAX_VALUE), ANY);
  public static final Key<Integer> CONCURRENCY = key("concurrency", atLeast(1), ANY);

  static final Key<Integer> MAX_COMMUNITY_SIZE = key("maxCommunitySize", atLeast(1), ANY);
  static final Key<Integer> COMMUNITY_COUNT = key("communityCount", atLeast(1), ANY);
  static final Key<Integer> MAX_DEGREE = key("maxDegree", atLeast(1), ANY);
  public static final Key<Boolean> WARM_START = key("warmStart", flag(), ANY, false);

  // The result.
  public static final Key<List<String>> RESULT_LABELS =
      key("resultLabels", names(), EnumSet.complementOf(EnumSet.of(ProcedureKind.THRESHOLDS)));
  public static final Key<Integer> MIN_COMMUNITY_SIZE =
      key(
          "minCommunitySize",
          atLeast(1),
          EnumSet.of(RUN, WRITE, MUTATE, STREAM, COMMUNITIES, CO_COMMUNITY, MEMBERSHIPS),
          1);
  public static final Key<String> SEED_PROPERTY = key("seedProperty", name(), ANY);
  // It changes nothing in stats, which takes it so that a job's keys can be tried out there.
  public static final Key<Long> FIRST_COMMUNITY_ID =
      key(
          "firstCommunityId",
          whole(0, 1L << 62),
          EnumSet.of(RUN, WRITE, MUTATE, STREAM, STATS, COMMUNITIES, MEMBERSHIPS),
          0L);
  public static final Key<Boolean> INCLUDE_PARTITIONS =
      key("includePartitions", flag(), EnumSet.of(STREAM), false);
  public static final Key<Boolean> INCLUDE_HIERARCHY =
      key("includeHierarchy", flag(), EnumSet.of(STREAM), false);
  public static final Key<Integer> TOP_K =
      key("topK", atLeast(0), EnumSet.of(RUN, WRITE, MUTATE, CO_COMMUNITY, LINKS), 10);
  public static final Key<Double> WEIGHT_CUTOFF =
      key(
          "weightCutoff",
          number(" from 0 to 1", x -> x >= 0 && x <= 1),
          EnumSet.of(RUN, WRITE, MUTATE, CO_COMMUNITY, MEMBERSHIPS),
          0.5);

  // Where the result goes.
  public static final Key<String> WRITE_PROPERTY =
      output("writeProperty", WRITING, DEFAULT_PROPERTY);
  public static final Key<String> CONFIDENCE_PROPERTY =
      output("confidenceProperty", EnumSet.of(RUN, WRITE, MUTATE), DEFAULT_CONFIDENCE);
  public static final Key<String> WRITE_TYPE =
      output("writeRelationshipType", WRITING, DEFAULT_TYPE);
  public static final Key<String> COMMUNITY_LABEL = key("writeCommunityLabel", name(), WRITING);
  public static final Key<Integer> WRITE_BATCH_SIZE = key("writeBatchSize", atLeast(0), WRITING);
  public static final Key<String> MUTATE_PROPERTY =
      key("mutateProperty", name(), EnumSet.of(MUTATE));
  static final Key<String> MUTATE_TYPE = key("mutateRelationshipType", name(), EnumSet.of(MUTATE));

  // What GDS's users pass to any algorithm.
  public static final Key<String> JOB_ID = key("jobId", name(), ANY);
  public static final Key<Boolean> LOG_PROGRESS = key("logProgress", flag(), ANY, true);
  public static final Key<Boolean> SUDO = key("sudo", flag(), ANY, false);
  static final Key<Boolean> CONSECUTIVE_IDS = key("consecutiveIds", flag(), ANY);
  static final Key<Integer> WRITE_CONCURRENCY = key("writeConcurrency", atLeast(1), ANY);
  static final Key<Boolean> INTERMEDIATE_COMMUNITIES =
      key("includeIntermediateCommunities", flag(), ANY);
  static final Key<Double> THETA = key("theta", NOT_NEGATIVE, ANY);
  static final Key<Boolean> RESULT_STORE = key("writeToResultStore", flag(), ANY);

  private Keys() {}

  /** Whether GDS takes this value for an absent key, as its clients send it. */
  static boolean isLeftBlank(Key<?> key, Object value) {
    if (key.equals(NODE_LABELS) || key.equals(FEATURE_PROPERTIES)) {
      return List.of().equals(ValueParser.asList(value));
    }
    return value.equals("") && List.of(SEED_PROPERTY, JOB_ID).contains(key);
  }

  /** In the order of their declaration. */
  public static List<Key<?>> all() {
    return Collections.unmodifiableList(DECLARED);
  }

  private static <T> Key<T> key(String name, ValueParser<T> parser, Set<ProcedureKind> kinds) {
    return declare(name, parser, kinds, kind -> null);
  }

  private static <T> Key<T> key(
      String name, ValueParser<T> parser, Set<ProcedureKind> kinds, T fallback) {
    return declare(name, parser, kinds, kind -> fallback);
  }

  /** A name that only {@code run} has a default for. */
  private static Key<String> output(String name, Set<ProcedureKind> kinds, String inRun) {
    return declare(name, name(), kinds, kind -> kind == RUN ? inRun : null);
  }

  private static <T> Key<T> declare(
      String name,
      ValueParser<T> parser,
      Set<ProcedureKind> kinds,
      Function<ProcedureKind, @Nullable T> fallback) {
    Key<T> key = new Key<>(name, parser, kinds, fallback);
    DECLARED.add(key);
    return key;
  }
}
