package org.edgeboost.neo4j;

import java.util.function.Consumer;
import java.util.function.Function;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.Links;
import org.edgeboost.NodeFeatures;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.neo4j.internal.memory.CallEstimate;
import org.edgeboost.neo4j.internal.memory.CallSize;
import org.edgeboost.neo4j.internal.memory.MemoryAccount;
import org.edgeboost.neo4j.internal.memory.WriteBudget;
import org.edgeboost.neo4j.internal.read.FeatureReader;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.LinkNodes;
import org.edgeboost.neo4j.internal.write.DatabaseWriter;
import org.edgeboost.neo4j.internal.write.PairPlan;

/**
 * The calls that only predict links, from a source that is open.
 *
 * @param reader reads the graph, and tells a collector of its types
 */
record LinkMode(
    Host host,
    Configuration given,
    LinkNodes nodes,
    Function<KnowledgeCollector, Graph> reader,
    MemoryAccount memory,
    RunningCall running) {
  private record Predicted(Links links, long readAt) {}

  /** All that storing needs. The graph and the model are garbage once it is made. */
  private record Planned(PairPlan plan, LinkSummary.OfWrite summary) {}

  LinkSummary stats() {
    Predicted found = predict(memory::require);
    return new LinkSummary(found.links, found.readAt, given, running);
  }

  LinkSummary.OfWrite write(WriteBudget budget) {
    budget.requireFreeBatches();
    Planned planned = plan(predict(budget::reserve));
    memory.holdOnly(planned.plan, LinkNodes.bytes(planned.plan.nodeCount()));
    WriteMode.Delivery done =
        new WriteMode(host.database, host.transaction, given, budget, running)
            .deliver(new DatabaseWriter(given, nodes.graph(), planned.plan));
    LinkSummary.OfWrite summary = planned.summary;
    summary.relationshipsWritten = done.written().relationships();
    summary.nodesSkipped = done.written().skipped();
    summary.atomic = done.atomic();
    summary.writeMillis = done.millis();
    return summary;
  }

  private Predicted predict(Consumer<CallEstimate> reservation) {
    GraphSource source = nodes.graph();
    KnowledgeCollector known = new KnowledgeCollector(given, source.nodeIds().length, running);
    Graph graph = reader.apply(known);
    NodeFeatures features = FeatureReader.of(given, source, running);
    if (!given.get(Keys.SUDO)) {
      CallSize size =
          new CallSize(
              features,
              known.size(),
              source.storedNodeCount(),
              0,
              graph.edgeCount(),
              graph.isWeighted(),
              0);
      reservation.accept(new CallEstimate(given, size.ofLinks(given, nodes.sources().size())));
    }
    Knowledge types =
        known.build(
            source::feature, nodes.sources(), node -> Long.toString(source.nodeIds()[node]));
    long readAt = running.elapsedMillis();
    return new Predicted(
        EdgeBoost.links(graph, features, types, nodes.settings(given), given.settings(), running),
        readAt);
  }

  private Planned plan(Predicted found) {
    Links links = found.links;
    LinkSummary.OfWrite summary = new LinkSummary.OfWrite(links, found.readAt, given, running);
    running.allocate(PairPlan.ownBytes(summary.nodeCount, summary.linkCount));
    return new Planned(
        PairPlan.ofLinks(links.pairs(), nodes.sources(), links.run().areas), summary);
  }
}
