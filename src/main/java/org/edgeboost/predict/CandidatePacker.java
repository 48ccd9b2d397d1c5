package org.edgeboost.predict;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;

/** Lists candidates on {@link PackedCandidates packs}. Belongs to one thread. */
final class CandidatePacker {
  /** Enough for long runs, and few enough to be sorted in the processor's cache. */
  static final int CAPACITY = 1 << 15;

  /** The heap of a writer, besides its scan. */
  static final long BYTES = 64L * CAPACITY;

  private static final int MOST_NODES = 2048;

  private final CandidateScan scan;
  private final int nodeCount;
  private final int nodeBits;
  private final Predicate<PackedCandidates> fits;
  private final LongIntHashMap runByScore = new LongIntHashMap();
  private final double[] scores = new double[CAPACITY];
  private final int[] codes = new int[CAPACITY];
  private final int[] runs = new int[CAPACITY];
  private int count;

  /** Asks {@code fits} about each new pack, and stops writing at the first that does not. */
  CandidatePacker(Candidates candidates, Predicate<PackedCandidates> fits, Monitor monitor) {
    this.scan = candidates.newScan(monitor);
    this.nodeCount = candidates.graph.nodeCount();
    this.nodeBits = nodeBits(nodeCount);
    this.fits = fits;
  }

  private static int nodeBits(int nodeCount) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, nodeCount - 1));
  }

  /** How many consecutive nodes share their packs. */
  static int span(int nodeCount) {
    return (int) Math.min(MOST_NODES, 1L << (Integer.SIZE - nodeBits(nodeCount)));
  }

  /** The packs of the {@link #span} from a node on. */
  List<PackedCandidates> write(int firstNode) {
    List<PackedCandidates> packs = new ArrayList<>();
    int end = Math.min(nodeCount, firstNode + span(nodeCount));
    for (int node = firstNode; node < end; node++) {
      for (int i = scan.findAbove(node) - 1; i >= 0; i--) {
        codes[count] = (node - firstNode) << nodeBits | scan.other(i);
        scores[count] = scan.score(i);
        if (++count == CAPACITY && !flush(firstNode, packs)) {
          return packs;
        }
      }
    }
    if (count > 0) {
      flush(firstNode, packs);
    }
    return packs;
  }

  /**
   * Gives each candidate its run, moves the runs' scores to the front, and returns their number. In
   * the loop that scores, each look-up would wait for a read of far memory.
   */
  private int findRuns() {
    runByScore.clear();
    int runCount = 0;
    for (int i = 0; i < count; i++) {
      long key = Double.doubleToRawLongBits(scores[i]);
      runs[i] = runByScore.getOrDefault(key, runCount);
      if (runs[i] == runCount) {
        runByScore.put(key, runCount);
        scores[runCount++] = scores[i];
      }
    }
    return runCount;
  }

  private boolean flush(int firstNode, List<PackedCandidates> packs) {
    int runCount = findRuns();
    Groups byRun = Groups.of(Arrays.copyOf(runs, count), runCount);
    int[] starts = new int[runCount + 1];
    for (int run = 0; run < runCount; run++) {
      starts[run + 1] = byRun.end(run);
    }
    int[] sorted = new int[count];
    for (int i = 0; i < count; i++) {
      sorted[i] = codes[byRun.item(i)];
    }
    PackedCandidates pack =
        new PackedCandidates(firstNode, nodeBits, sorted, starts, Arrays.copyOf(scores, runCount));
    packs.add(pack);
    count = 0;
    return fits.test(pack);
  }
}
