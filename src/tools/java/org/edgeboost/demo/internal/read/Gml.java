package org.edgeboost.demo.internal.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/**
 * Reads GML, with JGraphT.
 *
 * <p>JGraphT knows a narrow GML. It reads {@code 1.5E-3} as 1.5, and drops an edge whose ends are
 * not small integers. So it gets a copy in which ids are numbered, and all other values are
 * strings.
 */
final class Gml {
  private static final Pattern START =
      Pattern.compile(
          "(?im)^\\h*+(creator\\s+\"[^\"]*\"\\s*+|version\\s+\\S+\\s+){0,2}graph\\s*+\\[");
  private static final Pattern TOKEN =
      Pattern.compile("#.*+|\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++");
  private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.-]*");
  private static final List<String> ENDS = List.of("source", "target");

  /** The depth of the keys of a node or an edge. What lies deeper is their drawing. */
  private static final int ITEM = 2;

  private final String text;
  private final Matcher token;
  private final StringBuilder copy = new StringBuilder();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final Deque<String> lists = new ArrayDeque<>();
  private final Set<String> keysOfItem = new HashSet<>();
  private int position;

  private Gml(String text) {
    this.text = text;
    token = TOKEN.matcher(text);
  }

  static boolean starts(String head) {
    return START.matcher(head).find();
  }

  static DeclaredGraph read(String text) {
    Gml gml = new Gml(text);
    for (String key = gml.next(); !key.isEmpty(); key = gml.next()) {
      gml.copy(key);
    }
    if (!gml.lists.isEmpty()) {
      throw gml.fault("the GML ends before its last ]. Is the file cut short?");
    }
    List<String> ids = List.copyOf(gml.numbers.keySet());
    return Importers.read("GML", new GmlEventDrivenImporter(), gml.copy.toString(), ids::get);
  }

  private void copy(String key) {
    if (key.equals("]") && !lists.isEmpty()) {
      close();
      return;
    }
    String value = KEY.matcher(key).matches() ? next() : "";
    if (value.isEmpty() || value.equals("]")) {
      throw fault(
          "GML needs a key and a value at " + Text.quoted(key) + ". Is the file cut short?");
    }
    String lower = key.toLowerCase(Locale.ROOT);
    if (value.equals("[")) {
      lists.push(lower);
      if (lists.size() <= ITEM) {
        keysOfItem.clear();
        copy.append(List.of("graph", "node", "edge").contains(lower) ? lower : "other")
            .append(" [ ");
      }
    } else if (lists.size() == ITEM) {
      copyValue(key, StringEscapeUtils.unescapeHtml4(StringUtils.strip(value, "\"")));
    }
  }

  private void copyValue(String key, String value) {
    String lower = key.toLowerCase(Locale.ROOT);
    keysOfItem.add(lower);
    if (lower.equals("id") || ENDS.contains(lower)) {
      copy.append(lower + " " + numbers.computeIfAbsent(value, unused -> numbers.size()) + " ");
      return;
    }
    // JGraphT takes no string for "weight", and only word characters in a key.
    String name = key.equals("weight") ? "Weight" : key.replaceAll("^[^A-Za-z]+|[^A-Za-z0-9_]", "");
    if (!name.isEmpty() && !name.equals("id") && !name.equals("weight") && !ENDS.contains(name)) {
      String escaped =
          StringEscapeUtils.escapeJava(value).replace("\\\\", "\\u005C").replace("\\\"", "\\u0022");
      copy.append(name + " \"" + escaped + "\" ");
    }
  }

  private void close() {
    String list = lists.pop();
    if (lists.size() == ITEM - 1 && list.equals("edge") && !keysOfItem.containsAll(ENDS)) {
      throw fault("an edge lacks its source or target. Add it, or remove the edge.");
    }
    if (lists.size() == ITEM - 1 && list.equals("node") && !keysOfItem.contains("id")) {
      throw fault("a node lacks its id. Add one.");
    }
    if (lists.size() < ITEM) {
      copy.append("] ");
    }
  }

  /** The next token that is no comment, or "" at the end. */
  private String next() {
    while (token.find()) {
      position = token.start();
      if (!token.group().startsWith("#")) {
        return token.group();
      }
    }
    return "";
  }

  private Refusal fault(String cause) {
    return Refusal.at(TextFile.lineAt(text, position), cause);
  }
}
