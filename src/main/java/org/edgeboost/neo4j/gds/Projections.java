package org.edgeboost.neo4j.gds;

import java.util.Collection;
import org.neo4j.internal.kernel.api.security.SecurityContext;

/**
 * What one user reaches of GDS on one database. Safe to use where GDS is absent.
 *
 * <p>Whatever this package refuses, it refuses by an {@link IllegalArgumentException} whose message
 * is meant for the user.
 */
public interface Projections {
  /** The view of the user who runs a procedure. */
  static Projections of(SecurityContext security, String database, Spelling spelling) {
    // This is how GDS tells an administrator, who also reaches the projections of others.
    boolean admin = security.roles().contains("admin");
    return new OptionalGds(
        new Caller(security.subject().executingUser(), admin, database), spelling);
  }

  /** Finds a projection and checks the selection against it, without reading it. */
  Projection open(String name, Selection selection);

  /** Lists a run in {@code gds.listProgress} until it is closed. Does nothing without GDS. */
  Job startJob(String jobId, String taskName);

  /** Words the end of an error about an unknown name. */
  @FunctionalInterface
  interface Spelling {
    /**
     * A sentence that offers a known name near {@code name}, or lists them. There is at least one.
     */
    String suggest(String name, Collection<String> known);
  }

  /** A row of {@code gds.listProgress}. */
  interface Job extends AutoCloseable {
    /** Is listed nowhere. */
    Job NONE = new Job() {};

    /** Changes what the row shows; {@code share} is from 0 to 1. Cheap. */
    default void report(String taskName, double share) {}

    @Override
    default void close() {}
  }
}
