package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTableTest {
  private static final String ACCENTED = "source,target\nZoë,José\nJosé,Ann\n";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2\n2,3\n1,3",
        "1;2\r\n2;3\r\n1;3\r\n",
        "1\t2\r2\t3\r1\t3\r",
        "1|2\n2|3\n1|3\n",
        "  1   2 \n2 3\n 1 3\n",
        "1 2\n2\t3\n1 3\n",
        "1\t2\n2\t3\n1 3\n",
        "1 ,\t2\n2,\t3\n1,\t3\u00A0\n",
        "\"1\",\"2\"\n\"2\", \"3\"\n1,3,,\n\u001A",
        "source,target\n1,2\n\n,\n2,3\n   \n1,3\n",
        "Target;Source\n2;1\n3;2\n3;1\n",
        "von,nach\n1,2\n2,3\n1,3\n",
        "n1 n2\n1 2\n2 3\n1 3\n",
        "Friends, autumn term\n\nsource,target\n1,2\n2,3\n1,3\n",
        "Friends,\n,\n1,2\n2,3\n1,3\n",
        "Friends of the club\n1 2\n2 3\n1 3\n",
        "Karate club\nfrom to\n1 2\n2 3\n1 3\n",
        "Karate club\na b\n1 2\n2 3\n1 3\n",
        "Friends, autumn term\n1\t2\n2\t3\n1\t3\n",
        "# Nodes: 3, \"edges\n# FromNodeId\tToNodeId\n1\t2\n% more\n2\t3\n// end\n1\t3\n",
        "#source,target\n1,2\n#7,8\n2,3\n1,3\n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n%\n3 3 3\n1 2\n2 3\n1 3\n",
        "sep=;\n1;2\n2;3\n1;3\n",
        ",source,target\n0,1,2\n1,2,3\n2,1,3\n",
        "#,source,target\n7,1,2\n8,2,3\n9,1,3\n",
        "#\tfrom\tto\n1\t2\n2\t3\n1\t3\n",
        "source,target,tags\n1,2,work;gym\n2,3,work;gym\n1,3,school;gym\n",
        "source,from,to\nsurvey,1,2\nmail,2,3\nmail,1,3\n",
        "source,target,colour\n1,2,#f00\n2,3,#0f0\n#3,4,#00f\n1,3,#000\n",
        ",left,right\n0,1,2\n1,2,3\n2,1,3\n",
        "source,target,year,note\n1,2,2020,\"two\nlines\"\n2,3,2021\n1,3,2019,x\n",
        "source,target\n1,2\n\uFEFFsource,target\n2,3\n1,3\n",
      })
  void readsATriangleHoweverItIsSaved(String text) throws IOException {
    EdgeList list = read(text);

    assertThat(list.weighted()).isFalse();
    assertThat(list.edges())
        .containsExactly(new Edge("1", "2", 1), new Edge("2", "3", 1), new Edge("1", "3", 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,0.5\nb,c,1234\n",
        "a;b;0,5\nb;c;1.234\n",
        "a;b;0,5\nb;c;1 234,00\n",
        "a b 0,5\nb c 1234,0\n",
        "a\tb\t5e-1\nb\tc\t1,234\nc\tc\t0.25",
        "a,b,\"0,5\"\nb,c,1234\n",
        "a,b,.5\nb,c,\"1,234.0\"\n",
        "Source,Target,Type,Id,Weight\na,b,Undirected,0,0.5\nb,c,Undirected,1,1234\n",
        "weight;from;to\n0,5;a;b\n1234;b;c\n",
        "source,target,count,weight\na,b,7,0.5\nb,c,7,1234\n",
        "Von;Nach;Gewicht\na;b;0,5\nb;c;1234\n",
      })
  void readsWeightsWithEitherDecimalMark(String text) throws IOException {
    assertThat(read(text).edges()).startsWith(new Edge("a", "b", 0.5), new Edge("b", "c", 1234));
  }

  static Stream<Arguments> names() {
    return Stream.of(
        arguments("Ann Lee,Bo Li\nBo Li,Cy\n", List.of("Cy", "Bo Li", "Ann Lee")),
        arguments("Lee, Ann;Li, Bo\nLi, Bo;Cy\n", List.of("Cy", "Li, Bo", "Lee, Ann")),
        arguments("\"Lee; Ann\",Bo\nBo,\"Cy \"\"C\"\"\"\n", List.of("Bo", "Cy \"C\"", "Lee; Ann")),
        arguments("\"Ann  Lee\"  Bo\nBo Cy\n", List.of("Bo", "Cy", "Ann  Lee")),
        arguments("#java,#jvm\n#jvm,c\n", List.of("c", "#jvm", "#java")),
        arguments("u,v\nv,w\n", List.of("u", "v", "w")),
        arguments("node1,node2\nnode2,node3\n", List.of("node1", "node2", "node3")),
        arguments("n1,n2\nn3,n10\n", List.of("n1", "n2", "n3", "n10")),
        arguments("007,7\n7,10\n", List.of("7", "10", "007")),
        arguments("Jose\u0301,a\na,José\n", List.of("a", "José")));
  }

  @ParameterizedTest
  @MethodSource("names")
  void keepsNamesAsText(String text, List<String> names) throws IOException {
    assertThat(read(text).names()).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void findsTheEncodingAlsoInsideGzip(String charset, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + ACCENTED).getBytes(charset);

    assertThat(read(bytes).names()).containsExactly("Ann", "Zoë", "José");
    assertThat(read(Packing.compress("gz", bytes)).names()).containsExactly("Ann", "Zoë", "José");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,Straße,Köln",
    "UTF-8,Иван,Ольга",
    "UTF-8,北京,上海",
    "UTF-8,Ann,é",
    "windows-1252,Straße,Köln",
    "windows-1252,O’Neil,Ann"
  })
  void aFewLettersShowTheEncodingsOfExcel(String charset, String a, String b) throws IOException {
    assertThat(read("source,target\r\n%s,%s\r\n".formatted(a, b).getBytes(charset)).names())
        .containsExactlyInAnyOrder(a, b);
  }

  @Test
  void showsItsGuessOfACodePageAndTakesAnother() throws IOException {
    byte[] bytes = "source,target\nMichał,Ola\n".getBytes("windows-1250");

    read(bytes);

    assertThat(reading.noted()).contains("Line 2 has \"Micha³\"", "-Dcharset");
    assertThat(read(bytes, "charset=windows-1250").names()).containsExactly("Ola", "Michał");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkMustBeNamed(String charset) throws IOException {
    byte[] bytes = ACCENTED.getBytes(charset);

    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("zero byte", "-Dcharset");
    assertThat(read(bytes, "charset=" + charset).names()).containsExactly("Ann", "Zoë", "José");
  }

  static Stream<Arguments> judgements() {
    return Stream.of(
        arguments("Friends\n1,2\n2,3\n", "Line 1, \"Friends\", is taken as a title"),
        arguments("p,q\n1,2\n2,3\n", "Line 1, \"p, q\", is taken as the header"),
        arguments("1,2\n#7,8\n2,3\n", "line 2, \"#7,8\", are taken as comments"),
        arguments("from,to,year\n1,2,2020\n", "not read: \"year\""),
        arguments("Ann,Bo\nBo,ann\n", "\"Ann\" and \"ann\" are two nodes"),
        arguments("1,2\n2,NaN\n", "\"NaN\" is taken as a node"),
        arguments("1,2\n\uFF12,1\n", "are two nodes"),
        arguments("1,2.0\n2,1\n", "\"2\" and \"2.0\" are two nodes"));
  }

  @ParameterizedTest
  @MethodSource("judgements")
  void tellsOfEachJudgement(String text, String note) throws IOException {
    read(text);

    assertThat(reading.notes)
        .filteredOn(one -> !one.contains("-Dcharset"))
        .singleElement()
        .asString()
        .contains(note);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "no edges"),
        arguments("# nothing\nsource,target\n", "no edges"),
        arguments("1,2\n2,3\n\n# gap\n4\n", "Line 5: \"4\" has no target"),
        arguments("1,\n1,2\n2,3\n", "Line 1: \"1\" has no target"),
        arguments("9,\n1,2\n2,3\n", "Line 1: \"9\" has no target"),
        arguments("1,2\n,3\n", "Line 2: \", 3\" has no source"),
        arguments("1,2\n2,3,4\n", "Line 2: \"2, 3, 4\" has 3 columns, but line 1 has 2"),
        arguments("from,to,weight\n1,2,0,5\n", "Line 2: \"1, 2, 0, 5\" has 4 columns"),
        arguments("1,2,0,5\n2,3,1,5\n", "Line 1: \"1, 2, 0, 5\" has 4 columns, and no header"),
        arguments("1,2,1\n2,3\n", "Line 2: the weight is missing"),
        arguments("1,2,1\n2,3,-1\n", "Line 2: the weight \"-1\" is not a number of 0 or more"),
        arguments("1,2,1\n2,3,NaN\n", "Line 2: the weight \"NaN\""),
        arguments("1,2,1\n2,3,1e999\n", "Line 2: the weight \"1e999\""),
        arguments("1,2,x\n2,3,1\n", "Line 1: the weight \"x\""),
        arguments("1;2;7\n2;3;1.234\n", "Line 2: the weight \"1.234\" may have decimals"),
        arguments("1\t2\t7\n2\t3\t1,234\n", "Line 2: the weight \"1,234\" may have decimals"),
        arguments("1,2\n\"2,3\n3,4\n", "Line 2: a quotation mark"),
        arguments("1,2\n\"2,3\n3\",4\n", "Line 2: the source runs over several lines"),
        arguments("from,to\nwant,to\nto,go\n", "Line 1: \"from, to\" may be a header or an edge"),
        arguments("Wave 1\nsource target\n1 2\n2 3\n", "Line 2: \"source, target\" looks like a"),
        arguments("1,2\n2,3\n3,\u00004\n4,5\n", "Line 3: there is a zero byte"),
        arguments("Ann,Bo\nCy,Di\n", "Line 1: \"Ann, Bo\" may be a header or an edge"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheLineAndTheCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @Test
  void refusesDamagedBytes() throws IOException {
    byte[] packed = Packing.compress("gz", ACCENTED.getBytes(UTF_8));
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write(ACCENTED.getBytes(UTF_8));
    mixed.write("Zoë,Ann\n".getBytes("windows-1252"));

    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(mixed.toByteArray(), "charset=UTF-8"))
        .hasMessageContaining("not valid UTF-8");
    mixed.reset();
    mixed.write("\uFEFFa,b\n".getBytes(UTF_8));
    mixed.write("René,Renè\n".getBytes("windows-1252"));
    assertThatThrownBy(() -> read(mixed.toByteArray()))
        .hasMessageContainingAll("Line 2: a letter cannot be read", "-Dcharset");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          who,whom/Ann,Bo     | header=true         | Ann | Bo  | 1
          from,to/want,to     | header=true         | want | to | 1
          Ann,Bo/Cy,Di        | header=false        | Ann | Bo  | 1
          a;b,c/a;b,d         | separator=comma     | a;b | c   | 1
          a,knows,b/b,knows,c | columns=1,3         | a   | b   | 1
          id,p,q,km/1,a,b,2.5 | columns=q,P,km      | b   | a   | 2.5
          a;b;1.234           | decimal=comma       | a   | b   | 1234
          a;b;1.234           | decimal=point       | a   | b   | 1.234
          """)
  void anOptionSettlesWhatIsAmbiguous(
      String text, String option, String source, String target, double weight) throws IOException {
    assertThat(read(text.replace('/', '\n').getBytes(UTF_8), option).edges())
        .startsWith(new Edge(source, target, weight));
  }

  private EdgeList read(String text) {
    return reading.text(text);
  }

  private EdgeList read(byte[] bytes, String... options) {
    return reading.bytes("edges", bytes, options);
  }
}
