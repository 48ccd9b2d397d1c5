package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class MatchingTest {
  @Test
  void namesOfCommunitiesDoNotMatter() {
    Partition first = Partition.of(0, 1, 1, 2, 2, 2);
    assertThat(Matching.moved(first, first.byFallingSize())).isZero();
  }

  @Test
  void onlyTheLargerPartOfASplitCommunityStays() {
    Partition whole = Partition.of(0, 0, 0, 0, 0, 1, 1, 1);
    Partition split = Partition.of(0, 0, 1, 1, 1, 2, 2, 2);

    assertThat(Matching.inside(whole, split).stream()).containsExactly(2, 3, 4, 5, 6, 7);
    assertThat(Matching.moved(whole, split)).isEqualTo(0.25);
    assertThat(Matching.moved(split, whole)).isEqualTo(0.25);
  }

  @Test
  void theLargestOverlapGoesFirstEvenWhereTwoSmallerOnesWouldKeepMore() {
    Partition first = Partition.of(0, 0, 0, 0, 0, 1, 1);
    Partition second = Partition.of(0, 0, 0, 1, 1, 0, 0);
    assertThat(Matching.inside(first, second).stream()).containsExactly(0, 1, 2);
  }

  @Test
  void agreesWithRepeatedSearchesOfTheWholeTable() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      Partition first = Partition.of(random.ints(40, 0, random.nextInt(1, 12)).toArray());
      Partition second = Partition.of(random.ints(40, 0, random.nextInt(1, 12)).toArray());
      assertThat(Matching.inside(first, second)).isEqualTo(naive(first, second));
    }
  }

  private static BitSet naive(Partition first, Partition second) {
    BitSet inside = new BitSet();
    List<Integer> open = new ArrayList<>(IntStream.range(0, first.nodeCount()).boxed().toList());
    while (!open.isEmpty()) {
      List<Integer> largest = List.of();
      for (int a = 0; a < first.communityCount(); a++) {
        for (int b = 0; b < second.communityCount(); b++) {
          List<Integer> cell = new ArrayList<>();
          for (int node : open) {
            if (first.community(node) == a && second.community(node) == b) {
              cell.add(node);
            }
          }
          largest = cell.size() > largest.size() ? cell : largest;
        }
      }
      largest.forEach(inside::set);
      int one = largest.get(0);
      open.removeIf(
          node ->
              first.community(node) == first.community(one)
                  || second.community(node) == second.community(one));
    }
    return inside;
  }
}
