package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

class NodeTableTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  static Stream<Arguments> columns() {
    return Stream.of(
        arguments("x", "7", "-3", 7L),
        arguments("x", "7", "0.5", 7.0),
        arguments("x", "0,5", "NA", 0.5),
        arguments("x", "TRUE", "false", true),
        arguments("x", "New York", "Rome", "New York"),
        arguments("x", "NA", "DE", "NA"),
        arguments("x", "01234", "5", "01234"),
        arguments("x:string", "7", "8", "7"),
        arguments("x", "[0.5, -1e-2]", "[1, 2]", new double[] {0.5, -0.01}),
        arguments("x", "[ 0.5  2. ]", "[1. 2.]", new double[] {0.5, 2}),
        arguments("x", "0.5;2", "1;3", new double[] {0.5, 2}),
        arguments("x", "0.5 2", "", new double[] {0.5, 2}),
        arguments("x", "19 810", "4", new String[] {"19", "810"}),
        arguments("x", "['a, b', 'c']", "[]", new String[] {"a, b", "c"}),
        arguments("x", "folk", "jazz|hip hop", new String[] {"folk"}),
        arguments("x:string[]", "1;2", "3;4", new String[] {"1", "2"}));
  }

  @ParameterizedTest
  @MethodSource("columns")
  void givesEachColumnItsType(String heading, String first, String second, Object value) {
    NodeTable table = read("id,%s\na,\"%s\"\nb,\"%s\"\n".formatted(heading, first, second));

    assertThat(table.nodes().get("a").properties().get("x")).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,age,tags\na,30,x;y\nb,,y;z\n",
        "Our staff\n\nage\tNode\ttags\n30\ta\tx|y\nNaN\tb\ty\n",
        "\"who\" \"age\" \"tags\"\n\"1\" \"a\" 30 \"x;y\"\n\"2\" \"b\" NA \"y\"\n",
        "# name, age, tags\na,30,x;y\nb,,y\n"
      })
  void findsTheNamesAndLeavesOutWhatIsMissing(String text) {
    Map<String, NodeTable.Description> nodes = read(text).nodes();

    assertThat(nodes).containsOnlyKeys("a", "b");
    assertThat(nodes.get("a").properties()).hasSize(2).containsEntry("age", 30L);
    assertThat(nodes.get("a").properties().get("tags")).isEqualTo(new String[] {"x", "y"});
    assertThat(nodes.get("b").properties()).containsOnlyKeys("tags");
  }

  @Test
  void tellsOfATotalsRowAndOfTextAmongNumbers() {
    NodeTable table = read("name,age\na,30\nb,about 40\nc,50\nTotal,80\n");

    assertThat(table.nodes()).containsOnlyKeys("a", "b", "c");
    assertThat(reading.noted()).contains("a row of totals", "line 3 has \"about 40\"");
  }

  @Test
  void readsLabelsAndTellsOfNodesOnOneSideOnly() {
    NodeTable table = read("name,:LABEL,id\na,Customer;Vip,7\nc,Product,8\n");

    assertThat(table.nodes().get("a"))
        .isEqualTo(new NodeTable.Description(List.of("Customer", "Vip"), Map.of("tableId", 7L)));
    assertThat(reading.noted()).contains("without edges: \"c\"", "without properties: \"b\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x/a,1/a,2       | Line 3: "a" has a row already
          id,x/p,1/q,2       | No row names a node of the edges, such as "a", "b"
          a,1/b,2            | Put a header above it
          id,x:int/a,1/b,old | Line 3: the column "x" is of whole numbers, but has "old"
          id,x,x/a,1,2       | needs a name of its own
          id,x/a,[1,2]/b,3   | Line 2
          id,x/a,1/,2        | Line 3: ", 2" names no node
          """)
  void namesTheCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private NodeTable read(String text) {
    return reading.nodes(text.getBytes(UTF_8), "a", "b");
  }
}
