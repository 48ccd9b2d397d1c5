package org.edgeboost.internal.request;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.jspecify.annotations.Nullable;

/** The two arguments of a call, merged and checked. It knows nothing of the database. */
public final class Configuration {
  private final ProcedureKind kind;
  private final boolean estimate;
  private final @Nullable String projection;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private final Settings settings;

  /** Reads the arguments of a procedure, or of its estimate. */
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
    settings = SettingsMapper.settings(this);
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
    Key<?> key = named(name).orElseThrow(() -> unknown(name));
    if (Keys.isLeftBlank(key, value)) {
      return;
    }
    if (!takes(key)) {
      throw ignored(key);
    }
    if (values.put(key, key.parser().parse(key.name(), value)) != null) {
      throw refusal("%s is given twice. Keep one: letter case does not tell keys apart.", key);
    }
  }

  private boolean takes(Key<?> key) {
    return key.kinds().contains(kind) && (estimate || !Keys.OF_ESTIMATES.contains(key));
  }

  private static Optional<Key<?>> named(String name) {
    return Keys.all().stream().filter(key -> key.name().equalsIgnoreCase(name)).findFirst();
  }

  private IllegalArgumentException unknown(String name) {
    List<String> own = Keys.all().stream().filter(this::takes).map(Key::name).toList();
    List<String> all = Keys.all().stream().map(Key::name).toList();
    String hint =
        Vocabulary.adviceFor(name)
            .or(
                () ->
                    Vocabulary.KEYS.meant(name, all).flatMap(Configuration::named).map(this::offer))
            .orElseGet(
                () -> "Its keys are " + String.join(", ", own.stream().sorted().toList()) + ".");
    return refusal("%s has no key `%s`. %s", procedure(), Messages.shortened(name), hint);
  }

  private String offer(Key<?> key) {
    return "Did you mean " + key + "?" + (takes(key) ? "" : " For that, call " + takers(key) + ".");
  }

  private IllegalArgumentException ignored(Key<?> key) {
    String levels =
        key.equals(Keys.INCLUDE_HIERARCHY) && Keys.COMMUNITY_LABEL.kinds().contains(kind)
            ? " To store levels, set `includeIntermediateCommunities: true` or `writeCommunityLabel`."
            : "";
    return refusal(
        "%s would ignore %s. Remove it, or call %s.%s", procedure(), key, takers(key), levels);
  }

  private static String takers(Key<?> key) {
    return Keys.OF_ESTIMATES.contains(key)
        ? "an estimate such as edgeboost.run.estimate"
        : Messages.alternatives(key.kinds().stream().map(ProcedureKind::procedure).toList());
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
    return Optional.ofNullable(has(key) ? (T) values.get(key) : key.fallback().apply(kind));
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
            || kind == ProcedureKind.LINKS
            || outputType().isPresent());
  }

  /** The partners for each node that the call needs. */
  public int topK(long nodeCount) {
    return givesPairs() ? (int) Math.min(get(Keys.TOP_K), Math.max(0, nodeCount - 1)) : 0;
  }

  /**
   * Each key of this procedure with its value, which is null where it has none or has no effect.
   */
  public Map<String, @Nullable Object> inForce(Result result, String jobId) {
    Map<Key<?>, Object> resolved = SettingsMapper.inForce(settings, result.tuning());
    find(Keys.FEATURE_PROPERTIES)
        .ifPresent(named -> resolved.putAll(SettingsMapper.featuresInForce(named, result)));
    resolved.put(Keys.JOB_ID, jobId);
    Map<String, @Nullable Object> shown = new LinkedHashMap<>();
    for (Key<?> key : Keys.all()) {
      if (takes(key)) {
        Object value = resolved.containsKey(key) ? resolved.get(key) : find(key).orElse(null);
        shown.put(key.name(), KeyRules.isIdle(this, key) && !has(key) ? null : value);
      }
    }
    for (Key<List<?>> key : List.of(Keys.NODES, Keys.RELATIONSHIPS)) {
      find(key).ifPresent(list -> shown.put(key.name(), list.size()));
    }
    return shown;
  }
}
