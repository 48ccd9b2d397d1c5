package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.LinkSettings;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.internal.request.Vocabulary;
import org.edgeboost.spark.internal.frames.Cells;

/** The job's command line. It takes its own options, and each key that is declared for Spark. */
public final class Arguments {
  static final String EDGES = "edges";
  static final String NODES = "nodes";
  static final String OUT = "out";
  static final String OUT_FOLDER = "outFolder";
  static final String FORMAT = "format";
  static final String COLUMNS = "columns";
  static final String SEPARATOR = "separator";
  static final String HEADER = "header";
  private static final String LINKS = "links";
  static final String CHARSET = "charset";

  private static final List<String> OPTIONS =
      List.of(EDGES, NODES, OUT, OUT_FOLDER, FORMAT, COLUMNS, SEPARATOR, HEADER, CHARSET, LINKS);

  /** The keys that only a folder has a file for. */
  private static final List<String> OF_FOLDERS =
      List.of(
          FORMAT,
          LINKS,
          Keys.TOP_K.name(),
          Keys.WEIGHT_CUTOFF.name(),
          Keys.INTERMEDIATE_COMMUNITIES.name());

  private static final List<String> OF_LINKS =
      List.of(Keys.TOP_N.name(), Keys.MIN_PROBABILITY.name());

  private static final List<String> OF_NODES =
      Stream.of(
              Keys.SEED_PROPERTY,
              Keys.FEATURE_PROPERTIES,
              Keys.KNOWN_PROPERTY,
              Keys.DISTINCT_PROPERTY,
              Keys.NODE_SIZE_PROPERTY)
          .map(Key::name)
          .toList();
  private static final List<Key<?>> KEYS =
      Keys.all().stream().filter(key -> key.kinds().contains(ProcedureKind.SPARK)).toList();
  private static final List<String> NAMES =
      Stream.concat(OPTIONS.stream(), KEYS.stream().map(Key::name)).toList();

  private final Map<String, String> given = new TreeMap<>();
  private final Configuration keys;

  /** Each word is name=value. */
  public Arguments(List<String> words) {
    words.forEach(this::put);
    if (!given.containsKey(EDGES) || given.containsKey(OUT) == given.containsKey(OUT_FOLDER)) {
      throw refusal(
          "Give edges=FILE, and either out=FILE for the nodes, or outFolder=FOLDER for the nodes,"
              + " the pairs and any levels.");
    }
    for (String name : given.keySet()) {
      if (!savesFolder() && OF_FOLDERS.contains(name)) {
        throw refusal(
            "The job would ignore `%s`, since `out` is one file of nodes, whose name gives its"
                + " format. Remove it, or set `outFolder`.",
            name);
      }
      if (OF_LINKS.contains(name) && !given.containsKey(LINKS)) {
        throw refusal(
            "The job would ignore `%s`. Remove it, or set `links`, as in links=10.", name);
      }
      if (OF_NODES.contains(name) && !given.containsKey(NODES)) {
        throw refusal("`%s` names a column of the nodes. Give nodes=FILE.", name);
      }
    }
    keys = configuration();
    savesParquet();
    links();
  }

  private void put(String word) {
    int equals = word.indexOf('=');
    if (equals <= 0 || equals == word.length() - 1) {
      throw refusal("The argument %s must be name=value, as in edges=FILE.", show(word));
    }
    String typed = word.substring(0, equals);
    String name =
        NAMES.stream()
            .filter(typed::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> unknown(typed));
    if (given.put(name, word.substring(equals + 1)) != null) {
      throw refusal("`%s` is given twice. Keep one.", name);
    }
  }

  private static IllegalArgumentException unknown(String name) {
    if (Keys.named(name).isPresent()) {
      return refusal("The job would ignore `%s`, which is for a call in Neo4j. Remove it.", name);
    }
    String hint =
        Vocabulary.KEYS
            .meant(name, NAMES)
            .map(meant -> "Did you mean `" + meant + "`?")
            .orElse("Its keys are " + String.join(", ", NAMES) + ".");
    return refusal("The job has no key `%s`. %s", Messages.shortened(name), hint);
  }

  private Configuration configuration() {
    Map<String, Object> values = new HashMap<>();
    for (Key<?> key : KEYS) {
      find(key.name()).ifPresent(text -> values.put(key.name(), value(key, text)));
    }
    if (!savesFolder()) {
      values.put(Keys.TOP_K.name(), 0);
    }
    return new Configuration(ProcedureKind.SPARK, false, values, null);
  }

  /** The key's type decides, so the name of a column stays text even if it looks like a number. */
  private Object value(Key<?> key, String text) {
    if (key.equals(Keys.TYPE_WEIGHTS)) {
      return map(key, text, "each type one weight, as in CARD:1,IP:0.1");
    } else if (key.equals(Keys.FEATURE_METRICS)) {
      return map(key, text, "each column one metric, as in pca:euclidean,zip:category");
    }
    for (Object reading : List.of(list(key.name()), text)) {
      if (accepts(key, reading)) {
        return reading;
      }
    }
    return literal(text);
  }

  /** Reads CARD:1,IP:0.1, with or without Cypher's braces. */
  private static Map<String, Object> map(Key<?> key, String text, String rule) {
    Map<String, Object> map = new HashMap<>();
    for (String item : StringUtils.split(StringUtils.strip(text, "{} "), ',')) {
      int colon = item.lastIndexOf(':');
      if (colon < 0
          || map.put(
                  item.substring(0, colon).strip(),
                  literal(StringUtils.strip(item.substring(colon + 1), " '")))
              != null) {
        throw refusal("%s must give %s, but is %s.", key, rule, show(text));
      }
    }
    return map;
  }

  private static boolean accepts(Key<?> key, Object value) {
    try {
      key.parse(value);
      return true;
    } catch (IllegalArgumentException refusal) {
      return false;
    }
  }

  /** What Cypher would make of the text. */
  private static Object literal(String text) {
    Long whole = Cells.whole(text);
    if (whole != null) {
      return whole;
    }
    if (CsvDialect.NUMBER.matcher(text).matches()) {
      return Double.valueOf(text);
    }
    return text.matches("(?i)true|false") ? Boolean.valueOf(text) : text;
  }

  public Configuration keys() {
    return keys;
  }

  /** The missing links that are asked for. The option says how many for each node. */
  public Optional<LinkSettings> links() {
    return find(LINKS)
        .map(text -> keys.links().topK(ValueParser.COUNT.parse(LINKS, literal(text))).build());
  }

  Optional<String> find(String name) {
    return Optional.ofNullable(given.get(name));
  }

  /** The items of a value with commas, or none. */
  List<String> list(String name) {
    return find(name).stream()
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  /** One of some words, in lower case. */
  Optional<String> choice(String name, List<String> choices) {
    Optional<String> chosen = find(name).map(text -> text.toLowerCase(Locale.ROOT));
    if (chosen.isPresent() && !choices.contains(chosen.get())) {
      throw refusal(
          "`%s` must be %s, not %s.", name, Messages.alternatives(choices), show(given.get(name)));
    }
    return chosen;
  }

  public boolean savesFolder() {
    return given.containsKey(OUT_FOLDER);
  }

  /** The file or folder for the result. */
  public String destination() {
    return find(savesFolder() ? OUT_FOLDER : OUT).orElseThrow();
  }

  boolean savesParquet() {
    return savesFolder()
        ? choice(FORMAT, List.of("parquet", "csv")).orElse("parquet").equals("parquet")
        : destination().toLowerCase(Locale.ROOT).endsWith(".parquet");
  }
}
