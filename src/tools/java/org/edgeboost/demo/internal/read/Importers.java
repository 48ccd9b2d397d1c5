package org.edgeboost.demo.internal.read;

import java.io.StringReader;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;

/** Runs one of JGraphT's importers, and collects what it finds. */
final class Importers {
  /** Attributes that an importer repeats from the edge itself. */
  private static final Set<String> STRUCTURAL = Set.of("id", "source", "target");

  private Importers() {}

  /**
   * Reads a text.
   *
   * @param id gives the file's own id for a vertex of the importer
   */
  static <V> DeclaredGraph read(
      String format,
      EventDrivenImporter<V, Triple<V, V, Double>> importer,
      String text,
      Function<V, String> id) {
    DeclaredGraph graph = new DeclaredGraph(format, "as each edge gives them");
    // Parallel edges are equal, and each has attributes of its own.
    IdentityHashMap<Triple<V, V, Double>, Map<String, String>> attributes = new IdentityHashMap<>();
    Function<Triple<V, V, Double>, Map<String, String>> of =
        edge -> attributes.computeIfAbsent(edge, unused -> new TreeMap<>());
    importer.addVertexConsumer(
        vertex -> {
          if (!graph.addNode(id.apply(vertex))) {
            throw new Refusal("two nodes have the id " + Text.quoted(id.apply(vertex)));
          }
        });
    importer.addVertexAttributeConsumer(
        (key, value) ->
            graph.describe(id.apply(key.getFirst()), key.getSecond(), value.getValue()));
    importer.addEdgeConsumer(
        edge ->
            graph.addEdge(
                Row.NO_LINE,
                id.apply(edge.getFirst()),
                id.apply(edge.getSecond()),
                of.apply(edge)));
    importer.addEdgeAttributeConsumer(
        (key, value) -> {
          if (!STRUCTURAL.contains(key.getSecond())) {
            of.apply(key.getFirst()).put(key.getSecond(), value.getValue());
          }
        });
    try {
      importer.importInput(new StringReader(text));
    } catch (RuntimeException e) {
      String cause = String.valueOf(ExceptionUtils.getRootCause(e).getMessage());
      throw new Refusal("It is not valid %s: %s.".formatted(format, Text.shown(cause)));
    }
    return graph;
  }
}
