package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** Collects the partners of one signature after another, each once. Belongs to one thread. */
final class PartnerCollector {
  /** A bounded search follows this many wedges from a signature. */
  private static final int WEDGES = 32;

  /** It looks into this many of the signature's communities. */
  private static final int COMMUNITIES = 8;

  /** And in each at this many signatures on either side, which are near in the graph too. */
  private static final int WINDOW = 6;

  private final SignatureIndex index;
  private final Graph graph;
  private final LabelSignatures signatures;
  private final Pulse pulse;
  private final int[] seenAt;
  private final int[] found;

  /** The communities to look into: the length of each one's list, above its iteration. */
  private final long[] plan;

  private int visit;
  private int signature;
  private int count;
  private int planned;

  PartnerCollector(SignatureIndex index, Monitor monitor) {
    this.index = index;
    this.graph = index.graph;
    this.signatures = index.signatures;
    this.pulse = new Pulse(monitor);
    this.seenAt = new int[signatures.count()];
    this.found = new int[signatures.count() + 1];
    this.plan = new long[index.signatures.iterations()];
  }

  static long bytes(long signatureCount) {
    return 2L * Integer.BYTES * signatureCount;
  }

  /** Forgets the last signature's partners. A signature is not its own partner. */
  void begin(int signature) {
    this.signature = signature;
    count = 0;
    planned = 0;
    seenAt[signature] = ++visit;
  }

  int count() {
    return count;
  }

  /** The partner at an index below {@link #count}, in the order of finding. */
  int get(int position) {
    return found[position];
  }

  /**
   * Always notes the signature, and moves on only where it is new: a branch could not be predicted.
   */
  private void add(int other) {
    found[count] = other;
    int oneIfNew = (seenAt[other] - visit) >>> (Integer.SIZE - 1);
    count += oneIfNew;
    seenAt[other] = visit;
  }

  /** Adds the signatures that an edge leads to from a node. */
  void addNeighbors(int node) {
    pulse.beat(graph.degree(node));
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      add(signatures.signatureOf(graph.neighbor(entry)));
    }
  }

  /** Adds the signatures at the ends of a bounded number of wedges from a node. */
  void addWedges(int node) {
    int centers = Math.min(WEDGES, graph.degree(node));
    for (int i = 0; i < centers; i++) {
      int center = graph.neighbor(graph.start(node) + i);
      int taken = Math.min(WEDGES / centers, graph.degree(center));
      // Each node takes its own stretch of a hub's row.
      int from = graph.start(center) + node % (graph.degree(center) - taken + 1);
      for (int entry = from; entry < from + taken; entry++) {
        add(signatures.signatureOf(graph.neighbor(entry)));
      }
    }
  }

  /** Plans to look into the signature's community in one partition. */
  void plan(int iteration) {
    long length = index.lists(iteration).size(signatures.label(signature, iteration));
    plan[planned++] = length << 32 | iteration;
  }

  /** Puts the shortest lists first, and returns how many of them the search may look into. */
  int sortPlan() {
    Arrays.sort(plan, 0, planned);
    return index.isExact() ? planned : Math.min(planned, COMMUNITIES);
  }

  /**
   * Adds the signatures of the community at one step of the plan: all, or those below this
   * signature.
   */
  void addCommunity(int step, boolean lowerOnly) {
    int iteration = (int) plan[step];
    Groups lists = index.lists(iteration);
    int label = signatures.label(signature, iteration);
    int from = lists.start(label);
    int to = lists.end(label);
    if (!index.isExact()) {
      int own = lists.seek(label, signature);
      from = Math.max(from, own - WINDOW);
      to = lowerOnly ? own : Math.min(to, own + 1 + WINDOW);
    }
    int highest = lowerOnly ? signature : Integer.MAX_VALUE;
    pulse.beat(to - from);
    for (int i = from; i < to && lists.item(i) < highest; i++) {
      add(lists.item(i));
    }
  }
}
