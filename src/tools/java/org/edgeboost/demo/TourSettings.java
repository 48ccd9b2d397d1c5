package org.edgeboost.demo;

import java.util.Map;
import java.util.regex.Pattern;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/**
 * Hands the demo's settings to the tour's steps, through a function of the demo's server.
 *
 * <p>A node would be clustered by a call without keys. Browser forgets its parameters on a reload.
 * And written into the steps, the user's text would become part of a query.
 */
public final class TourSettings {
  /** The map that a script of cypher/ starts from, so that it runs on any server. */
  private static final Pattern OWN_SETTINGS =
      Pattern.compile("(?s)WITH \\{nodeLabels: .*?} AS settings");

  /** Static, since Neo4j makes the instances. A demo has one server. */
  private static volatile Map<String, Object> current = Map.of();

  static void set(Map<String, Object> settings) {
    current = Map.copyOf(settings);
  }

  /** The script with the demo's settings in place of its own. */
  static String usedBy(String script) {
    return OWN_SETTINGS.matcher(script).replaceFirst("WITH tour.settings() AS settings");
  }

  /** The keys that decide the communities. */
  @UserFunction("tour.settings")
  @Description("The settings with which the demo found its communities.")
  public Map<String, Object> settings() {
    return current;
  }
}
