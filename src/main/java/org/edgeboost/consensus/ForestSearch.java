package org.edgeboost.consensus;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * Finds the maximum spanning forest of the co-community weights.
 *
 * <p>A draft over the observed edges gives each row u a similar row g, its guide, without cycles.
 * Where u and v agree only in partitions in which u and g agree too, the path u - g - v is at least
 * as heavy as the pair. So u need only look into the few communities that it does not share with g.
 */
final class ForestSearch {
  private final PartnerIndex index;
  private final Rows rows;
  private final Workers workers;
  private final int[] guides;
  private final Partners partners;
  private final Links found;

  /** Spans the draft and all that this thread found up to its last flush. */
  private Forest best;

  private ForestSearch(PartnerIndex index, Forest draft, int[] guides, Workers workers) {
    this.index = index;
    this.rows = index.rows;
    this.workers = workers;
    this.guides = guides;
    this.partners = new Partners(index, workers);
    this.found = new Links(2 * rows.count());
    this.best = draft;
    found.addAll(draft.links);
  }

  /** Searches on all threads. Which links it keeps may vary, but never their components. */
  static Forest run(PartnerIndex index, Workers workers) {
    int rowCount = index.rows.count();
    long bytes = bytes(rowCount, index.graph.edgeCount(), workers.threads());
    workers.allocate(bytes);
    Forest draft = draft(index, workers);
    int[] guides = draft.directed();
    List<ForestSearch> searches =
        workers.forEach(
            rowCount, () -> new ForestSearch(index, draft, guides, workers), ForestSearch::search);
    Forest forest = draft;
    Links both = new Links(2 * rowCount);
    for (ForestSearch search : searches) {
      search.flush();
      both.clear();
      both.addAll(forest.links);
      both.addAll(search.best.links);
      forest = new Forest(rowCount, index.ensemble.iterations(), both, workers);
    }
    workers.release(bytes - Forest.bytes(rowCount, 0));
    return forest;
  }

  /** The most heap that a search takes, its forest included. */
  static long bytes(long rowCount, long edgeCount, int threads) {
    long drafting =
        Links.bytes(edgeCount + rowCount) + Forest.bytes(rowCount, edgeCount + rowCount);
    long each =
        Partners.bytes(rowCount) + Links.bytes(2 * rowCount) + Forest.bytes(rowCount, 2 * rowCount);
    return Math.max(drafting, (threads + 2) * each);
  }

  private static Forest draft(PartnerIndex index, Workers workers) {
    Graph graph = index.graph;
    Rows rows = index.rows;
    Links links = new Links(graph.edgeCount() + rows.count());
    Pulse pulse = new Pulse(workers);
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (rows.rowOf(graph.neighbor(entry)) < rows.rowOf(node)) {
          links.add(rows.rowOf(node), rows.rowOf(graph.neighbor(entry)), 0);
        }
      }
    }
    for (int row = 1; row < rows.count(); row++) {
      links.add(row, row - 1, 0);
    }
    workers.forEach(
        links.size(), i -> links.levels[i] = rows.agreement(links.first[i], links.second[i]));
    return new Forest(rows.count(), index.ensemble.iterations(), links, workers);
  }

  private void search(int row) {
    partners.begin(row);
    int guide = guides[row];
    for (int iteration = 0; iteration < index.ensemble.iterations(); iteration++) {
      if (guide < 0 || rows.label(row, iteration) != rows.label(guide, iteration)) {
        partners.plan(iteration);
      }
    }
    for (int step = partners.sortPlan() - 1; step >= 0; step--) {
      partners.addCommunity(step, true);
    }
    if (!index.isExact()) {
      partners.addWedges(rows.firstNode(row));
    }
    for (int i = 0; i < partners.count(); i++) {
      int other = partners.get(i);
      int level = rows.agreement(row, other);
      if (level > 0 && best.rootAt(row, level) != best.rootAt(other, level)) {
        found.add(row, other, level);
        if (found.isFull()) {
          flush();
        }
      }
    }
  }

  private void flush() {
    best = new Forest(rows.count(), index.ensemble.iterations(), found, workers);
    found.clear();
    found.addAll(best.links);
  }
}
