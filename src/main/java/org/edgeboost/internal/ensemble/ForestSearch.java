package org.edgeboost.internal.ensemble;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * Finds the maximum spanning forest of the co-community weights.
 *
 * <p>A draft over the observed edges gives each signature u a similar signature g, its guide,
 * without cycles. Where u and v agree only in partitions in which u and g agree too, the path u - g
 * - v is at least as heavy as the pair. So u need only look into the few communities that it does
 * not share with g.
 */
public final class ForestSearch {
  private final SignatureIndex index;
  private final LabelSignatures signatures;
  private final Workers workers;
  private final int[] guides;
  private final PartnerCollector partners;
  private final ForestEdges found;

  /** Spans the draft and all that this thread found up to its last flush. */
  private MaxSpanningForest best;

  private ForestSearch(
      SignatureIndex index, MaxSpanningForest draft, int[] guides, Workers workers) {
    this.index = index;
    this.signatures = index.signatures;
    this.workers = workers;
    this.guides = guides;
    this.partners = new PartnerCollector(index, workers);
    this.found = new ForestEdges(2 * signatures.count());
    this.best = draft;
    found.addAll(draft.links);
  }

  /** Searches on all threads. Which links it keeps may vary, but never their components. */
  public static MaxSpanningForest run(SignatureIndex index, Workers workers) {
    int signatureCount = index.signatures.count();
    MaxSpanningForest draft = draft(index, workers);
    int[] guides = draft.directed();
    List<ForestSearch> searches =
        workers.forEach(
            signatureCount,
            () -> new ForestSearch(index, draft, guides, workers),
            ForestSearch::search);
    MaxSpanningForest forest = draft;
    ForestEdges both = new ForestEdges(2 * signatureCount);
    for (ForestSearch search : searches) {
      search.flush();
      both.clear();
      both.addAll(forest.links);
      both.addAll(search.best.links);
      forest = new MaxSpanningForest(signatureCount, index.signatures.iterations(), both, workers);
    }
    return forest;
  }

  /** The most heap that a search takes, its forest included. Scoring that forest takes less. */
  public static long bytes(long signatureCount, long edgeCount, int threads) {
    long drafting =
        ForestEdges.bytes(edgeCount + signatureCount)
            + MaxSpanningForest.bytes(signatureCount, edgeCount + signatureCount);
    long each =
        PartnerCollector.bytes(signatureCount)
            + ForestEdges.bytes(2 * signatureCount)
            + MaxSpanningForest.bytes(signatureCount, 2 * signatureCount);
    return Math.max(drafting, (threads + 2) * each);
  }

  private static MaxSpanningForest draft(SignatureIndex index, Workers workers) {
    Graph graph = index.graph;
    LabelSignatures signatures = index.signatures;
    ForestEdges links = new ForestEdges(graph.edgeCount() + signatures.count());
    Pulse pulse = new Pulse(workers);
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (signatures.signatureOf(graph.neighbor(entry)) < signatures.signatureOf(node)) {
          links.add(signatures.signatureOf(node), signatures.signatureOf(graph.neighbor(entry)), 0);
        }
      }
    }
    for (int signature = 1; signature < signatures.count(); signature++) {
      links.add(signature, signature - 1, 0);
    }
    workers.forEach(
        links.size(), i -> links.levels[i] = signatures.agreement(links.first[i], links.second[i]));
    return new MaxSpanningForest(signatures.count(), index.signatures.iterations(), links, workers);
  }

  private void search(int signature) {
    partners.begin(signature);
    int guide = guides[signature];
    for (int iteration = 0; iteration < index.signatures.iterations(); iteration++) {
      if (guide < 0
          || signatures.label(signature, iteration) != signatures.label(guide, iteration)) {
        partners.plan(iteration);
      }
    }
    for (int step = partners.sortPlan() - 1; step >= 0; step--) {
      partners.addCommunity(step, true);
    }
    if (!index.isExact()) {
      partners.addWedges(signatures.firstNode(signature));
    }
    for (int i = 0; i < partners.count(); i++) {
      int other = partners.get(i);
      int level = signatures.agreement(signature, other);
      if (level > 0 && best.rootAt(signature, level) != best.rootAt(other, level)) {
        found.add(signature, other, level);
        if (found.isFull()) {
          flush();
        }
      }
    }
  }

  private void flush() {
    best = new MaxSpanningForest(signatures.count(), index.signatures.iterations(), found, workers);
    found.clear();
    found.addAll(best.links);
  }
}
