package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.detect.ScaleSearch;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * Lets the observed edges choose the scale: between the threshold consensus, and modularity at many
 * resolutions on the edges as the ensemble weighs them. Each connected component chooses for
 * itself, since it tells nothing about the scale of another.
 */
public final class AutoConsensus {
  /** An edge that no partition keeps inside a community is still an observed edge. */
  private static final double WEIGHT_FLOOR = 0.3;

  /** No split of fewer nodes beats chance. */
  private static final int LEAST_NODES = 4;

  /** A component of more edges gets all threads, and a smaller one gets one. */
  private static final int LARGE_EDGES = 4096;

  private final Graph observed;
  private final double[] coCommunityWeights;
  private final Partition byThreshold;
  private final long seed;
  private final Workers workers;
  private final Groups components;

  /** Each node's number within its component. */
  private final int[] local;

  private final int[] edgeCounts;

  private AutoConsensus(
      Graph observed, Ensemble ensemble, Partition byThreshold, long seed, Workers workers) {
    this.observed = observed;
    this.coCommunityWeights = ensemble.edgeWeights(observed, workers);
    this.byThreshold = byThreshold;
    this.seed = seed;
    this.workers = workers;
    this.components = Partition.components(observed, workers).members();
    this.local = new int[observed.nodeCount()];
    this.edgeCounts = new int[components.count()];
    for (int component = 0; component < components.count(); component++) {
      for (int i = 0; i < components.size(component); i++) {
        local[node(component, i)] = i;
        edgeCounts[component] += observed.degree(node(component, i));
      }
      edgeCounts[component] /= 2;
    }
  }

  /** The most heap that choosing takes. */
  public static long bytes(long nodeCount, long edgeCount, int threads) {
    long copy = Graph.bytes(nodeCount, edgeCount, true) + 16 * edgeCount + 12 * nodeCount;
    return 16 * edgeCount
        + 24 * nodeCount
        + copy
        + ScaleSearch.bytes(nodeCount, edgeCount, threads);
  }

  /** The communities of the highest merit. The result does not depend on the number of threads. */
  public static Partition choose(
      Graph observed, Ensemble ensemble, Partition byThreshold, long seed, Workers workers) {
    long bytes = bytes(observed.nodeCount(), observed.edgeCount(), workers.threads());
    workers.allocate(bytes);
    Partition chosen = new AutoConsensus(observed, ensemble, byThreshold, seed, workers).choose();
    workers.release(bytes);
    return chosen;
  }

  private Partition choose() {
    int[] labels = new int[observed.nodeCount()];
    for (int component = 0; component < components.count(); component++) {
      if (edgeCounts[component] > LARGE_EDGES) {
        label(component, labels, workers::forEach);
      }
    }
    workers.forEach(
        components.count(),
        component -> {
          if (edgeCounts[component] <= LARGE_EDGES) {
            label(component, labels, ScaleSearch.Runner.IN_TURN);
          }
        });
    return Partition.of(labels);
  }

  private void label(int component, int[] labels, ScaleSearch.Runner runner) {
    int size = components.size(component);
    int[] found = size < LEAST_NODES ? new int[size] : search(component, runner).toArray();
    for (int i = 0; i < size; i++) {
      labels[node(component, i)] = components.start(component) + found[i];
    }
  }

  /** Searches a copy of the component, whose rows stay ascending. */
  private Partition search(int component, ScaleSearch.Runner runner) {
    int size = components.size(component);
    int[] offsets = new int[size + 1];
    int[] neighbors = new int[2 * edgeCounts[component]];
    double[] weights = observed.isWeighted() ? new double[neighbors.length] : null;
    double[] reweighted = new double[neighbors.length];
    Pulse pulse = new Pulse(workers);
    int at = 0;
    for (int i = 0; i < size; i++) {
      int node = node(component, i);
      pulse.beat(observed.degree(node));
      for (int entry = observed.start(node); entry < observed.end(node); entry++, at++) {
        neighbors[at] = local[observed.neighbor(entry)];
        reweighted[at] = (coCommunityWeights[entry] + WEIGHT_FLOOR) * observed.weight(entry);
        if (weights != null) {
          weights[at] = observed.weight(entry);
        }
      }
      offsets[i + 1] = at;
    }
    Graph graph = Graph.ofRows(offsets, neighbors, weights);
    Partition cliques = BridgedCliques.split(graph, Partition.of(new int[size]), workers);
    if (cliques.communityCount() > 1) {
      return cliques;
    }
    int[] rival = new int[size];
    Arrays.setAll(rival, i -> byThreshold.community(node(component, i)));
    ScaleSearch search = new ScaleSearch(graph, reweighted, seed, workers);
    return BridgedCliques.split(graph, search.best(Partition.of(rival), runner), workers);
  }

  private int node(int component, int index) {
    return components.item(components.start(component) + index);
  }
}
