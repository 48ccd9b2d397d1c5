package org.edgeboost.internal.ensemble;

import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;

/**
 * Finds the signatures that hold the k heaviest partners of a signature's nodes, ties included.
 * Belongs to one thread.
 *
 * <p>Once k partners are known at some level, any as heavy disagrees in at most T - level
 * partitions. It is so found in one of any T - level + 1 of the signature's communities.
 */
public final class HeaviestPartners {
  private final LabelSignatures signatures;
  private final int iterations;
  private final int topK;
  private final int leastLevel;
  private final PartnerCollector partners;
  private final int[] kept;
  private final int[] keptLevels;
  private final int[] nodesAtLevel;
  private int count;
  private int weighed;

  /** No partner below this level can be among the heaviest. */
  private int floor;

  private int nodesFromFloor;

  public HeaviestPartners(SignatureIndex index, int topK, int leastLevel, Monitor monitor) {
    this.signatures = index.signatures;
    this.iterations = index.signatures.iterations();
    this.topK = topK;
    this.leastLevel = leastLevel;
    this.partners = new PartnerCollector(index, monitor);
    this.kept = new int[signatures.count()];
    this.keptLevels = new int[signatures.count()];
    this.nodesAtLevel = new int[iterations + 1];
  }

  /** Searches, and returns the number of signatures, among which is the given one. */
  public int find(int signature) {
    count = 0;
    weighed = 0;
    floor = leastLevel;
    nodesFromFloor = 0;
    keep(signature, iterations, signatures.members().size(signature) - 1);
    if (floor < iterations) {
      search(signature);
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

  private void search(int signature) {
    Groups members = signatures.members();
    partners.begin(signature);
    for (int i = members.start(signature); i < members.end(signature); i++) {
      partners.addNeighbors(members.item(i));
    }
    partners.addWedges(signatures.firstNode(signature));
    weighNewPartners(signature);
    for (int iteration = 0; iteration < iterations; iteration++) {
      partners.plan(iteration);
    }
    int steps = partners.sortPlan();
    for (int step = 0; step < steps && step <= iterations - floor; step++) {
      partners.addCommunity(step, false);
      weighNewPartners(signature);
    }
  }

  private void weighNewPartners(int signature) {
    for (; weighed < partners.count(); weighed++) {
      int other = partners.get(weighed);
      int level = signatures.agreement(signature, other);
      if (level >= floor) {
        keep(other, level, signatures.members().size(other));
      }
    }
  }

  private void keep(int signature, int level, int nodes) {
    kept[count] = signature;
    keptLevels[count++] = level;
    nodesAtLevel[level] += nodes;
    nodesFromFloor += nodes;
    while (nodesFromFloor - nodesAtLevel[floor] >= topK) {
      nodesFromFloor -= nodesAtLevel[floor++];
    }
  }

  public int floor() {
    return floor;
  }

  public int signature(int position) {
    return kept[position];
  }

  public int level(int position) {
    return keptLevels[position];
  }
}
