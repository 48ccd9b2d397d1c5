package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * The summed co-community weight from a node to each community, from the contingency tables of the
 * communities against the ensemble.
 *
 * <p>Where the partner search is bounded and the tables are costly too, a node is only weighed
 * against the communities of its likely partners. Those sums are still exact.
 */
public final class Affinities implements AutoCloseable {
  /** The cells that a bounded search may read for each label of the ensemble. */
  private static final int CELLS_PER_LABEL = 16;

  /** A cell is a community and a count. */
  private static final long CELL_BYTES = 2 * Integer.BYTES;

  /** For each node: a thread's sums, its partners, and its scratch for the tables. */
  private static final long THREAD_BYTES_EACH = 6 * Integer.BYTES;

  private final SignatureIndex index;
  private final LabelSignatures signatures;
  private final Partition communities;
  private final Groups members;
  private final int leastSize;
  private final Workers workers;
  private final Contingency[] tables;
  private final boolean complete;
  private final long bytes;

  /** Serves the nodes that are {@code asked}, against communities of at least that size. */
  public Affinities(
      SignatureIndex index,
      Partition communities,
      int leastSize,
      IntPredicate asked,
      Workers workers) {
    this.index = index;
    this.signatures = index.signatures;
    this.communities = communities;
    this.members = communities.members();
    this.leastSize = leastSize;
    this.workers = workers;
    int iterations = signatures.iterations();
    long offsetBytes = (long) Integer.BYTES * iterations * signatures.mostLabels();
    long fixedBytes = offsetBytes + workers.threads() * THREAD_BYTES_EACH * signatures.nodeCount();
    workers.allocate(fixedBytes);
    int[][] offsets = new int[iterations][];
    long[] steps = new long[iterations];
    workers.forEach(
        iterations,
        i -> {
          offsets[i] = Contingency.offsets(signatures.partition(i), members, leastSize);
          steps[i] = index.isExact() ? 0 : steps(signatures.partition(i), offsets[i], asked);
        });
    long cells = Arrays.stream(offsets).mapToLong(table -> table[table.length - 1]).sum();
    long allSteps = Arrays.stream(steps).sum();
    this.complete = allSteps <= (long) CELLS_PER_LABEL * iterations * signatures.nodeCount();
    workers.allocate(CELL_BYTES * cells);
    this.bytes = fixedBytes + CELL_BYTES * cells;
    this.tables = new Contingency[iterations];
    workers.forEach(
        iterations,
        i -> tables[i] = new Contingency(signatures.partition(i), members, leastSize, offsets[i]));
  }

  private static long steps(Partition partition, int[] offsets, IntPredicate asked) {
    long steps = 0;
    for (int node = 0; node < partition.nodeCount(); node++) {
      int label = partition.community(node);
      steps += asked.test(node) ? offsets[label + 1] - offsets[label] : 0;
    }
    return steps;
  }

  /** A reader for one thread. */
  public Sums newSums() {
    return new Sums();
  }

  @Override
  public void close() {
    workers.release(bytes);
  }

  /** The sums of one node after another. */
  public final class Sums {
    private final int[] sums = new int[communities.communityCount()];
    private final int[] touched = new int[sums.length + 1];
    private final PartnerCollector partners = new PartnerCollector(index, workers);
    private final Pulse pulse = new Pulse(workers);
    private int count;

    /** Weighs a node, and returns the number of communities to which its weight is above 0. */
    public int weigh(int node) {
      for (int i = 0; i < count; i++) {
        sums[touched[i]] = 0;
      }
      count = 0;
      if (complete) {
        weighAll(node);
      } else {
        weighLikely(node);
      }
      return count;
    }

    private void weighAll(int node) {
      for (int iteration = 0; iteration < tables.length; iteration++) {
        Contingency table = tables[iteration];
        int label = signatures.partition(iteration).community(node);
        pulse.beat(table.end(label) - table.start(label));
        for (int cell = table.start(label); cell < table.end(label); cell++) {
          int community = table.group(cell);
          if (sums[community] == 0) {
            touched[count++] = community;
          }
          sums[community] += table.count(cell);
        }
      }
    }

    private void weighLikely(int node) {
      weighOne(node, communities.community(node));
      partners.begin(signatures.signatureOf(node));
      partners.addNeighbors(node);
      partners.addWedges(node);
      for (int i = 0; i < partners.count(); i++) {
        weighOne(node, communities.community(signatures.firstNode(partners.get(i))));
      }
    }

    private void weighOne(int node, int community) {
      if (sums[community] > 0 || communities.size(community) < leastSize) {
        return;
      }
      pulse.beat(tables.length);
      int sum = 0;
      if (communities.size(community) < tables.length) {
        for (int i = members.start(community); i < members.end(community); i++) {
          sum += signatures.agreementOfNodes(node, members.item(i));
        }
      } else {
        for (int i = 0; i < tables.length; i++) {
          sum += tables[i].count(signatures.partition(i).community(node), community);
        }
      }
      if (sum > 0) {
        sums[community] = sum;
        touched[count++] = community;
      }
    }

    /** The community at an index below the number that {@link #weigh} returned. */
    public int community(int position) {
      return touched[position];
    }

    /** T times the summed w to a community's members, the node itself among them. */
    public long sum(int community) {
      return sums[community];
    }
  }
}
