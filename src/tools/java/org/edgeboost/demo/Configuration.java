package org.edgeboost.demo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.NodeTable;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.ProcedureKind;
import org.jspecify.annotations.Nullable;

/** The keys that the demo passes to edgeboost.run: its own, under those of -Dconfig. */
final class Configuration {
  /** A Cypher map of literals is JSON with fewer quotes. Nothing in it is ever run. */
  private static final JsonMapper LITERALS =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .build();

  private final Map<String, @Nullable Object> given;

  private Configuration(Map<String, @Nullable Object> given) {
    this.given = given;
  }

  /** Reads a map such as {@code {detector: 'leiden'}}. The plugin checks its keys and values. */
  static Configuration parse(String text) {
    Map<String, @Nullable Object> read;
    try {
      read = LITERALS.readValue(text, new TypeReference<>() {});
    } catch (JsonProcessingException e) {
      throw malformed(
          text,
          e.getLocation() == null
              ? ""
              : " The fault is near character " + e.getLocation().getColumnNr() + ".");
    }
    if (read == null) {
      throw malformed(text, "");
    }
    Map<String, @Nullable Object> given = new HashMap<>();
    read.forEach(
        (name, value) -> {
          // The plugin's keys ignore letter case, so ours must give way to the user's in any.
          String key = Keys.named(name).map(Key::name).orElse(name);
          if (given.containsKey(key)) {
            throw new Refusal("-Dconfig has the key " + key + " twice. Remove one.");
          }
          given.put(key, value);
        });
    for (Key<String> key :
        List.of(Keys.WRITE_PROPERTY, Keys.CONFIDENCE_PROPERTY, Keys.KNOWN_GROUP_PROPERTY)) {
      if (NodeTable.NAME.equals(given.get(key.name()))) {
        throw new Refusal(
            "In -Dconfig, "
                + key.name()
                + " would replace the nodes' names. Choose another property.");
      }
    }
    return new Configuration(given);
  }

  private static Refusal malformed(String text, String place) {
    return new Refusal(
        "-Dconfig is %s, but must be a map of plain values with its texts in quotes, as in -Dconfig=\"{detector: 'leiden', iterations: 20}\".%s"
            .formatted(Text.quoted(text), place));
  }

  /** Whether a key names types, or gives examples that their weights can be fitted to. */
  boolean usesTypes() {
    return Stream.of(
            Keys.KNOWN_PROPERTY, Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES, Keys.TYPE_WEIGHTS)
        .anyMatch(key -> given.get(key.name()) != null);
  }

  /**
   * All keys of the demo's run.
   *
   * @param pairs whether anybody would see the co-community pairs, which take the longest to write
   */
  Map<String, Object> ofRun(boolean weighted, boolean pairs) {
    Map<String, Object> keys = new HashMap<>();
    keys.put(Keys.NODE_LABELS.name(), List.of(Input.MEMBER.name()));
    keys.put(Keys.RELATIONSHIP_TYPES.name(), List.of(usesTypes() ? Keys.ALL : Input.KNOWS.name()));
    if (given.get(Keys.KNOWN_PROPERTY.name()) != null) {
      keys.put(Keys.KNOWN_GROUP_PROPERTY.name(), "edgeboostKnownGroup");
    }
    if (weighted) {
      keys.put(Keys.WEIGHT_PROPERTY.name(), Input.WEIGHT);
    }
    if (!pairs && !given.containsKey(Keys.WEIGHT_CUTOFF.name())) {
      keys.put(Keys.TOP_K.name(), 0);
    }
    // A null takes one of ours away.
    given.forEach((key, value) -> keys.compute(key, (unused, ours) -> value));
    return keys;
  }

  /**
   * The keys that decide the communities and their ids, and not where they are stored. They name
   * the types of the edges, since the steps on links and reasons would read decisions as edges.
   */
  Map<String, Object> ofTour(boolean weighted, List<String> storedTypes) {
    Map<String, Object> keys = ofRun(weighted, true);
    keys.keySet().removeIf(Configuration::isAboutStoring);
    List<?> decisions =
        Stream.of(Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES)
            .map(key -> keys.get(key.name()))
            .flatMap(
                value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
            .toList();
    List<String> edges = storedTypes.stream().filter(type -> !decisions.contains(type)).toList();
    if (!decisions.isEmpty() && !edges.isEmpty()) {
      keys.replace(Keys.RELATIONSHIP_TYPES.name(), List.of(Keys.ALL), edges);
    }
    return keys;
  }

  /** Whether the demo's run stores its result in another way than the tour's does. */
  boolean storesOtherwise() {
    return given.keySet().stream().anyMatch(Configuration::isAboutStoring);
  }

  private static boolean isAboutStoring(String name) {
    return List.of(Keys.WEIGHT_CUTOFF.name(), Keys.INTERMEDIATE_COMMUNITIES.name()).contains(name)
        || Keys.named(name)
            .filter(key -> !key.kinds().contains(ProcedureKind.MEMBERSHIPS))
            .isPresent();
  }
}
