package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.edgeboost.bench.data.Shapes;
import org.junit.jupiter.api.Test;

class OverlappingNmiTest {
  private static final List<int[]> HALVES = List.of(new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7});

  @Test
  void isOneForTheKnownGroupsAndZeroForOneCommunity() {
    assertThat(OverlappingNmi.of(HALVES, Shapes.blocks(4, 4))).isCloseTo(1, within(1e-12));
    assertThat(OverlappingNmi.of(HALVES, Shapes.blocks(8))).isZero();
  }

  @Test
  void dropsPairsAndDoesNotMatchAGroupWithItsComplement() {
    // The known half is found. Of the two found communities, only the first is explained.
    List<int[]> known = List.of(HALVES.get(0), new int[] {3, 4});
    assertThat(OverlappingNmi.of(known, Shapes.blocks(4, 4))).isCloseTo(0.75, within(1e-12));
  }
}
