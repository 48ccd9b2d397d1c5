package org.edgeboost.neo4j;

import org.neo4j.kernel.api.exceptions.Status;

/**
 * A failure that the same call may not meet again, so that drivers retry it. Neo4j reports whatever
 * a procedure throws as the client's error, unless it has a status.
 */
final class TransientFailure extends RuntimeException implements Status.HasStatus {
  private static final long serialVersionUID = 1;

  private final transient Status status;

  TransientFailure(Status status, String message) {
    super(message);
    this.status = status;
  }

  @Override
  public Status status() {
    return status;
  }
}
