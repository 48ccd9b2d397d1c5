package org.edgeboost.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Cancelled;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;
import org.junit.jupiter.api.Test;

/** What {@link SamplerTest} cannot see on tiny graphs. The plain list is the naive twin. */
class PackedSamplerTest {
  private static final Workers WORKERS = new Workers(2, Monitor.NONE);
  private static final long AMPLE = 1L << 30;

  /** Has three spans, and several packs in the first. */
  private static final Graph LARGE = Shapes.random(5000, 25_000, false, new Random(1));

  private static Candidates candidates(Graph graph, LinkPredictor predictor) {
    return new Candidates(graph, predictor, Monitor.NONE);
  }

  private static long[] draw(Sampler sampler, int k, long seed) {
    return Arrays.copyOf(
        sampler.draw(k, new SplittableRandom(seed), Workspace.NONE, Monitor.NONE), k);
  }

  private static long[] sorted(long[] pairs) {
    return Arrays.stream(pairs).sorted().toArray();
  }

  @Property(tries = 60, seed = "1")
  void drawsAnyNumberOfDistinctCandidates(
      @ForAll @IntRange(min = 2, max = 60) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(4 * size), false, random);
    LinkPredictor predictor = LinkPredictors.all().get(random.nextInt(3));
    Map<Long, Double> expected = ReferenceScores.of(graph, predictor.name());
    PackedSampler sampler = PackedSampler.within(AMPLE, candidates(graph, predictor), WORKERS);
    assertThat(sampler.listed()).isEqualTo(expected.size());
    for (int k = expected.size(); k > 0; k /= 2) {
      assertThat(Arrays.stream(draw(sampler, k, seed)).boxed().toList())
          .doesNotHaveDuplicates()
          .isSubsetOf(expected.keySet());
    }
  }

  @Test
  void manyPacksHoldEachCandidateOnce() {
    Candidates candidates = candidates(LARGE, new AdamicAdar());
    ListSampler list = new ListSampler(candidates, WORKERS);
    PackedSampler packs = PackedSampler.within(AMPLE, candidates, WORKERS);
    assertThat(packs.listed())
        .isEqualTo(list.listed())
        .isGreaterThan(5L * CandidatePacker.CAPACITY);
    assertThat(sorted(draw(packs, list.listed(), 1)))
        .isEqualTo(sorted(draw(list, list.listed(), 1)));
  }

  @Test
  void aLargeDrawTakesAsManyOfEachScoreAndSpanAsThePlainList() {
    Jaccard jaccard = new Jaccard();
    Candidates candidates = candidates(LARGE, jaccard);
    List<Sampler> both =
        List.of(
            new ListSampler(candidates, WORKERS), PackedSampler.within(AMPLE, candidates, WORKERS));
    Map<List<Integer>, int[]> cells = new HashMap<>();
    for (int seed = 0; seed < 20; seed++) {
      for (long pair : draw(both.get(seed % 2), 25_000, seed)) {
        double score = jaccard.score(LARGE, Pair.low(pair), Pair.high(pair));
        List<Integer> cell = List.of((int) (1 / score), Pair.low(pair) / 1024);
        cells.computeIfAbsent(cell, key -> new int[2])[seed % 2]++;
      }
    }
    double chiSquared = 0;
    for (int[] cell : cells.values()) {
      chiSquared += Math.pow(cell[0] - cell[1], 2) / (cell[0] + cell[1]);
    }
    assertThat(RegularizedGamma.Q.value((cells.size() - 1) / 2.0, chiSquared / 2))
        .isGreaterThan(1e-3);
  }

  @Test
  void threadsChangeNoDraw() {
    Candidates candidates = candidates(LARGE, new Jaccard());
    Workers alone = new Workers(1, Monitor.NONE);
    assertThat(draw(PackedSampler.within(AMPLE, candidates, alone), 9000, 4))
        .isEqualTo(draw(PackedSampler.within(AMPLE, candidates, WORKERS), 9000, 4));
  }

  @Test
  void aListIsKeptExactlyWhereItFitsItsBudget() {
    Candidates candidates = candidates(LARGE, new Jaccard());
    long bytes = PackedSampler.within(AMPLE, candidates, WORKERS).bytes();
    Ledger ledger = new Ledger();
    Workers workers = new Workers(2, ledger);
    assertThat(PackedSampler.within(bytes - 1, candidates, workers)).isNull();
    assertThat(PackedSampler.within(1, candidates, workers)).isNull();
    assertThat(ledger.held()).isZero();
    assertThat(PackedSampler.within(bytes, candidates, workers)).isNotNull();
    assertThat(ledger.held()).isEqualTo(bytes);
  }

  @Test
  void listingAndDrawingCanBeCancelled() {
    Monitor cancelled = new Cancelled();
    Candidates candidates = candidates(LARGE, new Jaccard());
    PackedSampler sampler = PackedSampler.within(AMPLE, candidates, WORKERS);
    assertThatThrownBy(() -> new CandidatePacker(candidates, pack -> true, cancelled).write(0))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> sampler.draw(9, new SplittableRandom(1), Workspace.NONE, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void bothNodesFitOneIntInAGraphOfAnySize() {
    assertThat(CandidatePacker.span(1 << 21)).isEqualTo(2048);
    assertThat(CandidatePacker.span((1 << 21) + 1)).isEqualTo(1024);
    assertThat(CandidatePacker.span(Graph.MAX_SIZE)).isEqualTo(4);
    int first = Graph.MAX_SIZE - 8;
    int[] codes = {3 << 30 | (Graph.MAX_SIZE - 1)};
    WeightedReservoir race =
        new WeightedReservoir(1, 0, new SplittableRandom(1), Workspace.NONE, Monitor.NONE);
    new PackedCandidates(first, 30, codes, new int[] {0, 1}, new double[] {1})
        .race(9, () -> 1, race);
    assertThat(race.winners()[0]).isEqualTo(Pair.of(first + 3, Graph.MAX_SIZE - 1));
  }

  @Test
  void aDeadlineLeavesTenDeviationsToSpare() {
    PackedCandidates pack =
        new PackedCandidates(0, 1, new int[0], new int[] {0, 1_000_000}, new double[] {0.25});
    double deadline = new PackedDeadlines(List.of(pack), Monitor.NONE).deadline(10_000);
    double expected = 1_000_000 * (1 - Math.exp(-0.25 * deadline));
    assertThat(expected).isCloseTo(11_062, within(12.0));
  }
}
