package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.edgeboost.demo.internal.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that say themselves what their nodes and edges are. */
class FormatsTest {
  private static final String GRAPH = "Ann Lee-Zoë:0.0015 Zoë-Cy:1 Di";

  /** That graph, as various programs write it. */
  static final List<String> SAVED =
      List.of(
          """
          <?xml version='1.0' encoding='utf-8'?>
          <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d0" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
            <key id="d1" for="node" attr.name="label" attr.type="vector_string"/>
            <graph edgedefault="undirected">
              <node id="Ann Lee"><data key="d1">staff</data></node>
              <node id="Zoë"><data key="d1">staff</data></node><node id="Cy"/><node id="Di"/>
              <edge source="Ann Lee" target="Zoë"><data key="d0">1.5e-3</data></edge>
              <edge source="Zoë" target="Cy"/>
            </graph>
          </graphml>
          """,
          """
          <!DOCTYPE graphml SYSTEM "absent.dtd">
          <graphml xmlns:y="http://www.yworks.com/xml/graphml">
            <key id="d6" for="node" yfiles.type="nodegraphics"/>
            <graph>
              <edge source="n0" target="n1"><data key="Weight"> 0.0015 </data></edge>
              <node id="n0"><data key="d6"><y:ShapeNode>
                <y:NodeLabel>Ann Lee</y:NodeLabel></y:ShapeNode></data></node>
              <node id="n1"><data key="d6"><y:NodeLabel>Zo&#235;</y:NodeLabel></data>
                <graph><node id="Cy"/></graph></node>
              <node id="n3"><data key="d6"><![CDATA[Di]]></data></node>
              <edge source="n1" target="Cy"/>
            </graph>
          </graphml>
          """,
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
            <graph>
              <attributes class="node"><attribute id="a" title="ages" type="listinteger"/></attributes>
              <nodes>
                <node id="0" label="Ann Lee"><attvalues><attvalue for="a" value="[1]"/>
                  <attvalue for="b" value="x"/></attvalues><viz:size value="3"/></node>
                <node id="1" label="Zoë"/><node id="2" label="Cy"/><node id="3" label="Di"/>
              </nodes>
              <edges><edge source="0" target="1" weight="1.5E-3"/><edge source="1" target="2"/></edges>
            </graph>
          </gexf>
          """,
          """
          # Made up
          Creator "igraph" Version 1
          graph [ directed 0
            node [ id 0 label "Ann Lee" graphics [ x 1.0 fill "#f00" ] ]
            node [ id 12345678901 label "Zo&#235;" _pos NaN path "C:\\users\\" ]
            node [ id "c" label "Cy" ] node [ id 3 label "Di" ]
            edge [ source 0 target 12345678901 weight 1.5E-3 ]
            edge [ source 12345678901 target "c" ]
          ]
          """,
          """
          graph
          [
            node [ id 1 name "Ann Lee" ] node [ id 2 name "Zoë" ]
            node [ id 3 name "Cy" ] node [ id 4 name "Di" ]
            edge [ source 1 target 2 value 0.0015 ] edge [ source 2 target 3 value 1 ]
          ]
          """,
          """
          % Made up
          *Vertices 4
           1 "Ann Lee" 0.1 0.2 ic Red
           2 Zoë
           3 "Cy"
           4 "Di"
          *Arcs :1 "likes"
          1 2 0.0015 c Blue
          *edges
          2 3 c Red
          *Partition sides
          *Vertices 4
          1
          """,
          """
          *vertices 4
          1 "Ann Lee"
          2 "Zoë"
          3 "Cy"
          4 "Di"
          *Matrix
          0 0.0015 0 0
          0 0 1 0
          0 0 0 0
          0 0 0 0
          """);

  private Reading reading;
  private Path folder;

  @BeforeEach
  void start(@TempDir Path folder) {
    this.folder = folder;
    reading = new Reading(folder);
  }

  static List<String> saved() {
    return SAVED;
  }

  @ParameterizedTest
  @MethodSource("saved")
  void carriesOverNamesWeightsAndLoneNodes(String text) {
    assertThat(Reading.shown(reading.text(text))).isEqualTo(GRAPH);
    assertThat(Reading.shown(reading.text("\uFEFF" + text.replace("\n", "\r\n")))).isEqualTo(GRAPH);
    assertThat(Reading.shown(reading.text(text, "columns=1,2"))).isEqualTo("Ann Lee-Zoë Zoë-Cy Di");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          %%MatrixMarket matrix coordinate pattern general~2 3 2~1 1~2 1 => row 1-column 1 row 2-column 1 column 2 column 3
          %%MatrixMarket matrix array real symmetric~3 3~0~2~0~0~5~0     => 2-1:2 3-2:5
          %%MatrixMarket matrix array real general~2 2~0~2~3~0           => 2-1:2 1-2:3
          % Made up~%%MatrixMarket matrix coordinate pattern general~3 3 1~2 1 => 2-1 3
          %%MatrixMarket matrix coordinate pattern general~% kind: bipartite graph~2 2 2~1 1~2 1 => row 1-column 1 row 2-column 1 column 2
          %%MatrixMarket matrix coordinate pattern general~% kind: bipartite graph~2 2 2~1 2~2 1 => 1-2 2-1
          %%MatrixMarket matrix coordinate pattern general~3 3 1~0 1     => 0-1 2
          *Vertices 4~*Edgeslist~1 2 3~2 3                               => 1-2 1-3 2-3 4
          *Vertices 2~0 a~1 b~*Edges~0 1                                 => a-b
          *Vertices 2~1 "Al \\"Bo\\" C"~*Edges~1 2                       => Al "Bo" C-2
          *Vertices 3 1~*Matrix~4 5                                      => 1-2:4 1-3:5
          *Vertices 3~1 Ann~2 Ann~3 Bo~*Edges~1 3~2 3                    => Ann (1)-Bo Ann (2)-Bo
          a pp b c~b pd c~d                                              => a-b a-c b-c d
          1 pp 2~2 pp 3                                                  => 1-2 2-3
          Ann Lee\tinteracts with\tBo Li                                 => Ann Lee-Bo Li
          a b {}~b c {}                                                  => a-b b-c
          a,b,{'note': 'x, y', 'weight': np.float64(0.5)}~b,c,{}         => a-b:0.5 b-c:1
          (0, 0) (0, 1) {'sub': {'a': 1, 'weight': 9}, 'weight': 2}      => (0, 0)-(0, 1):2
          """)
  void readsTheFormsOfEachFormat(String text, String graph) {
    assertThat(Reading.shown(reading.text(text.replace('~', '\n')))).isEqualTo(graph);
  }

  @Test
  void knowsSifByItsNameToo() {
    assertThat(Reading.shown(reading.bytes("a.SIF", "a binds b c\n".getBytes(UTF_8))))
        .isEqualTo("a-b a-c");
  }

  @Test
  void refusesAnAdjacencyListThatWouldPassForEdges() {
    assertThatThrownBy(() -> reading.bytes("a.lgl", "# a\nb 2\nc 3\n".getBytes(UTF_8)))
        .hasMessageContaining("a format that is not read");
  }

  @Test
  void offersAnAttributeAsTheWeight() {
    String text = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 trip_count 7 ] ]";

    assertThat(Reading.shown(reading.text(text))).isEqualTo("1-2");
    assertThat(reading.noted()).contains("\"trip_count\"", "-Dcolumns=1,2,NAME");
    assertThat(Reading.shown(reading.text(text, "columns=1,2,trip_count"))).isEqualTo("1-2:7");
  }

  @ParameterizedTest
  @CsvSource({
    "Иван, windows-1251, windows-1251,",
    "Łódź, ISO-8859-2, ISO-8859-2,",
    "Ελλη, ISO-8859-7, ISO-8859-7,",
    "山田, Shift_JIS, Shift_JIS,",
    "Zoë, UTF-16, UTF-8,",
    "Zoë, UTF-8, windows-1252,",
    "Zoë, ISO-8859-1, UTF-16,",
    "Иван, ISO-8859-1, windows-1251, charset=windows-1251"
  })
  void readsXmlInItsDeclaredCodePageUnlessItWasSavedAnew(
      String name, String declared, String saved, String option) throws IOException {
    String text =
        "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='NAME'/><node id='b'/><edge source='NAME' target='b'/></graph></graphml>"
            .formatted(declared)
            .replace("NAME", name);
    String[] options = option == null ? new String[0] : new String[] {option};

    assertThat(Reading.shown(reading.bytes("g", text.getBytes(saved), options)))
        .isEqualTo(name + "-b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <graphml>~<graph><node id='a'/>                                       => Line 2: the XML is damaged
          <?xml version='1.0' encoding='ANSI'?><graphml/>                       => ANSI
          <?xml version='1.0'?><html/>                                          => neither GraphML nor GEXF
          <graphml><graph><node id='a'/></graph></graphml>                      => no edges
          <graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml> => b not found
          <graphml><graph><hyperedge/></graph></graphml>                        => hyperedge
          <graphml><graph><node id='a'/><edge source='a' target='a'><data key='weight'>x</data></edge></graph></graphml> => the weight "x"
          <gexf><graph><edge source='a' target='b' weight='1,5'/></graph></gexf> => the weight "1,5"
          <gexf><graph><node id='a'/><node id='a'/></graph></gexf>              => two nodes have the id "a"
          <gexf><graph><node id='a'><nodes><node id='b'/></nodes></node></graph></gexf> => hierarchy
          graph [~node [ id 1 ]~edge [ source 1 target 1 ]                      => Line 3: the GML ends
          graph [~node [ id 1 ]~edge [ source 1 ] ]                             => Line 3: an edge lacks
          graph [ node [ id 1 ] edge [ source 1 target 2 ] ]                    => declares no node "2"
          *Vertices 2~*Edges~1 3                                                => Line 3: the file declares no node "3"
          *Vertices 2~*Edges~1 2 -1                                             => Line 3: the weight "-1"
          *Vertices 2~*Matrix~0 1~1                                             => needs 4
          *Vertices 2000000000~*Edges~1 2                                       => at most a million
          %%MatrixMarket matrix coordinate real general~3 3 2~1 2 1             => call for 2 entries, but there are 1
          %%MatrixMarket matrix coordinate real general~3 3 2~1 2 1~2 3         => Line 4
          Ann Lee Bo {}                                                         => delimiter=
          a b {}~b c {'wei                                                      => Line 2
          digraph G {~graph [rankdir=LR]~a -> b~}                               => Export the graph as GraphML
          c made up~p edge 3 2~e 1 2~e 2 3                                      => Export the graph as GraphML
          (1, 2)~(2, 3)                                                         => stands in brackets
          {"nodes": []}                                                         => Export the graph as GraphML
          ,a,b,c~a,0,1,1~b,1,0,0~c,1,0,0                                        => adjacency matrix
          """)
  void namesTheCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> reading.text(text.replace('~', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE graphml [<!ENTITY name SYSTEM '%s'>]>",
        "<!DOCTYPE graphml SYSTEM '%2$s'>",
        "<!DOCTYPE graphml [<!ENTITY %% more SYSTEM '%2$s'> %%more;]>",
        "<!DOCTYPE graphml [<!ENTITY name 'hidden'>]>"
      })
  void loadsNoEntityAndNoDtd(String doctype) throws IOException {
    Path text = Files.writeString(folder.resolve("name.txt"), "hidden");
    Path dtd = Files.writeString(folder.resolve("name.dtd"), "<!ENTITY name 'hidden'>");
    String graph =
        "<graphml><graph><node id='a'><data key='name'>&name;</data></node><node id='b'/><edge source='a' target='b'/></graph></graphml>";

    assertThatThrownBy(() -> reading.text(doctype.formatted(text.toUri(), dtd.toUri()) + graph))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("never loaded")
        .hasMessageNotContaining("hidden");
  }
}
