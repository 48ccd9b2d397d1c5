package org.edgeboost.neo4j;

/** The procedures that run EdgeBoost on a graph. */
enum Operation {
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

  Operation(String suffix) {
    this.suffix = suffix;
  }

  /** The name that a user calls. */
  String procedure() {
    return "edgeboost." + suffix;
  }

  boolean writesToDatabase() {
    return this == RUN || this == WRITE;
  }
}
