package org.edgeboost.neo4j.gds;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.Optional;
import java.util.function.Supplier;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.neo4j.internal.read.Adjacency;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;

/** What one user reaches of GDS on one database. Safe to use where GDS is absent or differs. */
public final class OptionalGds {
  static final String WITHOUT_GDS =
      "pass a map in place of the name, such as {nodeLabels: ['Person'], relationshipTypes:"
          + " ['KNOWS']}, which reads the database directly.";

  /** Two classes are tried, so that a release which has moved one still counts as installed. */
  private static final boolean INSTALLED =
      isPresent("org/neo4j/gds/core/loading/GraphStoreCatalog.class")
          || isPresent("org/neo4j/gds/api/Graph.class");

  private final Caller caller;

  /** Who asks, and on which database. */
  record Caller(String user, boolean admin, String database) {}

  /** A row of {@code gds.listProgress}. */
  public interface ProgressTask {
    /** Is listed nowhere. */
    ProgressTask NONE = new ProgressTask() {};

    /** Changes what the row shows; {@code share} is from 0 to 1. Cheap. */
    default void report(String taskName, double share) {}

    /** Removes the row. */
    default void close() {}
  }

  /** The view of the user who runs a procedure. */
  public OptionalGds(SecurityContext security, String database) {
    // This is how GDS tells an administrator, who also reaches the projections of others.
    boolean admin = security.roles().contains("admin");
    caller = new Caller(security.subject().executingUser(), admin, database);
  }

  private static boolean isPresent(String classFile) {
    return OptionalGds.class.getResource("/" + classFile) != null;
  }

  /** Finds the call's projection and checks the keys against it, without reading it. */
  public Projection open(Transaction transaction, Configuration given, Monitor monitor) {
    return linked(() -> Catalog.open(caller, name(given), transaction, given, monitor));
  }

  /** The same, to be read one node at a time. Empty where the projection does not allow that. */
  public Optional<Adjacency> adjacency(
      Transaction transaction, Configuration given, Monitor monitor) {
    return linked(() -> Catalog.adjacency(caller, name(given), transaction, given, monitor));
  }

  private static String name(Configuration given) {
    String name = given.projection().orElseThrow();
    if (!INSTALLED) {
      throw refusal(
          "The name '%s' stands for a projection, but Graph Data Science is not installed. Install it, or %s",
          name, WITHOUT_GDS);
    }
    // GDS, too, ignores blanks around a name.
    return name.trim();
  }

  /** Lists a run in {@code gds.listProgress} until it is closed. Does nothing without GDS. */
  public ProgressTask startTask(String jobId, String taskName) {
    try {
      return INSTALLED ? GdsProgressTask.start(caller, jobId, taskName) : ProgressTask.NONE;
    } catch (LinkageError e) {
      // No reason to fail a run: edgeboost.listProgress still shows it.
      return ProgressTask.NONE;
    }
  }

  /** Uses GDS, and words the error for a class or method that is not as it was at compile time. */
  static <T> T linked(Supplier<T> useOfGds) {
    try {
      return useOfGds.get();
    } catch (LinkageError e) {
      throw incompatible(e);
    }
  }

  static IllegalArgumentException incompatible(LinkageError error) {
    // Not attached as the cause, since Neo4j shows the user the root cause alone.
    IllegalArgumentException refusal =
        new IllegalArgumentException(
            "EdgeBoost cannot work with the installed release of Graph Data Science, whose"
                + " interface differs from that of 2.13. On Neo4j 5.26, install that release, or "
                + WITHOUT_GDS);
    refusal.addSuppressed(error);
    return refusal;
  }
}
