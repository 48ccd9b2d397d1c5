package org.edgeboost.internal.method;

import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.measure.Modularity;

/** Tests the observed edges for structure. Links between similar nodes have some even in noise. */
record StructureTesting(Settings settings) implements Step<Clustering, StructureCheck> {
  @Override
  public Cost cost(Size size) {
    long edgesAlone =
        size.links() == 0 ? 0 : new Preparing(settings).cost(size.withLinks(0)).held();
    return new Cost(
        0,
        edgesAlone
            + StructureCheck.bytes(
                size.nodes(), size.observedEdges(), size.observedWeights(), size.threads()));
  }

  @Override
  public StructureCheck apply(Clustering found, Workers workers) {
    workers.progress("testing for structure", 0);
    Problem edges = found.problem();
    if (!edges.evidence().layers().isEmpty()) {
      Graph observed = edges.evidence().observed();
      edges =
          new Preparing(settings)
              .apply(Problem.of(observed, Constraints.none(observed.nodeCount())), workers);
    }
    Partition communities = found.problem().renumbering().undo(found.communities()).byFallingSize();
    double reached = Modularity.of(edges.graph(), edges.renumbering().apply(communities));
    Graph linked = WeightScaling.withoutIdleWeights(edges.linked());
    return StructureCheck.of(linked, reached, settings.randomSeed(), workers);
  }
}
