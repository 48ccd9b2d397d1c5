package org.edgeboost.neo4j;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.Links;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.links.LabelPairs;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Warnings;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.LinkNodes;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.neo4j.graphdb.Transaction;

/** Makes the rows of {@code links.stream}: by the model, or by the predictor that is named. */
record LinkRows(
    Outcome outcome,
    Configuration given,
    LinkNodes nodes,
    Transaction transaction,
    RunningCall running) {
  Stream<StreamMode.Link> stream() {
    return given.has(Keys.LINK_PREDICTOR) ? byPredictor() : byModel();
  }

  private Stream<StreamMode.Link> byModel() {
    Links links = outcome.result().links(nodes.settings(given));
    Warnings.of(links, given).forEach(running::warn);
    // On a two-sided graph no link has a common neighbour.
    LinkPredictor predictor =
        links.run().evidence.ends().labels().isTwoSided()
            ? LinkPredictors.localPath()
            : given.settings().linkPredictor();
    double[] scores = outcome.result().linkScores(links.pairs(), predictor);
    return rows(links.found(), i -> scores[i], links.pairs()::value);
  }

  private Stream<StreamMode.Link> byPredictor() {
    LinkPredictor predictor = given.get(Keys.LINK_PREDICTOR);
    LinkQuery.PairTest offered = nodes::allow;
    if (predictor.equals(LinkPredictors.localPath()) && nodes.targets() == null) {
      running.allocate(LabelPairs.bytes(outcome.graph().nodeCount()));
      LabelPairs labels = new LabelPairs(outcome.graph(), nodes.graph()::labels, running);
      if (labels.isAllAcross()) {
        offered =
            (source, target) -> nodes.allow(source, target) && labels.areJoined(source, target);
      }
    }
    int topK = given.topK(outcome.graph().nodeCount());
    MissingLinks.Found found = outcome.result().links(new LinkQuery(predictor, topK, offered));
    return rows(found, found.pairs()::value, i -> Double.NaN);
  }

  private Stream<StreamMode.Link> rows(
      MissingLinks.Found found, IntToDoubleFunction scores, IntToDoubleFunction probabilities) {
    if (!found.capped().isEmpty()) {
      running.note(
          "follows only some neighbours of hubs for %d nodes, whose rows say `capped: true`"
              .formatted(found.capped().cardinality()));
    }
    ScoredPairs links = found.pairs();
    GraphSource source = nodes.graph();
    return IntStream.range(0, links.size())
        .peek(row -> running.checkCancelled())
        .mapToObj(
            i ->
                new StreamMode.Link(
                    source.find(transaction, links.first(i)),
                    source.find(transaction, links.second(i)),
                    scores.applyAsDouble(i),
                    outcome.result().linkWeight(links.first(i), links.second(i)),
                    source.nodeIds()[links.first(i)],
                    source.nodeIds()[links.second(i)],
                    found.capped().get(links.first(i)),
                    Double.isNaN(probabilities.applyAsDouble(i))
                        ? null
                        : probabilities.applyAsDouble(i)));
  }
}
