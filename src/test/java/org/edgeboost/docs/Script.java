package org.edgeboost.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgeboost.server.Server;
import org.neo4j.driver.Record;

/** Runs Cypher as Browser does what is pasted: statement by statement. */
public final class Script {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(//[^\\n]*|/\\*.*?\\*/)|'(?:\\\\.|[^'\\\\])*+'|\"(?:\\\\.|[^\"\\\\])*+\"|`[^`]*`|\\S");

  private Script() {}

  /** The rows of the last statement. */
  public static List<Record> run(Server server, String script) {
    List<Record> rows = List.of();
    for (String statement : statements(script)) {
      rows = server.query(statement);
    }
    return rows;
  }

  static List<String> statements(String script) {
    List<String> statements = new ArrayList<>();
    int start = -1;
    Matcher token = TOKEN.matcher(script + "\n;");
    while (token.find()) {
      if (token.group().equals(";") && start >= 0) {
        statements.add(script.substring(start, Math.min(token.start(), script.length())));
        start = -1;
      } else if (start < 0 && token.group(1) == null && !token.group().equals(";")) {
        start = token.start();
      }
    }
    return statements;
  }
}
