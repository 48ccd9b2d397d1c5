package org.edgeboost.internal.method;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.MedianPartition;

/**
 * Takes the median partition of the ensemble, within the problem's bounds.
 *
 * @param setModularity whether the runs are of modularity, at a resolution that the user set
 */
record Median(boolean setModularity) implements Step<Clustering, Clustering> {

  @Override
  public Cost cost(Size size) {
    return new Cost(
        0,
        MedianPartition.bytes(size.nodes(), size.edges(), size.iterations(), size.communities()));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    workers.progress("median partition", 0);
    Graph graph = found.problem().tied(workers);
    double[] weights = found.ensemble().edgeWeights(graph, workers);
    Partition bounds = found.problem().constraints().bounds();
    // The median follows only edges of some weight, so none that leaves a bound gets any.
    for (int node = 0; bounds != null && node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        weights[entry] *= bounds.community(node) == bounds.community(graph.neighbor(entry)) ? 1 : 0;
      }
    }
    double gamma = setModularity ? found.runs().resolution().orElse(0) : 0;
    return found.with(
        found.obeying(
            MedianPartition.of(graph, found.ensemble(), weights, gamma, workers), workers));
  }
}
