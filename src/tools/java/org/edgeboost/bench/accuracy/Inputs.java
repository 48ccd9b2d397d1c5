package org.edgeboost.bench.accuracy;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;

/**
 * The graphs to score. LFR graphs that the folder lacks are generated; real ones are left out.
 *
 * @param seedCount the runs of each method on each case of a suite
 * @param copies the LFR graphs for each mixing, in the paper's experiments
 */
record Inputs(Optional<Datasets> datasets, int seedCount, int copies) {
  static final List<Double> MIXINGS = List.of(0.1, 0.2, 0.3, 0.4, 0.5);
  static final List<Double> MISSING = List.of(0.0, 0.2, 0.4, 0.6);

  /** A suite's score is the mean over its graphs and its shares of missing edges. */
  record Suite(String name, List<Network> networks, List<Double> missing) {}

  List<Long> seeds() {
    return LongStream.rangeClosed(1, seedCount).boxed().toList();
  }

  List<Suite> suites() {
    List<Network> planted = folder("lfr");
    return List.of(
        new Suite(
            "lfr",
            planted.isEmpty() ? MIXINGS.stream().flatMap(mu -> lfr(mu).stream()).toList() : planted,
            MISSING),
        new Suite("real", folder("real"), MISSING.subList(0, 3)),
        new Suite("ego", folder("ego"), MISSING.subList(0, 1)));
  }

  List<Network> folder(String suite) {
    return datasets
        .filter(sets -> Files.isDirectory(sets.folder().resolve(suite)))
        .map(sets -> sets.suite(suite))
        .orElse(List.of());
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
