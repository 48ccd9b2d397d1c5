package org.edgeboost.internal.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.graph.Monitor;

class SubspaceTest {
  private static final int ROWS = 30;
  private static final int COLUMNS = 50;
  private static final int DIMENSION = 8;

  @Property(tries = 30, seed = "1")
  void rowsOfALowRankKeepTheirInnerProducts(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[ROWS][COLUMNS];
    for (int rank = random.nextInt(DIMENSION); rank >= 0; rank--) {
      double[] direction = random.doubles(COLUMNS, -1, 1).toArray();
      for (double[] row : rows) {
        double amount = random.nextGaussian();
        IntStream.range(0, COLUMNS).forEach(i -> row[i] += amount * direction[i]);
      }
    }
    SparseRows matrix = new SparseRows(Monitor.NONE);
    for (double[] row : rows) {
      IntStream.range(0, COLUMNS).forEach(i -> matrix.add(i, (float) row[i]));
      matrix.endRow();
    }
    Subspace subspace =
        Subspace.of(matrix, COLUMNS, DIMENSION, Subspace.ROUNDS, seed, Monitor.NONE);

    float[] first = new float[DIMENSION];
    float[] other = new float[DIMENSION];
    subspace.project(matrix, 0, first);
    for (int row = 0; row < ROWS; row++) {
      double[] whole = rows[row];
      subspace.project(matrix, row, other);
      assertThat(IntStream.range(0, DIMENSION).mapToDouble(i -> first[i] * other[i]).sum())
          .isCloseTo(
              IntStream.range(0, COLUMNS).mapToDouble(i -> rows[0][i] * whole[i]).sum(),
              within(0.05));
    }
  }
}
