package org.edgeboost.bench.accuracy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;

/** The graphs to score. LFR graphs that the folder lacks are generated; real ones are left out. */
final class Inputs {
  static final List<Double> MIXINGS = List.of(0.1, 0.2, 0.3, 0.4, 0.5);
  static final List<Double> MISSING = List.of(0.0, 0.2, 0.4, 0.6);

  private final Optional<Datasets> datasets;
  private final int seedCount;
  private final int copies;

  /** Each is read once, so that sections get the same cases and can share their runs. */
  private final Map<String, Suite> suites = new HashMap<>();

  /**
   * Reads nothing yet.
   *
   * @param seedCount the runs of each method on each case of a suite
   * @param copies the LFR graphs for each mixing, in the paper's experiments
   */
  Inputs(Optional<Datasets> datasets, int seedCount, int copies) {
    this.datasets = datasets;
    this.seedCount = seedCount;
    this.copies = copies;
  }

  boolean hasDatasets() {
    return datasets.isPresent();
  }

  int copies() {
    return copies;
  }

  List<Long> seeds() {
    return LongStream.rangeClosed(1, seedCount).boxed().toList();
  }

  /** The scores of independent implementations, case by case. */
  Optional<Path> peers() {
    return datasets.map(sets -> sets.folder().resolve("peers.csv")).filter(Files::isRegularFile);
  }

  List<Suite> allSuites() {
    return suites(
        "lfr",
        "real",
        "ego",
        "typed",
        "similarity",
        "attributed",
        "fine",
        "broad",
        "directed",
        "multiplex");
  }

  List<Suite> suites(String... names) {
    return Stream.of(names).map(this::suite).toList();
  }

  Suite suite(String name) {
    return suites.computeIfAbsent(name, this::read);
  }

  private Suite read(String name) {
    List<Network> networks = folder(name);
    if (networks.isEmpty() && name.equals("lfr")) {
      networks = MIXINGS.stream().flatMap(mixing -> lfr(mixing).stream()).toList();
    }
    List<Network> unweighted = networks.stream().map(Network::withoutWeights).toList();
    return switch (name) {
      case "lfr" -> Suite.of(name, unweighted, MISSING, false);
      case "real" -> Suite.of(name, unweighted, MISSING.subList(0, 3), false);
      case "ego" -> Suite.of(name, unweighted, List.of(0.0), true);
      default -> Suite.of(name, networks, List.of(0.0), false);
    };
  }

  List<Network> folder(String suite) {
    return datasets
        .filter(sets -> Files.isDirectory(sets.folder().resolve(suite)))
        .map(sets -> sets.suite(suite))
        .orElse(List.of());
  }

  /** Each node's tags, or an empty list for a graph that has none. */
  List<List<String>> tags(Network network) {
    return datasets.map(sets -> sets.tags(network)).orElse(List.of());
  }

  List<Datasets.Relationship> relationships(Network network) {
    return datasets.orElseThrow().relationships(network);
  }

  /** The whole graphs of a suite, but flickr, whose edges say next to nothing of its groups. */
  List<Case> telling(String suite) {
    return suite(suite).casesAt(0).stream()
        .filter(input -> !input.network().name().equals("broad/flickr"))
        .toList();
  }

  Optional<Network> named(String name) {
    return datasets.filter(sets -> sets.has(name)).map(sets -> sets.read(name));
  }

  /** Graphs of 1,000 nodes with the paper's settings. */
  List<Network> lfr(double mixing) {
    return IntStream.rangeClosed(1, copies)
        .mapToObj(
            copy ->
                named("lfr/mu" + mixing + "-" + copy)
                    .orElseGet(() -> Lfr.of(1000, mixing).generate(copy)))
        .toList();
  }
}
