package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** Collects the partners of one row after another, each once. Belongs to one thread. */
final class Partners {
  /** A bounded search follows this many wedges from a row. */
  private static final int WEDGES = 32;

  /** It looks into this many of the row's communities. */
  private static final int COMMUNITIES = 8;

  /** And in each at this many rows on either side, which are near in the graph too. */
  private static final int WINDOW = 6;

  private final PartnerIndex index;
  private final Graph graph;
  private final Rows rows;
  private final Pulse pulse;
  private final int[] seenAt;
  private final int[] found;

  /** The communities to look into: the length of each one's list, above its iteration. */
  private final long[] plan;

  private int visit;
  private int row;
  private int count;
  private int planned;

  Partners(PartnerIndex index, Monitor monitor) {
    this.index = index;
    this.graph = index.graph;
    this.rows = index.rows;
    this.pulse = new Pulse(monitor);
    this.seenAt = new int[rows.count()];
    this.found = new int[rows.count() + 1];
    this.plan = new long[index.ensemble.iterations()];
  }

  static long bytes(long rowCount) {
    return 8 * rowCount;
  }

  /** Forgets the last row's partners. A row is not its own partner. */
  void begin(int row) {
    this.row = row;
    count = 0;
    planned = 0;
    seenAt[row] = ++visit;
  }

  int count() {
    return count;
  }

  /** The partner at an index below {@link #count}, in the order of finding. */
  int get(int position) {
    return found[position];
  }

  /** Always notes the row, and moves on only where it is new: a branch could not be predicted. */
  private void add(int other) {
    found[count] = other;
    count += (seenAt[other] - visit) >>> 31;
    seenAt[other] = visit;
  }

  /** Adds the rows that an edge leads to from a node. */
  void addNeighbors(int node) {
    pulse.beat(graph.degree(node));
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      add(rows.rowOf(graph.neighbor(entry)));
    }
  }

  /** Adds the rows at the ends of a bounded number of wedges from a node. */
  void addWedges(int node) {
    int centers = Math.min(WEDGES, graph.degree(node));
    for (int i = 0; i < centers; i++) {
      int center = graph.neighbor(graph.start(node) + i);
      int taken = Math.min(WEDGES / centers, graph.degree(center));
      // Each node takes its own stretch of a hub's row.
      int from = graph.start(center) + node % (graph.degree(center) - taken + 1);
      for (int entry = from; entry < from + taken; entry++) {
        add(rows.rowOf(graph.neighbor(entry)));
      }
    }
  }

  /** Plans to look into the row's community in one partition. */
  void plan(int iteration) {
    long length = index.lists(iteration).size(rows.label(row, iteration));
    plan[planned++] = length << 32 | iteration;
  }

  /** Puts the shortest lists first, and returns how many of them the search may look into. */
  int sortPlan() {
    Arrays.sort(plan, 0, planned);
    return index.isExact() ? planned : Math.min(planned, COMMUNITIES);
  }

  /** Adds the rows of the community at one step of the plan: all, or those below this row. */
  void addCommunity(int step, boolean lowerOnly) {
    int iteration = (int) plan[step];
    Groups lists = index.lists(iteration);
    int label = rows.label(row, iteration);
    int from = lists.start(label);
    int to = lists.end(label);
    if (!index.isExact()) {
      int own = lists.seek(label, row);
      from = Math.max(from, own - WINDOW);
      to = lowerOnly ? own : Math.min(to, own + 1 + WINDOW);
    }
    int highest = lowerOnly ? row : Integer.MAX_VALUE;
    pulse.beat(to - from);
    for (int i = from; i < to && lists.item(i) < highest; i++) {
      add(lists.item(i));
    }
  }
}
