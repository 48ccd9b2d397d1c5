package org.edgeboost.internal.median;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;

/**
 * Splits each community that is nothing but cliques of three or more nodes, each of which keeps
 * most of its volume inside. Anyone would draw those apart, but modularity would rather pair the
 * triangles of a long chain than pay for the bridges.
 */
final class BridgedCliques {
  private static final int NONE = -1;

  private final Graph graph;
  private final Partition communities;
  private final Pulse pulse;

  /** For each node, the first node of its clique. */
  private final int[] cliqueOf;

  private final IntArrayList members = new IntArrayList();

  private BridgedCliques(Graph graph, Partition communities, Monitor monitor) {
    this.graph = graph;
    this.communities = communities;
    this.pulse = new Pulse(monitor);
    this.cliqueOf = new int[graph.nodeCount()];
    Arrays.fill(cliqueOf, NONE);
  }

  /** The rows must be ascending. Most communities are ruled out by their first node. */
  static Partition split(Graph graph, Partition communities, Monitor monitor) {
    return new BridgedCliques(graph, communities, monitor).split();
  }

  private Partition split() {
    int nodeCount = graph.nodeCount();
    int[] degrees = new int[nodeCount];
    Arrays.setAll(degrees, graph::degree);
    // A clique shows best from the member that has the fewest bridges.
    Groups byDegree = Groups.of(degrees, nodeCount);
    boolean[] stays = new boolean[communities.communityCount()];
    for (int i = 0; i < nodeCount; i++) {
      int node = byDegree.item(i);
      if (!stays[communities.community(node)] && cliqueOf[node] == NONE) {
        gather(node);
        stays[communities.community(node)] = !isClique(node);
      }
    }
    int[] labels = communities.toArray();
    Arrays.setAll(labels, node -> stays[labels[node]] ? labels[node] : ~cliqueOf[node]);
    return Partition.of(labels);
  }

  /** Takes a node, and the free nodes of its community that are in a triangle with it. */
  private void gather(int node) {
    members.clear();
    members.add(node);
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      int neighbor = graph.neighbor(entry);
      if (isFree(neighbor, node) && closesTriangle(node, neighbor)) {
        members.add(neighbor);
      }
    }
    for (int i = 0; i < members.size(); i++) {
      cliqueOf[members.get(i)] = node;
    }
  }

  private boolean isFree(int other, int node) {
    return cliqueOf[other] == NONE && communities.community(other) == communities.community(node);
  }

  private boolean closesTriangle(int node, int neighbor) {
    pulse.beat(graph.degree(node));
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      if (isFree(graph.neighbor(entry), node) && graph.adjacent(graph.neighbor(entry), neighbor)) {
        return true;
      }
    }
    return false;
  }

  private boolean isClique(int first) {
    long innerEntries = 0;
    double surplus = 0;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      pulse.beat(graph.degree(member));
      for (int entry = graph.start(member); entry < graph.end(member); entry++) {
        boolean inside = cliqueOf[graph.neighbor(entry)] == first;
        innerEntries += inside ? 1 : 0;
        surplus += inside ? graph.weight(entry) : -graph.weight(entry);
      }
    }
    return innerEntries == members.size() * (members.size() - 1L) && surplus > 0;
  }
}
