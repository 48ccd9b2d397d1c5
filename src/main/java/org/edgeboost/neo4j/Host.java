package org.edgeboost.neo4j;

import org.edgeboost.graph.Monitor;
import org.edgeboost.neo4j.gds.OptionalGds;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/**
 * What Neo4j gives a procedure. None of it needs the {@code unrestricted} setting. All of it
 * belongs to the transaction's thread, so {@code NotThreadSafe} keeps reads out of the parallel
 * runtime.
 */
public abstract class Host {
  // For SHOW PROCEDURES.
  static final String GRAPH =
      "The name of a GDS projection, or a map with any keys of the configuration, such as"
          + " {nodeLabels: ['Person'], relationshipTypes: ['KNOWS']}. {} is the whole database.";
  static final String CONFIGURATION =
      "Keys such as detector, iterations, relationshipWeightProperty and randomSeed.";
  static final String LINKING =
      "Keys such as topK, topN, minProbability, sourceNodes and targetLabels.";
  static final String EXPLAINING = "Keys such as communityProperty, sourceNodes and topK.";

  @Context public Transaction transaction;
  @Context public GraphDatabaseService database;
  @Context public TerminationGuard guard;
  @Context public SecurityContext security;
  @Context public ProcedureMemory memory;
  @Context public Log log;

  Host() {}

  String user() {
    return security.subject().executingUser();
  }

  /** Throws where the transaction is terminated, or the database is shutting down. */
  Monitor cancellation(String procedure) {
    return new Monitor() {
      @Override
      public void checkCancelled() {
        // A shutdown waits for open transactions before it terminates them, so the guard is late.
        if (!database.isAvailable()) {
          throw new StatusFailure(
              Status.General.DatabaseUnavailable,
              "The database is shutting down, so "
                  + procedure
                  + " was stopped. Call it again later.");
        }
        guard.check();
      }
    };
  }

  OptionalGds gds() {
    return new OptionalGds(security, database.databaseName());
  }
}
