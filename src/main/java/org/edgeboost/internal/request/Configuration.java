package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.edgeboost.LinkSettings;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.Tuning;
import org.jspecify.annotations.Nullable;

/** The two arguments of a call, merged and checked. It knows nothing of the database. */
public final class Configuration {
  private final ProcedureKind kind;
  private final boolean estimate;
  private final @Nullable String projection;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final Settings settings;

  /** Reads the arguments of a procedure or of its estimate. Spark has only the first, as a map. */
  public Configuration(
      ProcedureKind kind, boolean estimate, @Nullable Object graph, @Nullable Map<?, ?> keys) {
    this.kind = kind;
    this.estimate = estimate;
    projection = graph instanceof String name ? name : null;
    if (graph instanceof Map<?, ?> map) {
      putAll(map);
    } else if (projection == null) {
      throw refusal(
          "The first argument must be the name of a projection or a map, not %s. Pass {} for the"
              + " whole database, or a list as {relationships: list} or {nodes: list}.",
          Messages.show(graph));
    }
    if (keys != null) {
      putAll(keys);
    }
    KeyRules.check(this);
    Settings.Builder builder = Settings.builder();
    Keys.all().stream().filter(this::has).forEach(key -> set(builder, key));
    builder.mergeCommunitiesBelow(get(Keys.MERGE_SMALL) ? get(Keys.MIN_COMMUNITY_SIZE) : 1);
    builder.leastShownSize(get(Keys.MIN_COMMUNITY_SIZE));
    settings = builder.tuning(tuning()).build();
    KeyRules.checkDetector(this);
  }

  private <T> void set(Settings.Builder builder, Key<T> key) {
    key.setter.accept(builder, get(key));
  }

  private Tuning tuning() {
    return new Tuning(
        find(Keys.GAMMA).map(OptionalDouble::of).orElse(Tuning.DEFAULT.gamma()),
        find(Keys.MAX_LEVELS).orElse(Tuning.DEFAULT.maxLevels()),
        find(Keys.MAX_ITERATIONS).orElse(Tuning.DEFAULT.maxIterations()),
        find(Keys.TOLERANCE).orElse(Tuning.DEFAULT.tolerance()));
  }

  private void putAll(Map<?, ?> map) {
    // Sorted, so that of two mistakes it is always the same that is reported.
    Map<String, Object> sorted = new TreeMap<>();
    map.forEach((name, value) -> sorted.put(name.toString(), value));
    sorted.forEach(this::put);
  }

  private void put(String name, @Nullable Object value) {
    if (value == null) {
      return;
    }
    Key<?> key = Keys.named(name).orElseThrow(() -> unknown(name));
    if (key.blank.test(value)) {
      return;
    }
    if (!takes(key)) {
      String advice = Vocabulary.ADVICE.answer(name).map(text -> " " + text).orElse("");
      throw refusal(
          "%s would ignore %s. Remove it, or call %s.%s", procedure(), key, takers(key), advice);
    }
    boolean twice = values.put(key, key.parse(value)) != null;
    Messages.refuseIf(
        twice, "%s is given twice. Keep one: letter case does not tell keys apart.", key);
  }

  private boolean takes(Key<?> key) {
    return key.kinds.contains(kind) && (estimate || !key.ofEstimates);
  }

  private IllegalArgumentException unknown(String name) {
    List<String> own = Keys.all().stream().filter(this::takes).map(Key::name).sorted().toList();
    List<String> all = Keys.all().stream().map(Key::name).toList();
    String hint =
        Vocabulary.ADVICE
            .answer(name)
            .or(() -> Vocabulary.KEYS.meant(name, all).flatMap(Keys::named).map(this::offer))
            .orElse("Its keys are " + String.join(", ", own) + ".");
    return refusal("%s has no key `%s`. %s", procedure(), Messages.shortened(name), hint);
  }

  private String offer(Key<?> key) {
    return "Did you mean " + key + "?" + (takes(key) ? "" : " For that, call " + takers(key) + ".");
  }

  private static String takers(Key<?> key) {
    List<String> names =
        ProcedureKind.IN_NEO4J.stream()
            .filter(key.kinds::contains)
            .map(ProcedureKind::procedure)
            .toList();
    return key.ofEstimates
        ? "an estimate such as edgeboost.run.estimate"
        : Messages.alternatives(names);
  }

  public ProcedureKind kind() {
    return kind;
  }

  /** The keys of the method, as the library takes them. */
  public Settings settings() {
    return settings;
  }

  boolean isEstimate() {
    return estimate;
  }

  /** The name that the user called. */
  public String procedure() {
    return kind.procedure() + (estimate ? ".estimate" : "");
  }

  /** The name of the GDS projection, where one is read. */
  public Optional<String> projection() {
    return Optional.ofNullable(projection);
  }

  /** Whether the user gave the key. */
  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** The value that was given, or else the default where there is one. */
  @SuppressWarnings("unchecked") // Only the key's own parser stores a value under it.
  public <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable(has(key) ? (T) values.get(key) : key.fallback.apply(kind));
  }

  /** The value of a key that has a default, or that is known to be given. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow();
  }

  /** The property that takes the community ids, in the database or in a projection. */
  public Optional<String> outputProperty() {
    return find(Keys.WRITE_PROPERTY).or(() -> find(Keys.MUTATE_PROPERTY));
  }

  /** The type that takes the co-community pairs, in the database or in a projection. */
  public Optional<String> outputType() {
    return find(Keys.WRITE_TYPE).or(() -> find(Keys.MUTATE_TYPE));
  }

  /** Whether each relationship weighs 1, so that an edge weighs the number of them. */
  public boolean countsRelationships() {
    return find(Keys.WEIGHT_PROPERTY).filter(Keys.ALL::equals).isPresent();
  }

  /** The property of the relationships that holds their weights. */
  public Optional<String> weightProperty() {
    return find(Keys.WEIGHT_PROPERTY).filter(name -> !countsRelationships());
  }

  /** The types whose relationships are decisions, and no edges. */
  public List<String> decisionTypes() {
    return Stream.of(Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES)
        .flatMap(key -> find(key).stream().flatMap(List::stream))
        .toList();
  }

  /** The types that are given a weight. */
  public List<String> weightedTypes() {
    return List.copyOf(find(Keys.TYPE_WEIGHTS).orElse(Map.of()).keySet());
  }

  /** Whether a user can have our own pairs read. They are no evidence for their own result. */
  public boolean mayReadPairs() {
    return kind != ProcedureKind.EXPLAIN;
  }

  /** Whether there may be known groups or decisions, which settings can be fitted to. */
  public boolean hasExamples() {
    return has(Keys.KNOWN_PROPERTY) || !decisionTypes().isEmpty();
  }

  /** Whether a community can hold nodes that no path of edges joins. */
  public boolean joinsComponents() {
    return has(Keys.FEATURE_PROPERTIES) || has(Keys.KNOWN_PROPERTY) || has(Keys.MUST_LINK_TYPES);
  }

  /** The size of the batches that the user asks for, which is 0 for none. */
  public int batchSize() {
    return find(Keys.WRITE_BATCH_SIZE).orElse(0);
  }

  /** Whether {@code resultLabels} may leave some nodes out of the result. */
  public boolean limitsResult() {
    return find(Keys.RESULT_LABELS).filter(labels -> !labels.contains(Keys.ALL)).isPresent();
  }

  /** Whether a node gets the ids of all levels up to the chosen one, as a list. */
  public boolean listsLevels() {
    return find(Keys.INTERMEDIATE_COMMUNITIES).orElse(false);
  }

  /** Whether the call asks for levels in any way. They are not computed otherwise. */
  public boolean needsLevels() {
    return listsLevels() || has(Keys.COMMUNITY_LABEL) || kind == ProcedureKind.COMMUNITIES;
  }

  /** Whether the call gives pairs or links, on any graph that has some. */
  public boolean givesPairs() {
    return get(Keys.TOP_K) > 0
        && (kind == ProcedureKind.CO_COMMUNITY
            || ProcedureKind.LINKING.contains(kind)
            || kind == ProcedureKind.SPARK
            || outputType().isPresent());
  }

  /** How many links the call asks for, between any nodes. */
  public LinkSettings.Builder links() {
    LinkSettings.Builder asked = LinkSettings.builder().minProbability(get(Keys.MIN_PROBABILITY));
    find(Keys.TOP_K).filter(most -> has(Keys.TOP_K)).ifPresent(asked::topK);
    find(Keys.TOP_N).ifPresent(asked::topN);
    return asked;
  }

  /** The partners for each node that the call needs. */
  public int topK(long nodeCount) {
    return givesPairs() ? (int) Math.min(get(Keys.TOP_K), Math.max(0, nodeCount - 1)) : 0;
  }

  /**
   * Each key of this procedure with its value, which is null where it has none or has no effect.
   */
  public Map<String, @Nullable Object> inForce(Result result, String jobId) {
    return inForce(key -> key.inForce.apply(this, result), jobId);
  }

  /** The same for a call that has only predicted links. */
  public Map<String, @Nullable Object> inForce(String jobId) {
    return inForce(key -> null, jobId);
  }

  private Map<String, @Nullable Object> inForce(
      Function<Key<?>, @Nullable Object> ofResult, String jobId) {
    Map<String, @Nullable Object> shown = new LinkedHashMap<>();
    for (Key<?> key : Keys.all().stream().filter(this::takes).toList()) {
      Object chosen = ofResult.apply(key);
      Object resolved = chosen == null ? key.ofSettings.apply(settings) : chosen;
      Object value = resolved == null ? find(key).orElse(null) : resolved;
      shown.put(key.name(), KeyRules.isIdle(this, key) && !has(key) ? null : value);
    }
    shown.put(Keys.JOB_ID.name(), jobId);
    for (Key<List<?>> key : List.of(Keys.NODES, Keys.RELATIONSHIPS, Keys.SOURCE_NODES)) {
      find(key).ifPresent(list -> shown.put(key.name(), list.size()));
    }
    return shown;
  }
}
