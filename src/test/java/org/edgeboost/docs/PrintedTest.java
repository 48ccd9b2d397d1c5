package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;
import org.neo4j.driver.internal.InternalRecord;

/** The examples are only as well checked as this comparison is strict. */
class PrintedTest {
  @Test
  void numbersAgreeToTheDigitsShown() {
    assertThat(Printed.matches("0.42", 0.4198)).isTrue();
    assertThat(Printed.matches("1,224", 1224L)).isTrue();
    assertThat(
            Printed.matches(
                "{nmi: 0.7, ami: [1, 'a']}", Map.of("ami", List.of(1, "a"), "nmi", 0.68)))
        .isTrue();
    assertThat(Printed.matches("0.41", 0.4198)).isFalse();
    assertThat(Printed.matches("0.4200", 0.4198)).isFalse();
    assertThat(Printed.matches("-1", 1L)).isFalse();
    assertThat(Printed.matches("0.1.0", "0.1.1")).isFalse();
    assertThat(Printed.matches("[1]", List.of(1, 2))).isFalse();
  }

  @Test
  void columnsAndRowsMustAllBeThereInOrder() {
    List<Record> result = List.of(row(1), row(2));

    assertThat(Printed.matches(column("n", "1", "2"), result)).isTrue();
    assertThat(Printed.matches(column("n", "1", "..."), result)).isTrue();
    assertThat(Printed.matches(column("n", "1"), result)).isFalse();
    assertThat(Printed.matches(column("n", "2", "1"), result)).isFalse();
    assertThat(Printed.matches(column("m", "1", "2"), result)).isFalse();
    assertThat(Printed.matches(column("n", "1", "2", "..."), result)).isFalse();
  }

  @Test
  void aScriptIsSplitOnlyAtTheSemicolonsBetweenStatements() {
    assertThat(Script.statements("// it's; so\nRETURN 'a;b';\nRETURN 2 /* ; */; // end"))
        .containsExactly("RETURN 'a;b'", "RETURN 2 /* ; */");
  }

  private static Record row(int n) {
    return new InternalRecord(List.of("n"), List.of(Values.value(n)));
  }

  private static List<List<String>> column(String... cells) {
    return List.of(cells).stream().map(List::of).toList();
  }
}
