package org.edgeboost.internal.request;

import java.util.EnumSet;
import java.util.Set;

/** What takes keys: each procedure that reads a graph, and the job for Spark. */
public enum ProcedureKind {
  RUN("edgeboost.run"),
  WRITE("edgeboost.write"),
  MUTATE("edgeboost.mutate"),
  STREAM("edgeboost.stream"),
  STATS("edgeboost.stats"),
  COMMUNITIES("edgeboost.communities.stream"),
  CO_COMMUNITY("edgeboost.coCommunity.stream"),
  THRESHOLDS("edgeboost.thresholds.stream"),
  MEMBERSHIPS("edgeboost.memberships.stream"),
  LINKS("edgeboost.links.stream"),
  LINKS_WRITE("edgeboost.links.write"),
  LINKS_STATS("edgeboost.links.stats"),
  EXPLAIN("edgeboost.explain.stream"),
  SPARK("The job");

  /** The procedures. A new one is among these, and in no other group until it is named there. */
  public static final Set<ProcedureKind> IN_NEO4J = EnumSet.complementOf(EnumSet.of(SPARK));

  static final Set<ProcedureKind> WRITING = Set.of(RUN, WRITE);
  static final Set<ProcedureKind> GIVING_IDS =
      Set.of(RUN, WRITE, MUTATE, STREAM, STATS, COMMUNITIES, MEMBERSHIPS, SPARK);

  /** Those that run the method. Some give only what its ensemble knows of pairs. */
  static final Set<ProcedureKind> CLUSTERING = with(GIVING_IDS, CO_COMMUNITY, THRESHOLDS, LINKS);

  /** Those that give missing links. */
  static final Set<ProcedureKind> LINKING = Set.of(LINKS, LINKS_WRITE, LINKS_STATS);

  private final String title;

  ProcedureKind(String title) {
    this.title = title;
  }

  static Set<ProcedureKind> with(Set<ProcedureKind> group, ProcedureKind... more) {
    Set<ProcedureKind> all = EnumSet.copyOf(group);
    all.addAll(Set.of(more));
    return all;
  }

  /** As a message begins with it. For a procedure, that is the name that a user calls. */
  public String procedure() {
    return title;
  }

  public boolean writesToDatabase() {
    return WRITING.contains(this) || this == LINKS_WRITE;
  }

  /** Whether it only predicts links, and runs no ensemble. */
  public boolean onlyLinks() {
    return this == LINKS_WRITE || this == LINKS_STATS;
  }
}
