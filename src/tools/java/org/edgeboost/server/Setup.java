package org.edgeboost.server;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What can be asked of either kind of server.
 *
 * @param <B> the builder itself
 */
public abstract class Setup<B extends Setup<B>> {
  private final Map<String, String> overrides = new LinkedHashMap<>();
  boolean gds;
  @Nullable String password;

  Setup() {}

  abstract B self();

  /** Installs Graph Data Science. */
  public B withGds() {
    gds = true;
    return self();
  }

  /** Turns authentication on, and gives the user neo4j this password of 8 characters or more. */
  public B password(String password) {
    this.password = password;
    return self();
  }

  /** Sets a line of neo4j.conf, in place of any default. */
  public B setting(String name, String value) {
    overrides.put(name, value);
    return self();
  }

  /** Sets several lines of neo4j.conf. */
  public B settings(Map<String, String> settings) {
    overrides.putAll(settings);
    return self();
  }

  /** The common defaults, under those of one kind of server, under the caller's settings. */
  Map<String, String> settingsOver(Map<String, String> defaults) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("server.default_listen_address", "127.0.0.1");
    settings.put("server.default_advertised_address", "127.0.0.1");
    settings.put("server.bolt.enabled", "true");
    settings.put("server.http.enabled", "false");
    settings.put("server.https.enabled", "false");
    settings.put("dbms.usage_report.enabled", "false");
    settings.put("client.allow_telemetry", "false");
    settings.put("server.bolt.telemetry.enabled", "false");
    settings.put("dbms.security.auth_enabled", String.valueOf(password != null));
    settings.put("db.tx_log.preallocate", "false");
    // Or each shutdown would sit idle for ten seconds.
    settings.put("internal.dbms.bolt.netty_server_shutdown_quiet_period", "0");
    settings.put("server.memory.pagecache.size", "128m");
    if (gds) {
      settings.put("dbms.security.procedures.unrestricted", "gds.*");
    }
    settings.putAll(defaults);
    settings.putAll(overrides);
    return settings;
  }
}
