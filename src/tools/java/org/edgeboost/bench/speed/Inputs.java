package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.bench.data.Lfr;

/** The benchmark's graphs: those of the data sets where they are given, and generated ones. */
final class Inputs {
  private static final double MIXING = 0.3;
  private static final long SEED = 1;

  private final Optional<Datasets> datasets;
  private final int shrink;
  private final Optional<String> only;
  private final Map<String, Input> made = new HashMap<>();

  /** With {@code --shrink} above 1, every graph is generated, and is that many times smaller. */
  Inputs(Optional<Datasets> datasets, Options options) {
    this.shrink = options.shrink();
    this.datasets = datasets.filter(given -> shrink == 1);
    this.only = options.graph();
  }

  Input small() {
    return read("large/lfr-16k").orElseGet(() -> generated(16_000));
  }

  Input medium() {
    return read("large/lfr-128k").orElseGet(() -> generated(128_000));
  }

  /** The graphs on which we are compared with GDS. */
  List<Input> compared() {
    if (only.isPresent()) {
      String path = "large/" + only.get();
      return List.of(
          read(path)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "--graph needs " + path + " in -Ddatasets, and no --shrink.")));
    }
    List<Input> graphs = new ArrayList<>(List.of(medium()));
    graphs.addAll(readAll("large/com-dblp"));
    return graphs;
  }

  /** Those of these graphs that the data sets have. */
  List<Input> readAll(String... paths) {
    return List.of(paths).stream().flatMap(path -> read(path).stream()).toList();
  }

  private Optional<Input> read(String path) {
    String name = path.substring(path.indexOf('/') + 1);
    return datasets
        .filter(folder -> folder.has(path))
        .map(folder -> made.computeIfAbsent(name, key -> Input.of(name, folder.read(path))));
  }

  Input generated(int nodeCount) {
    Lfr lfr = Lfr.of(Math.max(100, nodeCount / shrink), MIXING);
    return made.computeIfAbsent(
        "generated-" + lfr.nodeCount(), name -> Input.of(name, lfr.generate(SEED)));
  }

  /** As large as {@link #small}, with 40% of the edges missing, so that the iterations disagree. */
  Input thinned() {
    Lfr lfr = Lfr.of(small().graph().nodeCount(), MIXING);
    return Input.of("thinned-" + lfr.nodeCount(), lfr.generate(SEED).withMissing(0.4));
  }
}
