package org.edgeboost.demo.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** Reads GEXF. JGraphT's importer knows neither its defaults nor values that change with time. */
final class Gexf {
  private static final String WEIGHT = "weight";

  private final XMLStreamReader in;
  private final DeclaredGraph graph = new DeclaredGraph("GEXF", "as each edge gives them");

  /** Each attribute's title, by its class and its id. */
  private final Map<String, String> titles = new HashMap<>();

  private final Map<String, String> edgeDefaults = new HashMap<>();
  private String declaredClass = "";
  private String declaredTitle = "";

  /** The node or edge that is open, and which of its values stood in an attvalue. */
  private @Nullable String node;

  private @Nullable Map<String, String> edge;
  private final Set<String> listed = new HashSet<>();

  private Gexf(XMLStreamReader in) {
    this.in = in;
  }

  /** Reads on from the root's start. */
  static DeclaredGraph read(XMLStreamReader in) throws XMLStreamException {
    Gexf gexf = new Gexf(in);
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        gexf.start(Xml.attributes(in));
      } else if (event == XMLStreamConstants.END_ELEMENT
          && in.getLocalName().matches("node|edge")) {
        gexf.node = null;
        gexf.edge = null;
        gexf.listed.clear();
      }
    }
    return gexf.graph;
  }

  private void start(Map<String, String> given) throws XMLStreamException {
    switch (in.getLocalName()) {
      case "attributes" -> declaredClass = given.getOrDefault("class", "");
      case "attribute" -> {
        String id = required(given, "id");
        String title = given.getOrDefault("title", id);
        // Gephi's "Weight" is the edge's own weight, where that changes with time.
        declaredTitle = title.equalsIgnoreCase(WEIGHT) ? WEIGHT : title;
        titles.put(declaredClass + " " + id, declaredTitle);
      }
      case "default" -> {
        if (declaredClass.equals("edge")) {
          edgeDefaults.put(declaredTitle, Xml.textWithin(in));
        }
      }
      case "node" -> startNode(given);
      case "edge" -> startEdge(given);
      case "attvalue" -> addValue(given);
      default -> {
        // The rest is drawing, or only wraps these.
      }
    }
  }

  private void startNode(Map<String, String> given) {
    if (node != null) {
      throw fault("nodes within a node are not read. Export the graph without its hierarchy.");
    }
    String id = required(given, "id");
    if (!graph.addNode(id)) {
      throw fault("two nodes have the id " + Text.quoted(id) + ".");
    }
    node = id;
    graph.describe(id, "label", given.getOrDefault("label", ""));
    if (given.containsKey("pid")) {
      graph.markGroup(required(given, "pid"));
    }
  }

  private void startEdge(Map<String, String> given) {
    String weight = given.getOrDefault(WEIGHT, "1");
    if (!NumberUtils.isCreatable(weight) && !NumberUtils.isParsable(weight)) {
      throw fault("the weight " + Text.quoted(weight) + " is not a number. Correct it.");
    }
    Map<String, String> values = new TreeMap<>(edgeDefaults);
    // An edge's "type" is its direction.
    Map.of(WEIGHT, WEIGHT, "label", "label", "kind", Columns.TYPE)
        .forEach(
            (name, title) -> values.compute(title, (key, old) -> given.getOrDefault(name, old)));
    edge = values;
    graph.addEdge(line(), required(given, "source"), required(given, "target"), values);
  }

  private void addValue(Map<String, String> given) {
    // The first GEXF named the attribute in "id".
    String id =
        required(given, given.containsKey("id") && !given.containsKey("for") ? "id" : "for");
    String title = titles.getOrDefault((edge == null ? "node " : "edge ") + id, id);
    String value = given.getOrDefault("value", "");
    boolean first = listed.add(title);
    if (edge != null && first) {
      edge.put(title, value);
    } else if (edge != null && !value.equals(edge.get(title))) {
      graph.markChanging(title);
    } else if (node != null && first) {
      graph.describe(node, title, value);
    }
  }

  private String required(Map<String, String> given, String name) {
    String value = given.get(name);
    if (value == null) {
      throw fault("<%s> lacks its \"%s\". Add it.".formatted(in.getLocalName(), name));
    }
    return value;
  }

  private int line() {
    return in.getLocation().getLineNumber();
  }

  private Refusal fault(String cause) {
    return Refusal.at(line(), cause);
  }
}
