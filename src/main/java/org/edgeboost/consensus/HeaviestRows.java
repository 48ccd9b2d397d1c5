package org.edgeboost.consensus;

import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;

/**
 * Finds the rows that hold the k heaviest partners of a row's nodes, ties included. Belongs to one
 * thread.
 *
 * <p>Once k partners are known at some level, any as heavy disagrees in at most T - level
 * partitions. It is so found in one of any T - level + 1 of the row's communities.
 */
final class HeaviestRows {
  private final Rows rows;
  private final int iterations;
  private final int topK;
  private final int leastLevel;
  private final Partners partners;
  private final int[] kept;
  private final int[] keptLevels;
  private final int[] nodesAtLevel;
  private int count;
  private int weighed;

  /** No partner below this level can be among the heaviest. */
  private int floor;

  private int nodesFromFloor;

  HeaviestRows(PartnerIndex index, int topK, int leastLevel, Monitor monitor) {
    this.rows = index.rows;
    this.iterations = index.ensemble.iterations();
    this.topK = topK;
    this.leastLevel = leastLevel;
    this.partners = new Partners(index, monitor);
    this.kept = new int[rows.count()];
    this.keptLevels = new int[rows.count()];
    this.nodesAtLevel = new int[iterations + 1];
  }

  /** Searches, and returns the number of rows, among which is the given one. */
  int find(int row) {
    count = 0;
    weighed = 0;
    floor = leastLevel;
    nodesFromFloor = 0;
    keep(row, iterations, rows.members().size(row) - 1);
    if (floor < iterations) {
      search(row);
    }
    int heavy = 0;
    for (int i = 0; i < count; i++) {
      nodesAtLevel[keptLevels[i]] = 0;
      if (keptLevels[i] >= floor) {
        kept[heavy] = kept[i];
        keptLevels[heavy++] = keptLevels[i];
      }
    }
    return heavy;
  }

  private void search(int row) {
    Groups members = rows.members();
    partners.begin(row);
    for (int i = members.start(row); i < members.end(row); i++) {
      partners.addNeighbors(members.item(i));
    }
    partners.addWedges(rows.firstNode(row));
    weighNewPartners(row);
    for (int iteration = 0; iteration < iterations; iteration++) {
      partners.plan(iteration);
    }
    int steps = partners.sortPlan();
    for (int step = 0; step < steps && step <= iterations - floor; step++) {
      partners.addCommunity(step, false);
      weighNewPartners(row);
    }
  }

  private void weighNewPartners(int row) {
    for (; weighed < partners.count(); weighed++) {
      int other = partners.get(weighed);
      int level = rows.agreement(row, other);
      if (level >= floor) {
        keep(other, level, rows.members().size(other));
      }
    }
  }

  private void keep(int row, int level, int nodes) {
    kept[count] = row;
    keptLevels[count++] = level;
    nodesAtLevel[level] += nodes;
    nodesFromFloor += nodes;
    while (nodesFromFloor - nodesAtLevel[floor] >= topK) {
      nodesFromFloor -= nodesAtLevel[floor++];
    }
  }

  int floor() {
    return floor;
  }

  int row(int position) {
    return kept[position];
  }

  int level(int position) {
    return keptLevels[position];
  }
}
