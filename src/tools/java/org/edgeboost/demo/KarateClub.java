package org.edgeboost.demo;

import org.neo4j.driver.Driver;

/** Zachary's karate club, as {@code (:Member {id: 1..34, faction})-[:KNOWS]->(:Member)}. */
public final class KarateClub {
  private KarateClub() {}

  /** Loads the club by the first script of the tour. */
  public static void load(Driver driver) {
    driver.executableQuery(Tour.text("0-karate-club.cypher")).execute();
  }
}
