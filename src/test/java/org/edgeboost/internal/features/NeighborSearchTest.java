package org.edgeboost.internal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.junit.jupiter.api.Test;

class NeighborSearchTest {
  private static final int K = 10;
  private static final Workers WORKERS = new Workers(4, Monitor.NONE);

  private static FeatureSpace space(int count, IntFunction<float[]> position) {
    float[][] rows = IntStream.range(0, count).mapToObj(position).toArray(float[][]::new);
    Embedding embedding = Embedding.ofPositions(rows, rows[0].length, Monitor.NONE);
    return new FeatureSpace(List.of(embedding), count, row -> row);
  }

  private static float[] gaussian(int length, Random random) {
    float[] row = new float[length];
    IntStream.range(0, length).forEach(i -> row[i] = (float) random.nextGaussian());
    return row;
  }

  private static List<Integer> byAllPairs(FeatureSpace space, int point) {
    return IntStream.range(0, space.pointCount())
        .filter(other -> other != point)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> space.distance(point, other)))
        .limit(K)
        .toList();
  }

  private static List<Integer> listOf(NearestLists lists, int point) {
    return IntStream.range(0, K)
        .mapToObj(rank -> lists.other(point, rank))
        .filter(other -> other != NearestLists.NONE)
        .toList();
  }

  @Property(tries = 30, seed = "1")
  void fewPointsGetExactlyTheirNearest(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(9);
    FeatureSpace space = space(2 + random.nextInt(60), point -> gaussian(length, random));
    NearestLists lists = NeighborSearch.of(space, K, seed, WORKERS);
    for (int point = 0; point < space.pointCount(); point++) {
      assertThat(listOf(lists, point)).isEqualTo(byAllPairs(space, point));
    }
  }

  @Test
  void manyPointsGetNearlyAllOfThemOnAnyNumberOfThreads() {
    Random random = new Random(1);
    FeatureSpace space = space(3 * NeighborSearch.ALL_PAIRS, point -> gaussian(10, random));
    NearestLists lists = NeighborSearch.of(space, K, 1, WORKERS);
    long found = 0;
    for (int point = 0; point < 100; point++) {
      found += listOf(lists, point).stream().filter(byAllPairs(space, point)::contains).count();
    }
    assertThat(found).isGreaterThan(95 * K);
    assertThat(NeighborSearch.of(space, K, 1, new Workers(1, Monitor.NONE)).snapshot())
        .isEqualTo(lists.snapshot());
  }

  @Test
  void equalPointsChooseAmongTheirLikeAndMakeNoHub() {
    int count = 20_000;
    NearestLists lists =
        NeighborSearch.of(space(count, point -> new float[] {point % 2}), K, 1, WORKERS);
    int[] chosen = new int[count];
    for (int point = 0; point < count; point++) {
      int side = point % 2;
      List<Integer> others = listOf(lists, point);
      assertThat(others.stream().distinct().filter(other -> other % 2 == side).count())
          .isEqualTo(K);
      others.forEach(other -> chosen[other]++);
    }
    assertThat(Arrays.stream(chosen).max().orElseThrow()).isLessThan(5 * K);
  }
}
