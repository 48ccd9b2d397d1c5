package org.edgeboost.demo.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists as collections and programs save them. In a case's text, a slash ends a line. */
class SavedByToolsTest {
  private static final String TWO_TRIANGLES = "1-2 1-3 2-3 3-4 4-5 4-6 5-6";
  private static final String TWO_CYCLES = "GA-GB GB-GC GC-GA GD-GE GE-GF GF-GD";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  static Stream<Arguments> samples() {
    return Stream.of(
        arguments(
            "konect-bipartite.txt",
            "left 1-right 1 left 1-right 2 left 2-right 1 left 2-right 2 left 3-right 3 left 3-right 2",
            "two sides"),
        arguments("snap-temporal.txt", TWO_TRIANGLES, "Column 3 is taken as a time"),
        arguments("trailing-semicolon.txt", TWO_TRIANGLES, ""),
        arguments("count-line.txt", TWO_TRIANGLES, "is taken as a count"),
        arguments("isolated-node.mtx", "2-1:1 3-1:1 3-2:1 4-3:1 5-4:1 6-4:1 6-5:1 7", ""),
        arguments("one-percent.mtx", "2-1:1 3-1:1 3-2:1 4-3:1 5-4:1 6-4:1 6-5:1", ""),
        arguments("pandas-numbered-header.csv", "10-11 10-12 11-12 12-13", "taken as the header"),
        arguments("r-write-table-v.txt", "10-11 10-12 11-12 12-13", "the rows' names"),
        arguments("few-hashtags.csv", "Ada-Ben #python-Cy Ben-Cy #java-Ada", "are taken as edges"),
        arguments(
            "excel-rounded-ids.csv",
            "1.23457E+17-1.23457E+17 1.23457E+17-9.87654E+17 9.87654E+17-5.55556E+17",
            "a spreadsheet has rounded"),
        arguments("cytoscape.sif", "AAA1-BBB2 AAA1-CCC3 BBB2-CCC3", ""),
        arguments(
            "string-export.tsv", "AAA1-BBB2:0.72 AAA1-CCC3:0.505 BBB2-CCC3:0.999", "coexpression"),
        arguments(
            "string-links.txt",
            "9606.ENSP01-9606.ENSP02:900 9606.ENSP01-9606.ENSP03:155 9606.ENSP02-9606.ENSP03:490 9606.ENSP03-9606.ENSP04:160",
            "the header"),
        arguments("konect-timestamp.txt", "1-2:1 1-2:1 1-3:1 2-3:1", "Column 4 is taken as a time"),
        arguments("networkx-default.edgelist", "Ada-Ben:4 Ada-Cy:5 Ben-Cy:3", ""),
        arguments(
            "gene-score.csv", "AAA1-BBB2 AAA1-CCC3 BBB2-CCC3", "-Dcolumns=1,2,3 takes \"score\""),
        arguments("cypher-shell.csv", "Ada-Ben:2 Ada-Cy:3 Ben-Cy:1", "the header"),
        arguments("extended.sif", TWO_CYCLES, "not read: \"INTERACTION_TYPE\""),
        arguments("extended-with-node-section.txt", TWO_CYCLES, "From line 9"),
        arguments("header.sif", "GA-GB GB-GC GC-GA GD-GE", "is taken as the header"),
        arguments("scored-pp.txt", TWO_CYCLES, "-Dcolumns=1,3,4 takes it as the weight"),
        arguments("apoc-after-run.graphml", "ann-bo bo-cy", "stored is left out: 1 edge."),
        arguments("apoc-export-all.csv", "ann-bo:2 bo-cy:3", ""),
        arguments("dynamic-weight.gexf", "a-b:9 b-c:1", "each edge takes its first"),
        arguments("attvalue-id.gexf", "a-b:7 b-c:2", ""),
        arguments("attribute-default.gexf", "a-b:2 b-c:5", ""),
        arguments("note-above.net", "a-b b-c", ""),
        arguments("partition-first.paj", "a-b b-c", ""),
        arguments(
            "two-relations.net", "a-b:1 b-c:1 a-c:1", "\"dislikes\", \"likes\" are read alike"),
        arguments("yed-group.graphml", "ann-bo bo-cy", "and not the 1 group"),
        arguments("creator.gml", "0-1", ""),
        arguments("network-line.net", "Ada-Ben Ada-Cy Ben-Cy", ""));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsEachSample(String file, String graph, String note) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/files", file));

    assertRead(reading.bytes(file, bytes), graph, note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          % bip positive/1 1 2 1247658439/2 1 3 1247658440 => left 1-right 1:2 left 2-right 1:3 => two sides
          % bip unweighted/1 3/2 3                        => 1-3 2-3                     =>
          % sym unweighted/1 2 1 5/2 3 1 6                => 1-2:1 2-3:1                 => Column 4
          userId,movieId,rating/1,1,4/1,2,5/2,1,3 => user 1-movie 1 user 1-movie 2 user 2-movie 1 => two sides
          `# user item/1 2/2 1`                           => user 1-item 2 user 2-item 1 => two sides
          `# A bipartite graph/1 1/2 1`                   => left 1-right 1 left 2-right 1 => two sides
          `# A bipartite graph/1 3/3 2`                   => 1-3 3-2                     => -Dbipartite=true
          `# A bipartite graph/1 2/2 1/1 2`               => 1-2 2-1 1-2                 => -Dbipartite=true
          % src dst n_times/1 2 5/2 3 9                   => 1-2:5 2-3:9                 =>
          `# Projection of a bipartite graph/1 2/2 3/1 3` => 1-2 2-3 1-3                 =>
          % sym unweighted/% once bipartite/1 2/2 3/1 3   => 1-2 2-3 1-3                 =>
          user_id,friend_id/1,2/2,3                       => 1-2 2-3                     => -Dbipartite=true
          1,2,1082040961000/2,3,1082155839000             => 1-2 2-3                     => Column 3 is taken as a time
          1 2 1082040961.5/2 3 1082155839.25              => 1-2 2-3                     => Column 3 is taken as a time
          a,b,2020-01-31/b,c,2020-02-01T10:00:00          => a-b b-c                     => Column 3 is taken as a time
          1 2 2020-01-31 10:00/2 3 2020-02-01 11:30       => 1-2 2-3                     => Column 3 is taken as a time
          1 2 20200131/2 3 20211201                       => 1-2 2-3                     => Column 3 is taken as a time
          1 2 1999/2 3 2004/1 3 2004                      => 1-2 2-3 1-3                 => Column 3 is taken as a time
          `# src dst time/1 2 5/2 3 9`                    => 1-2 2-3                     => not read: "time"
          % a b t/1 2 5/2 3 9                             => 1-2 2-3                     => Column 3 is taken as a time
          % t i j/20 1 2/40 2 3                           => 1-2 2-3                     => not read: "t"
          % src dst time_ms/1 2 5/2 3 9                   => 1-2 2-3                     => not read: "time_ms"
          % src dst startDate/1 2 5/2 3 9                 => 1-2 2-3                     => not read: "startDate"
          % src dst sent_at/1 2 5/2 3 9                   => 1-2 2-3                     => not read: "sent_at"
          % from to week/1 2 5/2 3 9                      => 1-2 2-3                     => not read: "week"
          % Each line: user, user, seconds gone/1 2 5/2 3 9 => 1-2 2-3                   => Column 3 is taken as a time
          1 2 0/2 3 1082155839/1 3 1082040961             => 1-2 2-3 1-3                 => Column 3 is taken as a time
          1 2 0/2 3 0/1 3 2000                            => 1-2:0 2-3:0 1-3:2000        =>
          caller,callee,start,end/a,b,9:00,9:05/b,c,9:30,9:40 => a-b b-c                 => not read: "start", "end"
          kind,via,from,to/a,x,2001,2002/a,y,2002,2003/b,x,2001,2003 => 2001-2002 2002-2003 2001-2003 => not read: "kind"
          `# The third column is the day./1 2 5/2 3 9`    => 1-2 2-3                     => Column 3 is taken as a time
          `# Saved at a time of peace/1 2 5/2 3 9`        => 1-2:5 2-3:9                 =>
          `# from to km/1 2 5/2 3 9`                      => 1-2:5 2-3:9                 =>
          `# from A to/1 2 5/2 3 9`                       => 1-2:5 2-3:9                 =>
          t i j/20 1 2/40 2 3                             => 1-2 2-3                     => not read: "t"
          1385982020 1 2/1385982040 2 3                   => 1-2 2-3                     => Column 1 is taken as a time
          1,2,4,1289241911/2,3,2,1289241941               => 1-2:4 2-3:2                 => Column 4
          1 2 5/2 3 1082040961                            => 1-2:5 2-3:1.082040961E9     =>
          1 2;/2 3;/1 3                                   => 1-2 2-3 1-3                 =>
          from,to;/a,b;/b,c;                              => a-b b-c                     =>
          a,b,0.5;/b,c,2 ;                                => a-b:0.5 b-c:2               =>
          1 2,/2 3,                                       => 1-2 2-3                     =>
          "from" "to" "weight"/"1" "a" "b" 2/"5" "b" "c" 3 => a-b:2 b-c:3                =>
          "V1" "V2" "V3"/"1" 10 11 0.5/"2" 11 12 2        => 10-11:0.5 11-12:2           => the rows' names
          V1 V2/1 10 11/2 11 12                           => 10-11 11-12                 => the rows' names
          from to/1 10 11/2 11 12/3 10 12                 => 10-11 11-12 10-12           =>
          "","V1","V2"/"1",10,11/"2",11,12                => 10-11 11-12                 => the rows' names
          "from","to"/"1",10,11/"2",11,12                 => 10-11 11-12                 =>
          "1" 10 11/"3" 11 12                             => 10-11 11-12                 => the rows' names
          0,a,b/1,b,c                                     => a-b b-c                     => the rows' names
          ,0,1/0,10,11/1,11,12                            => 10-11 11-12                 => the header
          0,1,2/a,b,5/b,c,6                               => a-b:5 b-c:6                 => the header
          0,1/1,2/0,2                                     => 0-1 1-2 0-2                 => -Dheader=true
          3 2/1 2 0.5/2 3 4                               => 1-2:0.5 2-3:4               => a count
          3/2/0 1/1 2                                     => 0-1 1-2                     => a count
          3 8/4 5/5 6/5 8                                 => 3-8 4-5 5-6 5-8             => -Dheader=true
          0;1/3;5/4;5                                     => 0-1 3-5 4-5                 => -Dheader=true
          3 2/1 2/1 3                                     => 3-2 1-2 1-3                 => -Dheader=true
          % sym unweighted/1\t2 1 5/2\t3 1 6              => 1-2:1 2-3:1                 => Column 4
          1 2 0/2 3 7/1 2 9/1 3 20/2 3 31/3 4 40          => 1-2 2-3 1-2 1-3 2-3 3-4     => Column 3 is taken as a time
          1 2 1/2 3 2/1 4 3/1 3 4/2 4 5/3 4 6             => 1-2:1 2-3:2 1-4:3 1-3:4 2-4:5 3-4:6 => only rises
          % i j time weight/1 2 10 3/2 3 20 4             => 1-2:3 2-3:4                 => not read: "time"
          1 -> 2/2 -> 3                                   => 1-2 2-3                     => Column 2 is taken as the kind
          ego alter/1 7 8/2 8 9/3 7 9/4 9 6               => 7-8 8-9 7-9 9-6             => -Dbipartite
          ego alter/2 7 8/3 8 9/5 7 9/6 9 6/8 6 7/9 6 8   => 7-8 8-9 7-9 9-6 6-7 6-8     => -Dbipartite
          "1" "a" "b"/"4" "b" "c"                         => a-b b-c                     => the rows' names
          Unnamed: 0,p,q/0,10,11/3,11,12                  => 10-11 11-12                 => not read: "Unnamed: 0"
          id,boss_id,age/1,3,40/2,3,51/3,4,38             => 1-3 2-3 3-4                 => not read: "age"
          % Made up/0\t1/15\t16/16\t17                    => 0-1 15-16 16-17             =>
          9 2/1 3/3 4                                     => 9-2 1-3 3-4                 => -Dheader=true
          from,to,weight/a,b,1/b,c,2/Total,-,3            => a-b:1 b-c:2                 => a row of totals
          from,to,weight/a,b,1/b,c,2/Total,Total,3        => a-b:1 b-c:2                 => a row of totals
          a.name,b.name/Ada,Ben/Cy,Di                     => Ada-Ben Cy-Di               => the header
          Student,Mentor/Ada,Ben/Cy,Di                    => Ada-Ben Cy-Di               => the header
          Ada,Ben/#2020,Ben                               => Ada-Ben #2020-Ben           => taken as edges
          who,whom/Ann,Bo/Bo,Cy                           => Ann-Bo Bo-Cy                => the header
          id,who,whom/1,2,3/2,3,4                         => 2-3 3-4                     => not read: "id"
          score,gene1,gene2/0.5,a,b/1,b,c                 => a-b b-c                     => takes "score"
          left,right,tags/1,2,a;b/2,3,b;c                 => 1-2 2-3                     => not read: "tags"
          a knows b/b likes c                             => a-b b-c                     => Column 2 is taken as the kind
          a,b,friend/b,c,foe/a,c,friend                   => a-b b-c a-c                 => Column 3 is taken as the kind
          Ada,Ben/#Ada,Cy/Ben,Cy                          => Ada-Ben Ben-Cy              => taken as comments
          source,target/#a,Ann/#b,Ann                     => #a-Ann #b-Ann               => taken as edges
          1 2/#wave 2/2 3                                 => 1-2 2-3                     => taken as comments
          from,to,weight/a,b,1/b,c,2/Total,,3             => a-b:1 b-c:2                 => a row of totals
          a b 1/b c 2/TOTAL 3                             => a-b:1 b-c:2                 => a row of totals
          """)
  void readsOthersOfEachKind(String text, String graph, String note) {
    assertRead(reading.text(text.replace('/', '\n')), graph, note == null ? "" : note);
  }

  /** Whatever option a note or an error advises gives the graph that it promises. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          year,from,to,weight/1,a,b,/2,b,c,1   => columns=2,3     => a-b b-c
          a b c/d e f/d e c                    => columns=1,2     => a-b d-e d-e
          p,q,score/a,b,0.5/b,c,2              => columns=1,2,3   => a-b:0.5 b-c:2
          1 2 1082040961/2 3 1082155839        => columns=1,2,3   => 1-2:1.082040961E9 2-3:1.082155839E9
          % bip unweighted/1 2/2 3             => bipartite=false => 1-2 2-3
          shop,town/1,2/2,1                    => bipartite=true  => left 1-right 2 left 2-right 1
          0,1/1,2/0,1                          => header=true     => 1-2 0-1
          0,1/15,16/16,17                      => header=false    => 0-1 15-16 16-17
          Di,Eli/Ann,Bo/Bo,Cy                  => header=false    => Di-Eli Ann-Bo Bo-Cy
          3 2/1 2/1 3                          => header=true     => 1-2 1-3
          1 7 8/2 8 9/3 7 9/4 9 6              => columns=2,3     => 7-8 8-9 7-9 9-6
          """)
  void adviceLeadsToTheRightGraph(String lines, String option, String graph) {
    String text = lines.replace('/', '\n');
    try {
      reading.text(text);
    } catch (Refusal refusal) {
      reading.notes.add(refusal.getMessage());
    }

    assertThat(reading.noted()).contains("-D" + option);
    assertThat(Reading.shown(reading.text(text, option))).isEqualTo(graph);
  }

  @ParameterizedTest
  @ValueSource(strings = {"from,to/a,b/,c/b,c", "a,b,1/b,c,2/,,3", "a;b/b;/b;c", "1 2/2 3/3"})
  void anEmptyCellIsNotBlamedOnTheSeparator(String text) {
    assertThatThrownBy(() -> reading.text(text.replace('/', '\n')))
        .hasMessageContaining("Fill it in, or remove the row")
        .hasMessageNotContaining("-D");
  }

  @Test
  void aWeightThatTheFirstRowLacksIsNotBlamedOnTheOthers() {
    assertThatThrownBy(() -> reading.text("a,b,\nb,c,2\na,c,3\n"))
        .hasMessageContaining("Fill in the cell that line 1 lacks");
  }

  @Test
  void saysWhichColumnsItTook() {
    assertThat(reading.text("w,to,from\n1,a,b\n").reading())
        .isEqualTo(
            "Source: column 3, \"from\". Target: column 2, \"to\". Weight: column 1, \"w\".");
    assertThat(reading.text("1 2\n").reading())
        .isEqualTo("Source: column 1. Target: column 2. Weight: none.");
  }

  private void assertRead(EdgeList list, String graph, String note) {
    assertThat(Reading.shown(list)).isEqualTo(graph);
    if (note.isEmpty()) {
      assertThat(reading.notes).isEmpty();
    } else {
      assertThat(reading.noted()).contains(note);
    }
  }
}
