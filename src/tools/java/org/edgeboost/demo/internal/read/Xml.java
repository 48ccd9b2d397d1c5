package org.edgeboost.demo.internal.read;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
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
import org.apache.commons.lang3.math.NumberUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/**
 * Reads GraphML and GEXF, with JGraphT.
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
  private String root = "";
  private boolean inNode;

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
    StringWriter copy = new StringWriter();
    String root;
    try {
      root =
          new Xml(
                  factory.createXMLStreamReader(source),
                  XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy))
              .copy();
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text for some faults within a DTD, and fails as it looks for it.
      throw malformed(e);
    }
    if (root.equals("gexf")) {
      SimpleGEXFEventDrivenImporter gexf = new SimpleGEXFEventDrivenImporter();
      gexf.setSchemaValidation(false);
      return Importers.read("GEXF", gexf, copy.toString(), id -> id);
    }
    GraphMLEventDrivenImporter graphMl = new GraphMLEventDrivenImporter();
    graphMl.setSchemaValidation(false);
    // No attribute has this name, so weights arrive as text, and a broken one is seen.
    graphMl.setEdgeWeightAttributeName("\0");
    return Importers.read("GraphML", graphMl, copy.toString(), id -> id);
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

  /** Copies the elements and their text, and returns the name of the root. */
  private String copy() throws XMLStreamException {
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
    return root;
  }

  private void start(String element) throws XMLStreamException {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    if (root.isEmpty()) {
      root = element;
      if (!root.equals("graphml") && !root.equals("gexf")) {
        throw fault(
            "the XML starts with <%s>, so it is neither GraphML nor GEXF. Export the graph as one of them."
                .formatted(Text.shown(root)));
      }
    }
    if (root.equals("gexf") && !adaptGexf(element, attributes)) {
      textWithin();
      return;
    }
    if (root.equals("graphml")) {
      adaptGraphMl(element, attributes);
    }
    open(element, attributes);
    if (element.equals("data") || element.equals("default")) {
      out.writeCharacters(textWithin());
      out.writeEndElement();
    }
  }

  private void end(String element) throws XMLStreamException {
    inNode &= !element.equals("node");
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

  private void adaptGraphMl(String element, Map<String, String> attributes) {
    if (element.equals("hyperedge")) {
      throw fault("a hyperedge is not read. Give its pairs as edges.");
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

  /** Returns false for an element that is to be left out. */
  private boolean adaptGexf(String element, Map<String, String> attributes) {
    if (element.equals("node")) {
      if (inNode) {
        throw fault("nodes within a node are not read. Export the graph without its hierarchy.");
      }
      inNode = true;
    }
    String weight = attributes.getOrDefault("weight", "1");
    if (element.equals("edge")
        && !NumberUtils.isCreatable(weight)
        && !NumberUtils.isParsable(weight)) {
      throw fault("the weight " + Text.quoted(weight) + " is not a number. Correct it.");
    }
    if (element.equals("attribute")) {
      declaredKeys.add(attributes.getOrDefault("id", ""));
      attributes.putIfAbsent("title", attributes.getOrDefault("id", ""));
      attributes.put("type", "string");
    }
    return !element.equals("attvalue") || declaredKeys.contains(attributes.get("for"));
  }

  private void open(String element, Map<String, String> attributes) throws XMLStreamException {
    out.writeStartElement(element);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
  }

  /** Reads to the end of the current element, and returns all text within it. */
  private String textWithin() throws XMLStreamException {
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

  private Refusal fault(String cause) {
    return Refusal.at(in.getLocation().getLineNumber(), cause);
  }
}
