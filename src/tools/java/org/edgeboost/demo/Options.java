package org.edgeboost.demo;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.DecimalMark;
import org.edgeboost.demo.internal.read.Dialect;
import org.edgeboost.demo.internal.read.Separator;
import org.jspecify.annotations.Nullable;

/** The demo's -D options, which docs/demo.md describes. */
record Options(
    @Nullable Path edges,
    Dialect dialect,
    @Nullable Path nodes,
    Configuration configuration,
    @Nullable Path out,
    boolean browser,
    int httpPort,
    int boltPort) {
  private static final List<String> OF_THE_FILE =
      List.of(
          "entry", "charset", "separator", "header", "columns", "decimal", "bipartite", "nodes");

  /** Every option's name. */
  static final List<String> NAMES =
      Stream.concat(
              Stream.of("edges", "config", "out", "browser", "httpPort", "boltPort"),
              OF_THE_FILE.stream())
          .toList();

  /** Maven gives an option without a value as "true". */
  static Options of(Map<String, String> given) {
    for (String name : given.keySet()) {
      Optional<String> meant = NearMiss.meant(name);
      if (meant.isPresent()) {
        throw new Refusal(
            "The demo has no option -D%s. Did you mean -D%s?"
                .formatted(Text.shown(name), meant.get()));
      }
    }
    boolean browser = Boolean.TRUE.equals(flag(given, "browser"));
    requireWith(given, OF_THE_FILE, given.containsKey("edges"), "-Dedges=FILE");
    requireWith(given, List.of("httpPort", "boltPort"), browser, "-Dbrowser");
    Configuration configuration = Configuration.parse(given.getOrDefault("config", "{}"));
    Dialect dialect =
        new Dialect(
            given.get("entry"),
            charset(given.get("charset")),
            choice(given, "separator", Separator.values()),
            flag(given, "header"),
            columns(given.get("columns")),
            choice(given, "decimal", DecimalMark.values()),
            flag(given, "bipartite"),
            configuration.usesTypes());
    // Not Neo4j's own ports: a real server may hold them, and Browser keeps its settings by port.
    int httpPort = port(given, "httpPort", 17474);
    int boltPort = port(given, "boltPort", 17687);
    if (httpPort == boltPort && httpPort != 0) {
      throw new Refusal("-DhttpPort and -DboltPort are both " + httpPort + ". They must differ.");
    }
    return new Options(
        path(given, "edges"),
        dialect,
        path(given, "nodes"),
        configuration,
        path(given, "out"),
        browser,
        httpPort,
        boltPort);
  }

  private static void requireWith(
      Map<String, String> given, List<String> names, boolean present, String needed) {
    for (String name : names) {
      if (given.containsKey(name) && !present) {
        throw new Refusal("-D" + name + " has no effect without " + needed + ".");
      }
    }
  }

  private static @Nullable Path path(Map<String, String> given, String name) {
    String value = given.get(name);
    if (value == null) {
      return null;
    }
    if (value.isEmpty() || value.equals("true")) {
      throw new Refusal("-D%s needs a file, as in -D%<s=%<s.csv.".formatted(name));
    }
    try {
      // Shells leave a tilde alone after the equals sign of an option.
      return value.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), value.substring(2))
          : Path.of(value);
    } catch (InvalidPathException e) {
      throw wrong(name, value, "a path that this system accepts");
    }
  }

  private static @Nullable Boolean flag(Map<String, String> given, String name) {
    String value = given.get(name);
    if (value == null) {
      return null;
    }
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "" -> true;
      case "false", "no" -> false;
      default -> throw wrong(name, value, "true or false");
    };
  }

  private static <E extends Enum<E>> @Nullable E choice(
      Map<String, String> given, String name, E[] choices) {
    String value = given.get(name);
    if (value == null) {
      return null;
    }
    List<String> words =
        Arrays.stream(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int chosen = words.indexOf(value.toLowerCase(Locale.ROOT));
    if (chosen < 0) {
      throw wrong(name, value, "one of these words: " + String.join(", ", words));
    }
    return choices[chosen];
  }

  private static @Nullable Charset charset(@Nullable String value) {
    try {
      return value == null ? null : Charset.forName(value);
    } catch (IllegalArgumentException e) {
      throw wrong("charset", String.valueOf(value), "an encoding, such as UTF-8 or windows-1251");
    }
  }

  private static List<String> columns(@Nullable String value) {
    if (value == null) {
      return List.of();
    }
    List<String> columns = Arrays.stream(value.split(",", -1)).map(String::strip).toList();
    if (columns.size() < 2 || columns.size() > 3 || columns.contains("")) {
      throw wrong("columns", value, "source, target and perhaps weight, such as 1,2 or from,to,km");
    }
    return columns;
  }

  private static int port(Map<String, String> given, String name, int usual) {
    String value = given.getOrDefault(name, String.valueOf(usual));
    if (!value.matches("\\d{1,5}") || Integer.parseInt(value) > 65535) {
      throw wrong(name, value, "a port up to 65535, or 0 for any free one");
    }
    return Integer.parseInt(value);
  }

  private static Refusal wrong(String name, String value, String expected) {
    return new Refusal("-D%s is %s, but must be %s.".formatted(name, Text.quoted(value), expected));
  }
}
