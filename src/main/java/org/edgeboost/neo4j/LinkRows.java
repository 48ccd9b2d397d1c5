package org.edgeboost.neo4j;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.LabelPairs;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.neo4j.graphdb.Transaction;

/** Chooses the predictor of {@code links.stream} for the graph, and makes the rows. */
record LinkRows(
    Outcome outcome,
    Configuration given,
    GraphSource source,
    Transaction transaction,
    RunningCall running) {
  Stream<StreamMode.Link> stream() {
    MissingLinks.Found found = outcome.result().links(query(outcome.graph()));
    if (!found.capped().isEmpty()) {
      running.note(
          "follows only some neighbours of hubs for %d nodes, whose rows say `capped: true`"
              .formatted(found.capped().cardinality()));
    }
    ScoredPairs links = found.pairs();
    return IntStream.range(0, links.size())
        .peek(row -> running.checkCancelled())
        .mapToObj(
            i ->
                new StreamMode.Link(
                    source.find(transaction, links.first(i)),
                    source.find(transaction, links.second(i)),
                    links.value(i),
                    outcome.result().linkWeight(links.first(i), links.second(i)),
                    source.nodeIds()[links.first(i)],
                    source.nodeIds()[links.second(i)],
                    found.capped().get(links.first(i))));
  }

  /** On a two-sided graph a common neighbour predicts only links that the graph never has. */
  private LinkQuery query(Graph graph) {
    int topK = given.topK(graph.nodeCount());
    LinkPredictor paths = LinkPredictors.localPath();
    Optional<LabelPairs> sides =
        given.find(Keys.LINK_PREDICTOR).orElse(paths).equals(paths)
            ? LabelPairs.of(graph, source, running)
            : Optional.empty();
    if (sides.isEmpty()) {
      return new LinkQuery(given.settings().linkPredictor(), topK);
    }
    running.note("predicts by 'localPath', since every relationship joins two different labels");
    return new LinkQuery(paths, topK, sides.get()::areJoined);
  }
}
