package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Settings;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.data.Datasets.Relationship;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/** What known groups, judged edges and direction add. Each seed has its own {@link Examples}. */
record WithKnowledge(Inputs inputs, Runs runs, Report report) {
  private static final String TITLE = "With what a user knows";

  /** The first three are scored on the nodes that were not known, and the others on all. */
  private static final List<String> COLUMNS =
      List.of(
          "nothing known, on the other 95%",
          "5% known",
          "gds.labelPropagation, seeded",
          "nothing known",
          "100 edges judged",
          "`directed: true`");

  void run(String... suites) {
    if (Suite.casesOf(inputs.suites(suites)).isEmpty()) {
      report.leftOut(TITLE);
      return;
    }
    report.table(TITLE, "graph", COLUMNS);
    for (String suite : suites) {
      Means means = new Means();
      for (Case input : inputs.telling(suite)) {
        String graph = input.network().name();
        List<Relationship> relationships = inputs.relationships(input.network());
        for (long seed : inputs.seeds()) {
          List<Double> scores = scores(input, relationships, suite.equals("directed"), seed);
          for (int column = 0; column < scores.size(); column++) {
            means.add(scores.get(column), graph, column);
            means.add(scores.get(column), suite, column);
          }
        }
        report.row(graph, cells(means, graph));
      }
      report.row("mean of " + suite, cells(means, suite));
    }
  }

  private static List<Double> cells(Means means, String name) {
    return IntStream.range(0, COLUMNS.size()).mapToObj(column -> means.get(name, column)).toList();
  }

  private List<Double> scores(
      Case input, List<Relationship> relationships, boolean directed, long seed) {
    int nodeCount = input.network().nodeCount();
    Examples examples = new Examples(input.network(), seed);
    Runs.Outcome plain = runs.outcome(Ours.DEFAULT, input, seed);
    Knowledge.Builder groups =
        withTypes(nodeCount, relationships).knownGroups(examples::knownGroup);
    Knowledge.Builder decisions = withTypes(nodeCount, relationships);
    for (Examples.Judgement edge : examples.judged()) {
      if (edge.same()) {
        decisions.mustLink(edge.first(), edge.second());
      } else {
        decisions.cannotLink(edge.first(), edge.second());
      }
    }
    Knowledge.Builder arcs = Knowledge.builder(nodeCount);
    relationships.forEach(row -> arcs.arc(row.source(), row.target()));
    return List.of(
        examples.amiOnUnknown(plain.communities()),
        examples.amiOnUnknown(find(input, groups, seed)),
        examples.amiOnUnknown(runs.bySpreading(input.network(), examples.firstLabels())),
        plain.score().ami(),
        examples.judged().isEmpty() ? Double.NaN : input.score(find(input, decisions, seed)).ami(),
        directed ? input.score(find(input, arcs, seed)).ami() : Double.NaN);
  }

  /** As a procedure does, it tells several types apart, so that their weights can be fitted. */
  private static Knowledge.Builder withTypes(int nodeCount, List<Relationship> relationships) {
    Map<String, GraphBuilder> types = new TreeMap<>();
    for (Relationship row : relationships) {
      types
          .computeIfAbsent(row.type(), type -> new GraphBuilder(nodeCount, true, Monitor.NONE))
          .addEdge(row.source(), row.target(), row.weight());
    }
    Knowledge.Builder knowledge = Knowledge.builder(nodeCount);
    if (types.size() > 1) {
      types.forEach((type, edges) -> knowledge.type(type, edges.build()));
    }
    return knowledge;
  }

  private static Partition find(Case input, Knowledge.Builder knowledge, long seed) {
    NodeFeatures none = NodeFeatures.builder(input.network().nodeCount()).build();
    Settings settings = Settings.builder().randomSeed(seed).build();
    return EdgeBoost.run(input.graph(), none, knowledge.build(), settings, Monitor.NONE)
        .communities();
  }
}
