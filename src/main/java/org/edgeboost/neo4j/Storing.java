package org.edgeboost.neo4j;

import java.util.Optional;
import java.util.function.Consumer;
import org.edgeboost.neo4j.Writer.Written;
import org.edgeboost.neo4j.gds.Mutation;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.memory.MemoryLimitExceededException;

/** The calls that store their result, in the database or in a projection. */
final class Storing {
  private static final int PROGRESS_MASK = 0x3FF;

  private record Ready(Summary summary, Output output) {}

  private Storing() {}

  /** In a method of its own, so that the graph and the ensemble are garbage once it returns. */
  private static Ready compute(Call call, Consumer<Footprint> reservation) {
    Call.Computed computed = call.compute(reservation);
    Output output =
        new Output(
            computed.result(), computed.communities(), call.topPairs(computed.result()), call.job);
    return new Ready(call.summarize(computed), output);
  }

  static Summary.OfWrite write(Call call) {
    WriteAccess.require(call.host, call.given);
    WritePlan plan = new WritePlan(call);
    Ready ready = compute(call, plan::reserve);
    call.memory.holdOnly(ready.output.heldBytes());
    long start = call.job.elapsedMillis();
    Writer writer = new Writer(call.given, call.input(), ready.output);
    if (!call.given.get(Keys.SUDO)) {
      plan.reserveForWriting(writer, ready.output);
    }
    Written written = write(call, writer, plan.batchSize());
    return new Summary.OfWrite(
        ready.summary, written, plan.batchSize() == 0, call.job.elapsedMillis() - start);
  }

  private static Written write(Call call, Writer writer, int batchSize) {
    Job job = call.job;
    job.progress(Call.WRITING, 0);
    try {
      if (batchSize > 0) {
        call.memory.handOverSpare();
        return new Batches(call.host, writer, batchSize).write(job);
      }
      return writer.write(
          call.host.transaction,
          0,
          Long.MAX_VALUE,
          node -> {
            job.checkCancelled();
            if ((node & PROGRESS_MASK) == 0) {
              job.progress(Call.WRITING, (double) node / writer.nodeCount());
            }
          });
    } catch (MemoryLimitExceededException e) {
      throw Shortage.whileWriting(call.given, batchSize, e);
    } catch (ConstraintViolationException e) {
      throw new IllegalStateException(
          "The result breaks a constraint, so %s. Write it under other names. Neo4j reports: %s"
              .formatted(
                  batchSize > 0 ? "only earlier batches are written" : "nothing is written",
                  e.getMessage()));
    }
  }

  static Summary.OfMutate mutate(Call call) {
    Configuration given = call.given;
    if (given.projection().isEmpty()) {
      throw Wording.refusal(
          "edgeboost.mutate adds to a projection of Graph Data Science, so its first argument must"
              + " be the name of one. To store the result in the database, call edgeboost.write.");
    }
    Optional<String> confidence = given.find(Keys.CONFIDENCE_PROPERTY);
    Mutation mutation =
        ((ProjectedInput) call.input())
            .projection()
            .prepareMutation(
                given.get(Keys.MUTATE_PROPERTY),
                confidence.orElse(null),
                given.outputType().orElse(null),
                call.job);
    Ready ready = compute(call, call.memory::require);
    Output output = ready.output;
    call.memory.holdOnly(output.heldBytes());
    long start = call.job.elapsedMillis();
    call.job.progress("mutating", 0);
    long nodes = 0;
    for (int node = 0; node < output.nodeCount(); node++) {
      call.job.checkCancelled();
      if (output.communities().showsNode(node)) {
        long id = call.nodeId(node);
        mutation.setNode(id, output.communities().idOfNode(node), output.confidence(node));
        nodes++;
        for (int pair = output.start(node); pair < output.end(node); pair++) {
          mutation.addPair(id, call.nodeId(output.higherEnd(pair)), output.weight(pair));
        }
      }
    }
    mutation.commit();
    return new Summary.OfMutate(
        ready.summary,
        confidence.isPresent() ? 2 * nodes : nodes,
        output.start(output.nodeCount()),
        call.job.elapsedMillis() - start);
  }
}
