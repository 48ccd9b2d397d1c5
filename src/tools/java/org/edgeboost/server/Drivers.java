package org.edgeboost.server;

import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Opens drivers that log nothing and send no telemetry. */
final class Drivers {
  private static final String FIRST_USER = "neo4j";

  private Drivers() {}

  static Driver open(URI uri, AuthToken token) {
    return GraphDatabase.driver(
        uri,
        token,
        Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build());
  }

  /** A driver for the first user, or for nobody where there is no password. */
  static Driver open(URI uri, @Nullable String password) {
    return open(uri, password == null ? AuthTokens.none() : AuthTokens.basic(FIRST_USER, password));
  }

  /** Replaces the password of a new server, which serves no query until then. */
  static void setFirstPassword(URI uri, @Nullable String password) {
    if (password == null) {
      return;
    }
    try (Driver driver = open(uri, FIRST_USER);
        Session session = driver.session(SessionConfig.forDatabase("system"))) {
      session
          .run(
              "ALTER CURRENT USER SET PASSWORD FROM $old TO $new",
              Map.of("old", FIRST_USER, "new", password))
          .consume();
    }
  }
}
