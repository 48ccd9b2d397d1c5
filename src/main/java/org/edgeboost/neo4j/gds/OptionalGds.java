package org.edgeboost.neo4j.gds;

/** Tells whether GDS is there, and whether it is a release that this jar links against. */
final class OptionalGds implements Projections {
  private static final String WITHOUT_GDS =
      "pass a map in place of the name, such as {nodeLabels: ['Person'], relationshipTypes:"
          + " ['KNOWS']}, which reads the database directly.";

  /** Two classes are tried, so that a release which has moved one still counts as installed. */
  private static final boolean INSTALLED =
      isPresent("org/neo4j/gds/core/loading/GraphStoreCatalog.class")
          || isPresent("org/neo4j/gds/api/Graph.class");

  private final Caller caller;
  private final Spelling spelling;

  OptionalGds(Caller caller, Spelling spelling) {
    this.caller = caller;
    this.spelling = spelling;
  }

  private static boolean isPresent(String classFile) {
    return OptionalGds.class.getResource("/" + classFile) != null;
  }

  @Override
  public Projection open(String name, Selection selection) {
    if (!INSTALLED) {
      throw new IllegalArgumentException(
          "The name '%s' stands for a projection, but Graph Data Science is not installed. Install it, or %s"
              .formatted(name, WITHOUT_GDS));
    }
    try {
      // GDS, too, ignores blanks around a name.
      return Catalog.open(caller, name.trim(), selection, spelling);
    } catch (LinkageError e) {
      throw incompatible(e);
    }
  }

  @Override
  public Job startJob(String jobId, String taskName) {
    try {
      return INSTALLED ? ListedJob.start(caller, jobId, taskName) : Job.NONE;
    } catch (LinkageError e) {
      // No reason to fail a run: edgeboost.listProgress still shows it.
      return Job.NONE;
    }
  }

  /** The error for a GDS class or method that is not as it was at compile time. */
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

  /** The error for a name that the caller's catalog lacks, where it holds no other either. */
  static IllegalArgumentException noProjections(String unknown) {
    return new IllegalArgumentException(
        unknown
            + " Graph Data Science holds none of yours there, and a restart drops them. Make one"
            + " with gds.graph.project, or "
            + WITHOUT_GDS);
  }
}
