package org.edgeboost.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Property(tries = 60, seed = "1")
  void equalsTheDefinitionsWithChanceTakenOverEveryPermutation(
      @ForAll @IntRange(min = 3, max = 7) int size, @ForAll long seed) {
    Random random = new Random(seed);
    int[] a = random.ints(size, 0, 1 + random.nextInt(size)).toArray();
    int[] b = random.ints(size, 0, 1 + random.nextInt(size)).toArray();
    Assume.that(!Partition.of(a).equals(Partition.of(b)));
    double[] chance = overPermutations(a, b.clone(), 0);
    double entropy = (information(a, a) + information(b, b)) / 2;
    double most = (sharedPairs(a, a) + sharedPairs(b, b)) / 2;

    Agreement agreement = Agreement.of(Partition.of(a), Partition.of(b));

    assertThat(agreement.nmi()).isCloseTo(information(a, b) / entropy, within(1e-9));
    assertThat(agreement.ami())
        .isCloseTo((information(a, b) - chance[0]) / (entropy - chance[0]), within(1e-9));
    assertThat(agreement.ari())
        .isCloseTo((sharedPairs(a, b) - chance[1]) / (most - chance[1]), within(1e-9));
  }

  @Test
  void equalGroupsAgreeFullyEvenWhereTheFormulasDivideByZero() {
    Agreement full = new Agreement(1, 1, 1);
    assertThat(Agreement.of(Partition.of(), Partition.of())).isEqualTo(full);
    assertThat(Agreement.of(Partition.of(4, 4, 4), Partition.of(7, 7, 7))).isEqualTo(full);
    assertThat(Agreement.of(Partition.of(0, 1, 2), Partition.of(2, 1, 0))).isEqualTo(full);
    assertThat(Agreement.of(Partition.of(0, 1, 1).byFallingSize(), Partition.of(0, 1, 1)))
        .isEqualTo(full);
  }

  @Test
  void aMillionNodesInUnrelatedCommunitiesAgreeOnlyBeforeAdjustment() {
    Random random = new Random(3);
    Partition[] partitions = new Partition[2];
    for (int i = 0; i < 2; i++) {
      partitions[i] =
          Partition.of(random.doubles(1_000_000).mapToInt(x -> (int) (5000 * x * x * x)).toArray());
    }
    Agreement agreement = Agreement.of(partitions[0], partitions[1]);
    assertThat(agreement.nmi()).isGreaterThan(0.2);
    assertThat(agreement.ami()).isCloseTo(0, within(1e-3));
    assertThat(agreement.ari()).isCloseTo(0, within(1e-3));
  }

  @Test
  void refusesPartitionsOfDifferentSizes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Agreement.of(Partition.of(0), Partition.of(0, 1)))
        .withMessage("One partition has 1 nodes, but the other has 2.");
  }

  /** The mean information and the mean shared pairs, over the orders of b from a position on. */
  private static double[] overPermutations(int[] a, int[] b, int from) {
    if (from == b.length) {
      return new double[] {information(a, b), sharedPairs(a, b)};
    }
    double[] mean = new double[2];
    for (int i = from; i < b.length; i++) {
      int[] swapped = b.clone();
      swapped[from] = b[i];
      swapped[i] = b[from];
      double[] rest = overPermutations(a, swapped, from + 1);
      mean[0] += rest[0] / (b.length - from);
      mean[1] += rest[1] / (b.length - from);
    }
    return mean;
  }

  private static double information(int[] a, int[] b) {
    double sum = 0;
    for (int u = 0; u < a.length; u++) {
      sum += Math.log(a.length * alike(a, b, u) / (alike(a, a, u) * alike(b, b, u)));
    }
    return sum / a.length;
  }

  private static double sharedPairs(int[] a, int[] b) {
    return IntStream.range(0, a.length).mapToDouble(u -> alike(a, b, u) - 1).sum() / 2;
  }

  private static double alike(int[] a, int[] b, int u) {
    double count = 0;
    for (int v = 0; v < a.length; v++) {
      count += a[u] == a[v] && b[u] == b[v] ? 1 : 0;
    }
    return count;
  }
}
