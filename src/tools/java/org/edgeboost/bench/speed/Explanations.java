package org.edgeboost.bench.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.edgeboost.graph.Partition;

/** How the time for explaining one node, and all, grows with the graph. */
record Explanations(Bench bench, Inputs inputs, Report report) {
  private static final int ROUNDS = 7;
  private static final int CALLS = 500;

  /** A call for each node, in one statement, so that Bolt's round trip hides no difference. */
  private static final String ONE_BY_ONE =
      """
      UNWIND $sources AS source
      CALL edgeboost.explain.stream($graph, {sourceNodes: source, communityProperty: 'group', logProgress: false})
      YIELD margin RETURN count(margin)""";

  private static final String WHOLE =
      "CALL edgeboost.explain.stream($graph, {communityProperty: 'group'}) YIELD margin RETURN count(margin)";

  private record Stored(Input input, String label, List<Object> sources) {}

  private List<Input> sizes() {
    return List.of(inputs.generated(12_800), inputs.generated(128_000));
  }

  void run() {
    List<Stored> graphs = sizes().stream().map(this::store).toList();
    report.table(
        "Explaining",
        "milliseconds for",
        graphs.get(0).input.name(),
        graphs.get(1).input.name(),
        "ratio");
    compare("one node", graphs, ONE_BY_ONE, false);
    graphs.forEach(this::addHub);
    compare("one node beside a hub of all nodes", graphs, ONE_BY_ONE, true);
    compare("all nodes", graphs, WHOLE, false);
  }

  private Stored store(Input input) {
    String label = bench.store(input);
    Partition truth = input.truth().orElseThrow();
    int[] groups = new int[truth.nodeCount()];
    Arrays.setAll(groups, truth::community);
    List<Object> sources =
        bench
            .query(
                """
                MATCH (n:$($label)) SET n.group = $groups[n.id]
                WITH n WHERE n.id % $step = 0 RETURN collect(id(n))""",
                Map.of(
                    "label", label, "groups", groups, "step", Math.max(1, groups.length / CALLS)))
            .get(0)
            .get(0)
            .asList();
    return new Stored(input, label, sources);
  }

  private void addHub(Stored graph) {
    bench.query(
        "CREATE (hub:Hub) WITH hub MATCH (n:$($label)) CREATE (n)-[:NEAR]->(hub)",
        Map.of("label", graph.label));
  }

  /** The two graphs take turns, after a round that is not counted. Each has its median. */
  private void compare(String what, List<Stored> graphs, String statement, boolean withHub) {
    double[][] millis = new double[graphs.size()][bench.rounds().orElse(ROUNDS)];
    for (int round = -1; round < millis[0].length; round++) {
      for (int size = 0; size < graphs.size(); size++) {
        Stored graph = graphs.get(size);
        Object keys =
            withHub ? Map.of("nodeLabels", List.of(graph.label, "Hub")) : Bench.direct(graph.label);
        Timed timed = bench.asItIs(statement, Map.of("graph", keys, "sources", graph.sources));
        int calls = statement.equals(WHOLE) ? 1 : graph.sources.size();
        millis[size][Math.max(0, round)] = 1e3 * timed.seconds() / calls;
      }
    }
    double[] medians =
        Arrays.stream(millis)
            .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[times.length / 2])
            .toArray();
    report.row(what, medians[0], medians[1], medians[1] / medians[0]);
  }
}
