package org.edgeboost.internal.request;

/** The procedures that run EdgeBoost on a graph. */
public enum ProcedureKind {
  RUN("run"),
  WRITE("write"),
  MUTATE("mutate"),
  STREAM("stream"),
  STATS("stats"),
  COMMUNITIES("communities.stream"),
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

  /** Whether it gives communities, and not only what the ensemble knows of pairs. */
  boolean givesCommunities() {
    return this != CO_COMMUNITY && this != THRESHOLDS && this != LINKS;
  }
}
