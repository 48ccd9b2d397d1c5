package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that hold more than the graph. In a case's text, a ~ ends a line. */
class ExportsTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private EdgeList read(String name, String text, String... options) {
    return reading.bytes(name, text.replace('~', '\n').getBytes(UTF_8), options);
  }

  /** Each has a pair, a stored link, and a tree, which the user has named and linked to. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        "_id:id","_labels:label","id","name","writtenBy","_start:id","_end:id","_type:label","probability:double","weight:double","writtenBy"
        "0",":P","ann","","",,,,,,
        "1",":P","bo","","",,,,,,
        "2",":P","cy","","",,,,,,
        "3",":P","di","","",,,,,,
        "4",":Topic","","Cats,
        # and dogs","edgeboost",,,,,,
        ,,,,,"0","1","KNOWS","","",""
        ,,,,,"1","2","KNOWS","","","me"
        ,,,,,"0","2","NEAR","","0.9","edgeboost"
        ,,,,,"0","3","LIKELY","0.2","","edgeboost"
        ,,,,,"0","4","IN_COMMUNITY","","","edgeboost"
        ,,,,,"3","4","CURATES","","",""
        """,
        """
        <graphml><key id="w" for="all" attr.name="writtenBy"/><graph>
        <node id="n0"><data key="id">ann</data></node><node id="n1"><data key="id">bo</data></node>
        <node id="n2"><data key="id">cy</data></node><node id="n3"><data key="id">di</data></node>
        <node id="n4"><data key="name">ann</data><data key="w">edgeboost</data></node>
        <edge source="n0" target="n1"/><edge source="n1" target="n2"><data key="w">me</data></edge>
        <edge source="n0" target="n2"><data key="weight">0.9</data><data key="w">edgeboost</data></edge>
        <edge source="n0" target="n3"><data key="probability">0.2</data><data key="w">edgeboost</data></edge>
        <edge source="n0" target="n4"><data key="w">edgeboost</data></edge>
        <edge source="n3" target="n4"/>
        </graph></graphml>
        """,
        """
        graph [ node [ id 0 label "ann" ] node [ id 1 label "bo" ] node [ id 2 label "cy" ]
        node [ id 3 label "di" ] node [ id 4 writtenBy "edgeboost" ]
        edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 3 target 4 ]
        edge [ source 0 target 2 weight 0.9 writtenBy "edgeboost" ]
        edge [ source 0 target 3 probability 0.2 writtenBy "edgeboost" ]
        edge [ source 0 target 4 writtenBy "edgeboost" ] ]
        """
      })
  void aDatabaseThatThePluginWroteToGivesTheUsersOwnGraph(String text) {
    assertThat(Reading.shown(reading.text(text))).isEqualTo("ann-bo bo-cy di");
    assertThat(reading.notes)
        .containsExactly("What EdgeBoost stored is left out: 1 node of its tree, and 4 edges.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a.csv => source,target,weight,r.writtenBy~a,b,null,null~b,c,,~a,c,0.9,edgeboost => a-b b-c => left out: 1 edge
          a.csv => source,target,weight,writtenBy~a,b,2,~a,c,0.9,edgeboost  => a-b:2       => left out: 1 edge
          a.csv => _id,_labels,_start,_end,_type~,,7,8,A~,,8,9,A            => 7-8 8-9     => "_type"
          a.csv => _id;_labels;_start;_end;_type~7;:P~8;:P~;;7;8;A~;;8;7;B  => n7-n8 n8-n7 => "A", "B" are read alike
          a.csv => from,to~a,b~b,c~~id,age~a,30~b,40                        => a-b b-c     => From line 5
          a.txt => from,to~a,name~~name,c~c,a                               => a-name name-c c-a =>
          a.sif => Gene Interaction Partner Sign~a 1 b x~b -1 c y~c 1 a x   => a-b b-c c-a => "Interaction"
          a.sif => source target weight~a b 2~b c 3                         => a-b:2 b-c:3 =>
          a.sif => node1 type node2~a pp b c~d~~node kind~a x               => a-b a-c d   => From line 5
          a.sif => a interaction b~b interaction c                          => a-b b-c     =>
          a.sif => RPL1A pp RPL1B~x pd y                                    => RPL1A-RPL1B x-y => "pd", "pp"
          a.sif => a pp b 900~b pp c~c pp a 150                             => a-b b-c c-a => taken as a score
          a.sif => a pp b 0.9~b pp c NA~c pp a 0.1                          => a-b b-c c-a => taken as a score
          a.csv => Weight,_END,_START,name,_ID~,,,a,7~,,,b,8~2,8,7          => a-b:2       =>
          a.sif => 1 pp 2 0.5~2 pp 3 1                                      => 1-2 2-3     => taken as a score
          a.sif => 1 pp 2 3~2 pp 3                                          => 1-2 1-3 2-3 =>
          a.sif => a pp b db~b pp c db                                      => a-b a-db b-c b-db => add -Dcolumns=1,3
          a.net => Our club, 2026~*Vertices 2~*Edges~/* old */~1 2          => 1-2         => taken as a title
          a.paj => *Vector v~*Vertices 2~0.5~0.7~*Cluster c~1~*Network n~*Vertices 2~*Edges~1 2 => 1-2 =>
          a.paj => *Partition p~*Vertices 2~1~1~*Vertices 2~*Edges~1 2      => 1-2         =>
          a.net => *Vertices 2~*Arcs :1 "likes"~*Arcs~1: 1 2~2: 2 1         => 1-2 2-1     => "2", "likes"
          a.gml => graph [ node [ id 1 isGroup 1 ] node [ id 2 gid 1 ] node [ id 3 ] edge [ source 2 target 3 ] ] => 2-3 => 1 group
          a.xml => <graphml><graph><node id='a'><data key='id'>7</data></node><node id='b'/><edge source='a' target='b'/></graph></graphml> => a-b =>
          a.xml => <gexf><node id='g'/><node id='a' pid='g'/><node id='b'/><edge source='a' target='b'/></gexf> => a-b => 1 group
          a.xml => <gexf><node id='a'/><node id='b'/><edge source='a' target='b' weight='1'><attvalue for='weight' value='4'/></edge></gexf> => a-b:4 =>
          a.xml => <gexf><attributes class='edge'><attribute id='0' title='Weight'><default>5</default></attribute></attributes><attributes class='node'><attribute id='0' title='age'><default>9</default></attribute></attributes><node id='a'/><node id='b'/><edge source='a' target='b' weight='2' type='directed'/><edge source='b' target='a' type='undirected'/></gexf> => a-b:2 b-a:5 =>
          """)
  void readsTheGraphAlone(String name, String text, String graph, String note) {
    assertThat(Reading.shown(read(name, text))).isEqualTo(graph);
    if (note == null) {
      assertThat(reading.notes).isEmpty();
    } else {
      assertThat(reading.noted()).contains(note);
    }
  }

  @Test
  void theOptionsThatTheNotesOfferWork() {
    assertThat(Reading.shown(read("a.sif", "a pp b 0.5~b pp c 2", "columns=1,3,4")))
        .isEqualTo("a-b:0.5 b-c:2");
    assertThat(Reading.shown(read("a.sif", "u type v~a pp b", "header=false")))
        .isEqualTo("u-v a-b");
    assertThat(Reading.shown(read("a.sif", "TF mode gene~a pp b", "header=true"))).isEqualTo("a-b");
    assertThat(
            read("a.net", "*Vertices 2~*Arcs :1 likes~1 2~*Arcs :2 hates~2 1", "typed=true")
                .edges())
        .map(Edge::type)
        .containsExactly("likes", "hates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          source,target,writtenBy~a,b,edgeboost           => EdgeBoost wrote all of its edges
          _id,_labels,_start,_end~1,:P~,,1,2              => Line 3: the file declares no node "n2"
          _id,_labels,_start,_end~1,:P~,,1,               => neither an _id nor both ends
          _id,_labels,_start,_end~1,:P~1,:Q               => two nodes have the _id "1"
          _id,name,_start,_end~1,Li~2,Li,Bo,Di,Jr~,,1,2   => more cells than the header
          <gexf><node label="a"/></gexf>                  => <node> lacks its "id"
          """)
  void namesTheCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> read("a", text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
