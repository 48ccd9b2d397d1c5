package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.edgeboost.demo.internal.read.EdgeList.Edge;

/** Saves a test's bytes as a file, reads it as the demo does, and keeps the notes. */
final class Reading {
  final List<String> notes = new ArrayList<>();
  private final Path folder;

  Reading(Path folder) {
    this.folder = folder;
  }

  /** Options are given as name=value. */
  static Dialect dialect(String... options) {
    Map<String, String> given = new HashMap<>();
    for (String option : options) {
      given.put(option.split("=")[0], option.split("=")[1]);
    }
    Function<String, Optional<String>> value = name -> Optional.ofNullable(given.get(name));
    return new Dialect(
        given.get("entry"),
        value.apply("charset").map(Charset::forName).orElse(null),
        value.apply("separator").map(String::toUpperCase).map(Separator::valueOf).orElse(null),
        value.apply("header").map(Boolean::valueOf).orElse(null),
        value.apply("columns").map(text -> List.of(text.split(","))).orElse(List.of()),
        value.apply("decimal").map(String::toUpperCase).map(DecimalMark::valueOf).orElse(null),
        value.apply("bipartite").map(Boolean::valueOf).orElse(null),
        given.containsKey("typed"));
  }

  /** Such as "a-b b-c:2.5 d": the edges in their order, any weights, and then the lone nodes. */
  static String shown(EdgeList list) {
    List<String> lone = new ArrayList<>(list.names());
    List<String> parts = new ArrayList<>();
    for (Edge edge : list.edges()) {
      lone.removeAll(List.of(edge.source(), edge.target()));
      String weight = String.valueOf(edge.weight()).replaceFirst("\\.0$", "");
      parts.add(edge.source() + "-" + edge.target() + (list.weighted() ? ":" + weight : ""));
    }
    parts.addAll(lone);
    return String.join(" ", parts);
  }

  EdgeList text(String text, String... options) {
    return bytes("edges", text.getBytes(UTF_8), options);
  }

  EdgeList bytes(String name, byte[] bytes, String... options) {
    return GraphFile.read(save(name, bytes), dialect(options), notes::add);
  }

  NodeTable nodes(byte[] bytes, String... names) {
    return NodeTable.read(save("nodes", bytes), dialect(), Set.of(names), notes::add);
  }

  String noted() {
    return String.join("\n", notes);
  }

  private Path save(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
