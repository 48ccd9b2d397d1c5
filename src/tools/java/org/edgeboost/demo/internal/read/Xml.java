package org.edgeboost.demo.internal.read;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/**
 * Reads GraphML with JGraphT, and hands GEXF to {@link Gexf}.
 *
 * <p>JGraphT's parser would load a DTD and external entities, and cannot be told otherwise. So it
 * gets a plain copy, made by a parser that loads nothing. The copy also leaves out what JGraphT
 * refuses in the files of yEd, Gephi and graph-tool, and stops at what it would drop in silence.
 */
final class Xml {
  private static final Pattern START =
      Pattern.compile("(?i)\\s*+<(\\?xml|!--|!doctype|graphml|gexf|html)");

  /** An editor keeps the declaration of a file that it saves anew, so Unicode's are not trusted. */
  private static final Pattern CODE_PAGE = Pattern.compile("(?i)<\\?xml[^>]*encoding=[\"'](?!utf)");

  private static final int LONGEST_DECLARATION = 200;

  private static final Pattern MESSAGE = Pattern.compile("(?s).*Message: ");

  private final XMLStreamReader in;
  private final XMLStreamWriter out;
  private final Set<String> declaredKeys = new HashSet<>();
  private final Set<String> usedKeys = new LinkedHashSet<>();
  private final Deque<String> openNodes = new ArrayDeque<>();
  private final Set<String> groups = new HashSet<>();

  private Xml(XMLStreamReader in, XMLStreamWriter out) {
    this.in = in;
    this.out = out;
  }

  static boolean starts(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Whether the bytes are XML that names its own code page, which the parser then follows. */
  static boolean declaresCodePage(byte[] bytes) {
    String head =
        new String(
            bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.US_ASCII);
    return CODE_PAGE.matcher(head).lookingAt();
  }

  static DeclaredGraph read(byte[] bytes) {
    return read(new StreamSource(new ByteArrayInputStream(bytes)));
  }

  static DeclaredGraph read(String text) {
    return read(new StreamSource(new StringReader(text.stripLeading())));
  }

  private static DeclaredGraph read(StreamSource source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader in = factory.createXMLStreamReader(source);
      while (!in.isStartElement()) {
        in.next();
      }
      return switch (in.getLocalName()) {
        case "gexf" -> Gexf.read(in);
        case "graphml" -> readGraphMl(in);
        default ->
            throw Refusal.at(
                in.getLocation().getLineNumber(),
                "the XML starts with <%s>, so it is neither GraphML nor GEXF. Export the graph as one of them."
                    .formatted(Text.shown(in.getLocalName())));
      };
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text for some faults within a DTD, and fails as it looks for it.
      throw malformed(e);
    }
  }

  private static DeclaredGraph readGraphMl(XMLStreamReader in) throws XMLStreamException {
    StringWriter copy = new StringWriter();
    Xml xml = new Xml(in, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy));
    xml.copy();
    GraphMLEventDrivenImporter graphMl = new GraphMLEventDrivenImporter();
    graphMl.setSchemaValidation(false);
    // No attribute has this name, so weights arrive as text, and a broken one is seen.
    graphMl.setEdgeWeightAttributeName("\0");
    DeclaredGraph graph = Importers.read("GraphML", graphMl, copy.toString(), id -> id);
    xml.groups.forEach(graph::markGroup);
    return graph;
  }

  private static Refusal malformed(Exception e) {
    String cause =
        "the XML is damaged, cut short, or uses an entity of a DTD, which is never loaded. "
            + MESSAGE.matcher(String.valueOf(e.getMessage())).replaceFirst("");
    return Refusal.at(
        e instanceof XMLStreamException fault && fault.getLocation() != null
            ? Math.max(1, fault.getLocation().getLineNumber())
            : 1,
        StringUtils.normalizeSpace(cause));
  }

  /** Copies the elements and their text, from the root's start on. */
  private void copy() throws XMLStreamException {
    start(in.getLocalName());
    while (in.hasNext()) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(in.getLocalName());
        case XMLStreamConstants.END_ELEMENT -> end(in.getLocalName());
        default -> {
          // Only data and defaults hold text that is read.
        }
      }
    }
    out.close();
  }

  static Map<String, String> attributes(XMLStreamReader in) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    return attributes;
  }

  private void start(String element) throws XMLStreamException {
    Map<String, String> attributes = attributes(in);
    adapt(element, attributes);
    open(element, attributes);
    if (element.equals("data") || element.equals("default")) {
      out.writeCharacters(textWithin(in));
      out.writeEndElement();
    }
  }

  private void end(String element) throws XMLStreamException {
    if (element.equals("node")) {
      openNodes.pop();
    }
    if (element.equals("graphml")) {
      // JGraphT passes over the data of a key that is not declared, which may be the weight.
      usedKeys.removeAll(declaredKeys);
      for (String key : usedKeys) {
        open("key", Map.of("id", key, "attr.name", key, "attr.type", "string", "for", "all"));
        out.writeEndElement();
      }
    }
    out.writeEndElement();
  }

  private void adapt(String element, Map<String, String> attributes) {
    if (element.equals("node")) {
      openNodes.push(attributes.getOrDefault("id", ""));
    }
    if (element.equals("graph") && !openNodes.isEmpty()) {
      groups.add(openNodes.getFirst());
    }
    if (element.equals("hyperedge")) {
      throw Refusal.at(
          in.getLocation().getLineNumber(), "a hyperedge is not read. Give its pairs as edges.");
    }
    if (element.equals("key")) {
      String id = attributes.getOrDefault("id", "");
      declaredKeys.add(id);
      // yEd keeps a node's name as the only text within its drawing.
      boolean drawing = "nodegraphics".equals(attributes.get("yfiles.type"));
      attributes.putIfAbsent("attr.name", drawing ? "label" : id);
      attributes.putIfAbsent("for", "all");
      attributes.put("attr.type", "string");
    }
    if (element.equals("data")) {
      usedKeys.add(attributes.getOrDefault("key", ""));
    }
  }

  private void open(String element, Map<String, String> attributes) throws XMLStreamException {
    out.writeStartElement(element);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
  }

  /** Reads to the end of the current element, and returns all text within it. */
  static String textWithin(XMLStreamReader in) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(in.getText());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw new XMLStreamException("Its name is " + in.getLocalName(), in.getLocation());
        default -> {
          // A comment is no text.
        }
      }
    }
    return text.toString();
  }
}
