package org.edgeboost.neo4j.internal.config;

/** The procedures that run EdgeBoost on a graph. */
public enum ProcedureKind {
  RUN("run"),
  WRITE("write"),
  MUTATE("mutate"),
  STREAM("stream"),
  STATS("stats"),
  CO_COMMUNITY("coCommunity.stream"),
  THRESHOLDS("thresholds.stream"),
  MEMBERSHIPS("memberships.stream"),
  LINKS("links.stream");

  private final String suffix;

  ProcedureKind(String suffix) {
    this.suffix = suffix;
  }

  /** The name that a user calls. */
  public String procedure() {
    return "edgeboost." + suffix;
  }

  public boolean writesToDatabase() {
    return this == RUN || this == WRITE;
  }
}
