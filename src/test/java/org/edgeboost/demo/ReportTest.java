package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void listsEachCommunityWithItsSurestMembersFirst() {
    List<Assignment> result =
        List.of(
            new Assignment("Ann", 0, 0.5),
            new Assignment("Bo", 0, 1),
            new Assignment("\u001B[2JCy", 1, 0));

    assertThat(Report.of("pair.csv", 1, 0.126, result).lines())
        .containsSubsequence(
            "pair.csv: 3 nodes, 1 edge, 2 communities, modularity 0.13",
            "        0        2        0.75  Bo (1.00)  Ann (0.50)",
            "        1        1        0.00   [2JCy (0.00)");
  }

  @Test
  void aLargeResultStaysShortAndSaysWhatIsLeftOut() {
    List<Assignment> result =
        IntStream.range(0, 5000).mapToObj(i -> new Assignment("n" + i, i / 100, 1)).toList();

    assertThat(Report.of("large.csv", 9000, 0.5, result).lines())
        .hasSizeLessThan(60)
        .allMatch(line -> line.length() <= 80)
        .anyMatch(line -> line.endsWith("... and 84 more nodes"))
        .anyMatch(line -> line.startsWith("... and 40 more communities."));
  }
}
