package org.edgeboost.neo4j;

import static org.edgeboost.neo4j.Operation.CO_COMMUNITY;
import static org.edgeboost.neo4j.Operation.LINKS;
import static org.edgeboost.neo4j.Operation.MEMBERSHIPS;
import static org.edgeboost.neo4j.Operation.MUTATE;
import static org.edgeboost.neo4j.Operation.RUN;
import static org.edgeboost.neo4j.Operation.STATS;
import static org.edgeboost.neo4j.Operation.STREAM;
import static org.edgeboost.neo4j.Operation.WRITE;
import static org.edgeboost.neo4j.Parser.anything;
import static org.edgeboost.neo4j.Parser.atLeast;
import static org.edgeboost.neo4j.Parser.flag;
import static org.edgeboost.neo4j.Parser.list;
import static org.edgeboost.neo4j.Parser.name;
import static org.edgeboost.neo4j.Parser.names;
import static org.edgeboost.neo4j.Parser.number;
import static org.edgeboost.neo4j.Parser.oneOf;
import static org.edgeboost.neo4j.Parser.projectedNames;
import static org.edgeboost.neo4j.Parser.whole;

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
import org.edgeboost.neo4j.gds.Selection;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.jspecify.annotations.Nullable;

/**
 * Every configuration key, with its range, its procedures and its default. The defaults of the
 * method itself are those of {@link Settings}.
 */
final class Keys {
  /** The name that stands for every label, or every type. */
  static final String ALL = "*";

  // What `run` writes. No user's data has the two property names, so we may also remove them.
  static final String DEFAULT_PROPERTY = "edgeboostCommunity";
  static final String DEFAULT_CONFIDENCE = "edgeboostConfidence";
  static final String DEFAULT_TYPE = Selection.DEFAULT_TYPE;

  private static final List<Key<?>> DECLARED = new ArrayList<>();
  private static final Set<Operation> ANY = EnumSet.allOf(Operation.class);
  private static final Set<Operation> WRITING = EnumSet.of(RUN, WRITE);

  private static final Parser<Double> SHARE = number("above 0 and at most 1", x -> x > 0 && x <= 1);
  private static final Parser<Double> NOT_NEGATIVE = number("of 0 or more", x -> x >= 0);

  // The graph.
  static final Key<List<String>> NODE_LABELS = key("nodeLabels", names(), ANY, List.of(ALL));
  static final Key<List<String>> RELATIONSHIP_TYPES =
      key("relationshipTypes", names(), ANY, List.of(ALL));
  static final Key<List<?>> NODES = key("nodes", list("nodes"), ANY);
  static final Key<List<?>> RELATIONSHIPS =
      key("relationships", list("relationships or of maps {source, target, weight}"), ANY);
  static final Key<String> WEIGHT_PROPERTY = key("relationshipWeightProperty", name(), ANY);
  static final Key<Double> DEFAULT_WEIGHT = key("defaultWeight", NOT_NEGATIVE, ANY);

  // The graph of an estimate, as GDS describes one.
  static final Key<Long> NODE_COUNT = key("nodeCount", whole(0, Graph.MAX_SIZE), ANY);
  static final Key<Long> RELATIONSHIP_COUNT =
      key("relationshipCount", whole(0, Graph.MAX_SIZE), ANY);
  static final Key<List<String>> NODE_PROJECTION =
      key("nodeProjection", projectedNames("label"), ANY);
  static final Key<List<String>> RELATIONSHIP_PROJECTION =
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
  static final Key<LinkPredictor> LINK_PREDICTOR =
      key(
          "linkPredictor",
          oneOf(LinkPredictors::all, LinkPredictor::name, LinkPredictors::problems),
          ANY);
  static final Key<CommunityDetector> DETECTOR =
      key("detector", oneOf(Detectors::all, CommunityDetector::name, Detectors::problems), ANY);
  static final Key<Double> GAMMA = key("gamma", number("above 0", x -> x > 0), ANY);
  static final Key<Integer> MAX_LEVELS = key("maxLevels", atLeast(1), ANY);
  static final Key<Integer> MAX_ITERATIONS = key("maxIterations", atLeast(1), ANY);
  static final Key<Double> TOLERANCE = key("tolerance", NOT_NEGATIVE, ANY);
  static final Key<Long> ITERATIONS = key("iterations", whole(1, Settings.MAX_ITERATIONS), ANY);
  static final Key<Double> ENSEMBLE_TOLERANCE = key("ensembleTolerance", SHARE, ANY);
  static final Key<Double> IMPUTATION_RATIO =
      key(
          "imputationRatio",
          number("from 0 to 10", x -> x >= 0 && x <= Settings.MAX_IMPUTATION_RATIO),
          ANY);
  static final Key<Consensus> CONSENSUS =
      key(
          "consensus",
          oneOf(
              () -> List.of(Consensus.AUTO, Consensus.MEDIAN, Consensus.THRESHOLD),
              Method::nameOf,
              List::of),
          ANY);
  static final Key<Double> THRESHOLD = key("threshold", SHARE, ANY);
  static final Key<Boolean> ATTACH_STRAYS = key("attachStrays", flag(), ANY);
  static final Key<Long> RANDOM_SEED =
      key("randomSeed", whole(Long.MIN_VALUE, Long.MAX_VALUE), ANY);
  static final Key<Integer> CONCURRENCY = key("concurrency", atLeast(1), ANY);

  // The result.
  static final Key<Integer> MIN_COMMUNITY_SIZE =
      key(
          "minCommunitySize",
          atLeast(1),
          EnumSet.of(RUN, WRITE, MUTATE, STREAM, CO_COMMUNITY, MEMBERSHIPS),
          1);
  // It changes nothing in stats, which takes it because gds.louvain.stats does.
  static final Key<String> SEED_PROPERTY =
      key("seedProperty", name(), EnumSet.of(RUN, WRITE, MUTATE, STREAM, STATS, MEMBERSHIPS));
  static final Key<Boolean> INCLUDE_PARTITIONS =
      key("includePartitions", flag(), EnumSet.of(STREAM), false);
  static final Key<Boolean> INCLUDE_HIERARCHY =
      key("includeHierarchy", flag(), EnumSet.of(STREAM), false);
  static final Key<Integer> TOP_K =
      key("topK", atLeast(0), EnumSet.of(RUN, WRITE, MUTATE, CO_COMMUNITY, LINKS), 10);
  static final Key<Double> WEIGHT_CUTOFF =
      key(
          "weightCutoff",
          number("from 0 to 1", x -> x >= 0 && x <= 1),
          EnumSet.of(RUN, WRITE, MUTATE, CO_COMMUNITY, MEMBERSHIPS),
          0.5);

  // Where the result goes.
  static final Key<String> WRITE_PROPERTY = output("writeProperty", WRITING, DEFAULT_PROPERTY);
  static final Key<String> CONFIDENCE_PROPERTY =
      output("confidenceProperty", EnumSet.of(RUN, WRITE, MUTATE), DEFAULT_CONFIDENCE);
  static final Key<String> WRITE_TYPE = output("writeRelationshipType", WRITING, DEFAULT_TYPE);
  static final Key<Integer> WRITE_BATCH_SIZE = key("writeBatchSize", atLeast(0), WRITING);
  static final Key<String> MUTATE_PROPERTY = key("mutateProperty", name(), EnumSet.of(MUTATE));
  static final Key<String> MUTATE_TYPE = key("mutateRelationshipType", name(), EnumSet.of(MUTATE));

  // What GDS's users pass to any algorithm.
  static final Key<String> JOB_ID = key("jobId", name(), ANY);
  static final Key<Boolean> LOG_PROGRESS = key("logProgress", flag(), ANY, true);
  static final Key<Boolean> SUDO = key("sudo", flag(), ANY, false);
  static final Key<Boolean> CONSECUTIVE_IDS = key("consecutiveIds", flag(), ANY);
  static final Key<Integer> WRITE_CONCURRENCY = key("writeConcurrency", atLeast(1), ANY);
  static final Key<Boolean> INTERMEDIATE_COMMUNITIES =
      key("includeIntermediateCommunities", flag(), ANY);
  static final Key<Double> THETA = key("theta", NOT_NEGATIVE, ANY);
  static final Key<Boolean> RESULT_STORE = key("writeToResultStore", flag(), ANY);

  private Keys() {}

  /** Whether GDS takes this value for an absent key, as its clients send it. */
  static boolean isLeftBlank(Key<?> key, Object value) {
    if (key.equals(NODE_LABELS)) {
      return List.of().equals(Parser.asList(value));
    }
    return value.equals("") && List.of(SEED_PROPERTY, JOB_ID).contains(key);
  }

  /** In the order of their declaration. */
  static List<Key<?>> all() {
    return Collections.unmodifiableList(DECLARED);
  }

  private static <T> Key<T> key(String name, Parser<T> parser, Set<Operation> operations) {
    return declare(name, parser, operations, operation -> null);
  }

  private static <T> Key<T> key(
      String name, Parser<T> parser, Set<Operation> operations, T fallback) {
    return declare(name, parser, operations, operation -> fallback);
  }

  /** A name that only {@code run} has a default for. */
  private static Key<String> output(String name, Set<Operation> operations, String inRun) {
    return declare(name, name(), operations, operation -> operation == RUN ? inRun : null);
  }

  private static <T> Key<T> declare(
      String name,
      Parser<T> parser,
      Set<Operation> operations,
      Function<Operation, @Nullable T> fallback) {
    Key<T> key = new Key<>(name, parser, operations, fallback);
    DECLARED.add(key);
    return key;
  }
}
