package org.edgeboost.neo4j.internal.store;

import org.neo4j.kernel.api.exceptions.Status;

/**
 * A failure under one of Neo4j's own status codes, such as a transient one, which drivers retry.
 * Neo4j reports whatever else a procedure throws as a failed call, which they do not.
 */
public final class StatusFailure extends RuntimeException implements Status.HasStatus {
  private static final long serialVersionUID = 1;

  private final transient Status status;

  public StatusFailure(Status status, String message) {
    super(message);
    this.status = status;
  }

  @Override
  public Status status() {
    return status;
  }
}
