package org.edgeboost.detect;

import java.util.Arrays;
import org.edgeboost.graph.Graph;

/**
 * The nodes that wait for the next sweep of {@link LocalMoving}. A node whose choice had a clear
 * lead sleeps until its neighbours' moves could have used it up.
 */
final class ActiveNodes {
  /** A sweep of a dense level that has told each node of so many moves has woken nearly all. */
  private static final int SATURATING_WAKES = 4;

  /** What is left of each node's lead, rounded down; -1 for one that is waiting for a visit. */
  final byte[] lead;

  private final Graph graph;
  private final int[] community;
  private final long mostWakes;

  /** The neighbours that this sweep may still tell of a move. Below 0, it wakes all at its end. */
  private long wakesLeft;

  /** A moving node is not waiting, so there is a spare slot. */
  private int[] nodes;

  private int length;

  /** Starts empty: the nodes that are waiting now belong to the present sweep. */
  ActiveNodes(Graph graph, int[] community, byte[] lead, boolean dense) {
    this.graph = graph;
    this.community = community;
    this.lead = lead;
    this.nodes = new int[lead.length];
    this.mostWakes = dense ? (long) SATURATING_WAKES * lead.length : Long.MAX_VALUE;
    this.wakesLeft = mostWakes;
  }

  int length() {
    return length;
  }

  /** Lists all nodes with a lead of -1. */
  void listWaiting() {
    length = 0;
    for (byte each : lead) {
      length += each >>> 31;
    }
    sort();
  }

  /** Nodes that were woken from afar stand in no order, and each would be a read of far memory. */
  void sort() {
    for (int node = 0, at = 0; at < length; node++) {
      nodes[at] = node;
      at += lead[node] >>> 31;
    }
  }

  /** Hands the list over, and starts a new one in {@code spare}. */
  int[] exchange(int[] spare) {
    int[] full = nodes;
    nodes = spare;
    length = 0;
    return full;
  }

  /**
   * Moves the nodes of a block, of those listed {@code since} a position, into a queue. Gives the
   * end of what it wrote there.
   */
  int takeBlock(int since, int first, int size, int[] queue, int from) {
    int kept = since;
    int to = from;
    for (int i = since; i < length; i++) {
      if (nodes[i] >= first && nodes[i] < first + size) {
        queue[to++] = nodes[i];
      } else {
        nodes[kept++] = nodes[i];
      }
    }
    length = kept;
    return to;
  }

  /** Notes the lead of a node that was just visited. */
  void rest(int node, double ownLead) {
    lead[node] = (byte) Math.min((int) ownLead, Byte.MAX_VALUE);
  }

  /**
   * Takes an edge's weight from the lead of each neighbour outside the node's new community, and
   * twice from those that it left. Lists those that run out, without a branch to mispredict.
   */
  void wakeNeighbors(int node, int left) {
    wakesLeft -= graph.degree(node);
    if (wakesLeft < 0) {
      return;
    }
    int own = community[node];
    int at = length;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      int neighbor = graph.neighbor(entry);
      int theirs = community[neighbor];
      int times = (-(theirs ^ own) >>> 31) + (((theirs ^ left) - 1) >>> 31);
      int weight = graph.isWeighted() ? Math.min((int) graph.weight(entry), Byte.MAX_VALUE) + 1 : 1;
      int before = lead[neighbor];
      int after = before - times * weight;
      lead[neighbor] = (byte) (after | after >> 31);
      nodes[at] = neighbor;
      at += (~before & after) >>> 31;
    }
    length = at;
  }

  /** Must follow each sweep over all blocks, or a move could go untold. */
  void endSweep() {
    if (wakesLeft < 0) {
      Arrays.fill(lead, (byte) -1);
      listWaiting();
    }
    wakesLeft = mostWakes;
  }
}
