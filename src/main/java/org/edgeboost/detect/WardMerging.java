package org.edgeboost.detect;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.cursors.IntCursor;
import com.carrotsearch.hppc.cursors.IntDoubleCursor;
import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.multilevel.Level;

/**
 * Walktrap's dendrogram: merges the cheapest pair of adjacent communities until none is left. Ties
 * go to the lower number, so the order of the hash tables changes nothing.
 */
final class WardMerging {
  private static final int NONE = -1;

  private final WalkDistances distances;
  private final double[] volume;
  private final double totalVolume;

  /** For each community, the weight to each adjacent one. */
  private final IntDoubleHashMap[] links;

  /** For each community, the adjacent one that is cheapest to merge with, and that cost. */
  private final int[] nearest;

  private final float[] nearestCost;

  WardMerging(Graph graph, WalkDistances distances) {
    Level level = Level.of(graph);
    this.distances = distances;
    this.volume = level.volume;
    this.totalVolume = level.totalVolume;
    this.links = new IntDoubleHashMap[volume.length];
    this.nearest = new int[volume.length];
    this.nearestCost = new float[volume.length];
    for (int node = 0; node < volume.length; node++) {
      links[node] = new IntDoubleHashMap(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        links[node].put(graph.neighbor(entry), graph.weight(entry));
      }
      findNearest(node);
    }
  }

  /** The stage of highest modularity, and the latest among equals. */
  Partition run(Monitor monitor) {
    int[] keptAt = new int[volume.length];
    int[] goneAt = new int[volume.length];
    int merges = 0;
    int bestMerges = 0;
    double gain = 0;
    double bestGain = 0;
    Pulse pulse = new Pulse(monitor);
    for (int kept = cheapest(); kept != NONE; kept = cheapest()) {
      pulse.beat(volume.length);
      int gone = nearest[kept];
      gain += links[kept].get(gone) - volume[kept] * (volume[gone] / totalVolume);
      keptAt[merges] = kept;
      goneAt[merges++] = gone;
      if (gain >= bestGain) {
        bestGain = gain;
        bestMerges = merges;
      }
      merge(kept, gone);
    }
    int[] labels = new int[volume.length];
    Arrays.setAll(labels, node -> node);
    for (int merge = bestMerges - 1; merge >= 0; merge--) {
      labels[goneAt[merge]] = labels[keptAt[merge]];
    }
    return Partition.of(labels);
  }

  private int cheapest() {
    int best = NONE;
    for (int community = 0; community < nearest.length; community++) {
      if (nearest[community] != NONE
          && (best == NONE || nearestCost[community] < nearestCost[best])) {
        best = community;
      }
    }
    return best;
  }

  private void merge(int kept, int gone) {
    distances.merge(kept, gone);
    volume[kept] += volume[gone];
    links[kept].remove(gone);
    links[gone].remove(kept);
    for (IntDoubleCursor link : links[gone]) {
      links[kept].addTo(link.key, link.value);
      links[link.key].addTo(kept, links[link.key].remove(gone));
    }
    links[gone].release();
    nearest[gone] = NONE;
    findNearest(kept);
    for (IntCursor neighbor : links[kept].keys()) {
      if (nearest[neighbor.value] == kept || nearest[neighbor.value] == gone) {
        findNearest(neighbor.value);
      } else {
        consider(neighbor.value, kept);
      }
    }
  }

  private void findNearest(int community) {
    nearest[community] = NONE;
    for (IntCursor neighbor : links[community].keys()) {
      consider(community, neighbor.value);
    }
  }

  private void consider(int community, int neighbor) {
    float cost = distances.cost(community, neighbor);
    // Unlike <, this order is total even where extreme weights have made a cost NaN.
    int order = Float.compare(cost, nearestCost[community]);
    if (nearest[community] == NONE || order < 0 || (order == 0 && neighbor < nearest[community])) {
      nearest[community] = neighbor;
      nearestCost[community] = cost;
    }
  }
}
