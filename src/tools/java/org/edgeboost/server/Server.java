package org.edgeboost.server;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** A running Neo4j and a driver for it. Closing it removes its data. */
public interface Server extends AutoCloseable {
  /** Where Bolt listens. */
  URI boltUri();

  /** The server's own driver, which it closes. With authentication, its user is neo4j. */
  Driver driver();

  /** All that neo4j.log holds so far. */
  String log();

  @Override
  void close();

  /** A further driver, which the caller closes. */
  default Driver connect(String user, String password) {
    return Drivers.open(boltUri(), AuthTokens.basic(user, password));
  }

  /** Runs one statement in a transaction of its own, which is never retried. */
  default List<Record> query(String cypher, Map<String, ?> parameters) {
    try (Session session = driver().session()) {
      return session.run(cypher, new HashMap<String, Object>(parameters)).list();
    }
  }

  /** Runs one statement that has no parameters. */
  default List<Record> query(String cypher) {
    return query(cypher, Map.of());
  }
}
