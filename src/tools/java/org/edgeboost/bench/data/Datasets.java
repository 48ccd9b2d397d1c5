package org.edgeboost.bench.data;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.edgeboost.graph.Pair;

/**
 * A folder of suites, each a folder of graphs. A graph is a folder with {@code edges.csv} ({@code
 * source,target[,type][,weight]}) and perhaps {@code truth.csv} ({@code node,community}), plain or
 * gzipped. Other columns are ignored. Nodes are whole numbers, and are renumbered from 0 in rising
 * order.
 */
public record Datasets(Path folder) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

  /** A row of {@code edges.csv}. The type is empty where the file has none. */
  public record Relationship(int source, int target, String type, double weight) {}

  /** Refuses a folder that does not exist. */
  public Datasets {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("There is no folder of data sets at " + folder + ".");
    }
  }

  /** The folder that {@code -Ddatasets} names, if it names one. */
  public static Optional<Datasets> fromProperty() {
    String folder = System.getProperty("datasets", "");
    return folder.isBlank() ? Optional.empty() : Optional.of(new Datasets(Path.of(folder)));
  }

  /** Whether a graph, such as {@code large/lfr-16k}, is there. */
  public boolean has(String name) {
    return file(name, "edges").isPresent();
  }

  /** The graphs of a suite, such as {@code real}, by name. */
  public List<Network> suite(String suite) {
    try (Stream<Path> graphs = Files.list(folder.resolve(suite))) {
      return graphs
          .map(graph -> suite + "/" + graph.getFileName())
          .filter(this::has)
          .sorted()
          .map(this::read)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot list the suite " + folder.resolve(suite) + ".", e);
    }
  }

  /** One graph, such as {@code real/karate}. */
  public Network read(String name) {
    if (!has(name)) {
      throw new IllegalArgumentException("There is no edges.csv in " + folder.resolve(name) + ".");
    }
    LongArrayList ends = new LongArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    forEachRow(
        file(name, "edges").orElseThrow(),
        row -> {
          ends.add(Long.parseLong(row.get("source")), Long.parseLong(row.get("target")));
          if (row.isMapped("weight")) {
            weights.add(Double.parseDouble(row.get("weight")));
          }
        });
    Map<String, LongArrayList> groups = readGroups(name);
    long[] ids =
        Stream.concat(Stream.of(ends), groups.values().stream())
            .flatMapToLong(list -> LongStream.of(list.toArray()))
            .sorted()
            .distinct()
            .toArray();
    int[] nodes = renumber(ends, ids);
    long[] edges = new long[nodes.length / 2];
    Arrays.setAll(edges, edge -> Pair.of(nodes[2 * edge], nodes[2 * edge + 1]));
    return new Network(
        name,
        ids.length,
        edges,
        weights.isEmpty() ? null : weights.toArray(),
        groups.values().stream().map(members -> renumber(members, ids)).toList());
  }

  /**
   * Each node's tags, or an empty list for a graph without {@code tags.csv} ({@code node,tags},
   * with spaces between the tags). The ids of such a graph run from 0 without gaps.
   */
  public List<List<String>> tags(Network network) {
    Optional<Path> file = file(network.name(), "tags");
    List<List<String>> tags =
        new ArrayList<>(Collections.nCopies(file.isEmpty() ? 0 : network.nodeCount(), List.of()));
    file.ifPresent(
        path ->
            forEachRow(
                path,
                row ->
                    tags.set(
                        Integer.parseInt(row.get("node")),
                        Stream.of(row.get("tags").split(" ", -1))
                            .filter(tag -> !tag.isEmpty())
                            .toList())));
    return tags;
  }

  /** Each edge of a graph as it was read, with the direction and the type of its row. */
  public List<Relationship> relationships(Network network) {
    List<Relationship> all = new ArrayList<>();
    forEachRow(
        file(network.name(), "edges").orElseThrow(),
        row -> {
          int low = network.source(all.size());
          int high = network.target(all.size());
          boolean rises = Long.parseLong(row.get("source")) < Long.parseLong(row.get("target"));
          all.add(
              new Relationship(
                  rises ? low : high,
                  rises ? high : low,
                  row.isMapped("type") ? row.get("type") : "",
                  network.weight(all.size())));
        });
    return all;
  }

  private Map<String, LongArrayList> readGroups(String name) {
    Map<String, LongArrayList> groups = new LinkedHashMap<>();
    Consumer<CSVRecord> add =
        row ->
            groups
                .computeIfAbsent(row.get("community"), community -> new LongArrayList())
                .add(Long.parseLong(row.get("node")));
    file(name, "truth").ifPresent(file -> forEachRow(file, add));
    return groups;
  }

  private static int[] renumber(LongArrayList list, long[] ids) {
    IntArrayList nodes = new IntArrayList(list.size());
    for (int i = 0; i < list.size(); i++) {
      nodes.add(Arrays.binarySearch(ids, list.get(i)));
    }
    return nodes.toArray();
  }

  private Optional<Path> file(String name, String table) {
    return Stream.of(".csv", ".csv.gz")
        .map(ending -> folder.resolve(name).resolve(table + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Reads a CSV file that has a header, gzipped where its name says so. */
  public static void forEachRow(Path file, Consumer<CSVRecord> action) {
    try (InputStream bytes = Files.newInputStream(file);
        InputStream plain = file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes;
        CSVParser rows =
            FORMAT.parse(
                new BufferedReader(new InputStreamReader(plain, StandardCharsets.UTF_8)))) {
      for (CSVRecord row : rows) {
        try {
          action.accept(row);
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(
              "Row %d of %s: %s".formatted(row.getRecordNumber(), file, e.getMessage()), e);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ".", e);
    }
  }
}
