package org.edgeboost.predict;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.runtime.Branchless;
import org.edgeboost.internal.runtime.PluginGuard;

/** Finds and scores the candidates of one node after another. Belongs to one thread. */
@Internal
public final class CandidateScan implements LinkScan {
  /** The sum of the node and of its neighbours, which no wedge changes. */
  private static final double EXCLUDED = Double.NEGATIVE_INFINITY;

  private final Candidates all;
  private final Graph graph;
  private final int hubReach;
  private final Pulse pulse;

  /** The summed weights of the common neighbours of the current node and each other node. */
  private final double[] sums;

  private final int[] found;
  private int node;
  private int count;
  private boolean sumsAreWhole;

  CandidateScan(Candidates all, int hubReach, Monitor monitor) {
    this.hubReach = hubReach;
    this.all = all;
    this.graph = all.graph;
    this.pulse = new Pulse(monitor);
    this.sums = new double[graph.nodeCount()];
    this.found = new int[graph.nodeCount() + 1];
  }

  /** Finds the node's candidates among the higher nodes, and returns their number. */
  int findAbove(int node) {
    return find(node, node + 1, Integer.MAX_VALUE);
  }

  /**
   * Finds the node's candidates, and returns their number.
   *
   * @param reach the most nodes to try through any one neighbour, where that saves work
   */
  public int find(int node, int reach) {
    return find(node, 0, reach);
  }

  @Override
  public int find(int node) {
    return find(node, hubReach);
  }

  private int find(int node, int lowest, int reach) {
    for (int i = 0; i < count; i++) {
      sums[found[i]] = 0;
    }
    this.node = node;
    count = 0;
    sumsAreWhole = true;
    long wedgeSteps = wedgeSteps(reach);
    mark(EXCLUDED);
    int component = all.components.community(node);
    if (all.componentSteps[component] - wedgeSteps < wedgeSteps) {
      tryStrangers(component, lowest);
    } else {
      followWedges(lowest, reach);
    }
    mark(0);
    // Scoring each candidate afresh can cost more than the wedges that were left out.
    return !sumsAreWhole && (long) count * graph.degree(node) >= wedgeSteps(Integer.MAX_VALUE)
        ? find(node, lowest, Integer.MAX_VALUE)
        : count;
  }

  private long wedgeSteps(int reach) {
    long steps = 0;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      steps += Math.min(reach, graph.degree(graph.neighbor(entry)));
    }
    return steps;
  }

  private void mark(double sum) {
    sums[node] = sum;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      sums[graph.neighbor(entry)] = sum;
    }
  }

  private void followWedges(int lowest, int reach) {
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      int center = graph.neighbor(entry);
      int from = graph.start(center);
      int to = graph.end(center);
      if (to - from > reach) {
        from = stretchStart(graph, center, node, reach);
        to = from + reach;
        sumsAreWhole = false;
      }
      pulse.beat(to - from);
      double weight = all.centerWeights[center];
      int at = count;
      for (int far = to - 1; far >= from && graph.neighbor(far) >= lowest; far--) {
        int other = graph.neighbor(far);
        double before = sums[other];
        sums[other] = before + weight;
        found[at] = other;
        at += Branchless.oneIfZero(before);
      }
      count = at;
    }
  }

  /** Each node tries its own stretch of a hub's row, so that none is everyone's candidate. */
  public static int stretchStart(Graph graph, int hub, int node, int reach) {
    if (reach >= graph.degree(hub)) {
      return graph.start(hub);
    }
    int entry = graph.entryOf(hub, node);
    int middle = entry < 0 ? ~entry : entry;
    return Math.max(graph.start(hub), Math.min(middle - reach / 2, graph.end(hub) - reach));
  }

  /** In a near-clique almost every wedge is closed, and the few strangers are quicker to try. */
  private void tryStrangers(int component, int lowest) {
    Groups members = all.componentMembers;
    pulse.beat(members.size(component));
    for (int i = members.start(component); i < members.end(component); i++) {
      int other = members.item(i);
      if (other >= lowest && sums[other] != EXCLUDED) {
        pulse.beat(graph.degree(other));
        for (int entry = graph.start(other); entry < graph.end(other); entry++) {
          int center = graph.neighbor(entry);
          sums[other] += sums[center] == EXCLUDED ? all.centerWeights[center] : 0;
        }
        if (sums[other] > 0) {
          found[count++] = other;
        }
      }
    }
  }

  @Override
  public int other(int index) {
    return found[index];
  }

  @Override
  public double score(int index) {
    int other = found[index];
    if (sumsAreWhole && all.predictor instanceof WedgePredictor own) {
      return own.scoreOfSum(sums[other], graph.degree(node), graph.degree(other));
    }
    // A plugged-in predictor may be slow, so each call is worth a check.
    pulse.beat(1 << 16);
    double score;
    try {
      score = all.predictor.score(graph, Math.min(node, other), Math.max(node, other));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw guard().failed(e);
    }
    if (!(Double.isFinite(score) && score >= 0)) {
      throw guard().fault("gave the score " + score + ", but a score must be finite and 0 or more");
    }
    return score;
  }

  @Override
  public boolean isCapped() {
    return !sumsAreWhole;
  }

  private PluginGuard guard() {
    return new PluginGuard(
        "The link predictor '" + all.predictor.name() + "'",
        ". Mend its plug-in, or set another `linkPredictor`.");
  }
}
