package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Infomap;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Louvain;

/** Generated graphs of other sizes, densities and kinds than those of the suites. */
record Unseen(Inputs inputs, Runs runs, Report report) {
  private static final List<Method> METHODS =
      List.of(
          Ours.DEFAULT,
          Peer.LEIDEN,
          Method.threshold(new Louvain()),
          Method.alone(new Louvain()),
          Method.alone(new Leiden()),
          Method.alone(new Infomap()));

  /** Each at mixings of 0.2 and 0.4. */
  private static final List<Lfr> FAMILIES =
      List.of(
          new Lfr(120, 0, 7, 20, 8, 30),
          new Lfr(500, 0, 30, 70, 30, 120),
          new Lfr(3000, 0, 5, 30, 10, 40),
          new Lfr(3000, 0, 20, 100, 20, 200),
          new Lfr(5000, 0, 10, 80, 10, 600),
          new Lfr(8000, 0, 8, 100, 800, 2500),
          new Lfr(10_000, 0, 12, 60, 15, 80));

  private static final List<Clouds> CLOUDS =
      List.of(
          new Clouds(2000, 5, 2, 10, 10, false),
          new Clouds(3000, 8, 8, 1.5, 10, false),
          new Clouds(2000, 40, 16, 1.2, 8, true),
          new Clouds(1500, 3, 50, 0.4, 15, true));

  private static final List<Catalogue> CATALOGUES =
      List.of(
          new Catalogue(
              3000, 4, 0.2, List.of(new Catalogue.Label(4000, 3), new Catalogue.Label(40, 1))),
          new Catalogue(
              2000, 20, 0.3, List.of(new Catalogue.Label(1500, 4), new Catalogue.Label(400, 1))),
          new Catalogue(600, 5, 0.5, List.of(new Catalogue.Label(1000, 20))));

  /** Where the centres of clouds fall matters much, so one graph would say little. */
  private static final int GRAPHS_OF_A_KIND = 3;

  private static final long FIRST_SEED = 1000;

  void run() {
    table("AMI on LFR graphs of other shapes", "nodes; mean degree; community sizes", planted());
    Map<String, List<Case>> kinds = new LinkedHashMap<>();
    CLOUDS.forEach(clouds -> kinds.put(clouds.name(), cases(clouds::generate)));
    CATALOGUES.forEach(catalogue -> kinds.put(catalogue.name(), cases(catalogue::generate)));
    table("AMI on generated graphs of nearest neighbours, and of several labels", "graph", kinds);
  }

  private Map<String, List<Case>> planted() {
    Map<String, List<Case>> rows = new LinkedHashMap<>();
    long seed = FIRST_SEED;
    for (Lfr family : FAMILIES) {
      List<Case> cases = new ArrayList<>();
      // Small graphs vary more, and cost less.
      int copies = inputs.copies() * Math.max(1, 1000 / family.nodeCount());
      for (double mixing : List.of(0.2, 0.4)) {
        for (int copy = 0; copy < copies; copy++) {
          Network network = family.withMixing(mixing).generate(seed++);
          cases.add(new Case(network, 0));
          cases.add(new Case(network.withMissing(0.4), 0.4));
        }
      }
      rows.put(
          String.format(
              Locale.ROOT,
              "%,d; %.0f; %,d to %,d",
              family.nodeCount(),
              family.meanDegree(),
              family.minSize(),
              family.maxSize()),
          cases);
    }
    return rows;
  }

  private List<Case> cases(LongFunction<Network> generator) {
    return IntStream.range(0, GRAPHS_OF_A_KIND * inputs.copies())
        .mapToObj(copy -> new Case(generator.apply(FIRST_SEED + copy), 0))
        .toList();
  }

  private void table(String title, String heading, Map<String, List<Case>> rows) {
    List<Long> seed = inputs.seeds().subList(0, 1);
    runs.make(METHODS, rows.values().stream().flatMap(List::stream).toList(), seed);
    report.table(title, heading, METHODS.stream().map(Method::name).toList());
    rows.forEach(
        (name, cases) ->
            report.row(name, METHODS.stream().map(m -> runs.ami(m, cases, seed)).toList()));
  }
}
