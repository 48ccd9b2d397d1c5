package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.survey.Ladder;

/**
 * Decides which clusterings share an imputed graph, and with it the first level of Louvain. Nothing
 * here depends on the threads, which must not change a result.
 */
final class Draws {
  /** So many keep the threads of a large server busy, and cover the amounts of imputed edges. */
  private static final int LEAST = 8;

  /** Above the nodes over this, a resolution shapes the first level, which then is not shared. */
  private static final double NODES_FOR_REACH = 128;

  /** In an ensemble, about so many share one. More would cost steadiness. */
  private static final int SHARING = 3;

  /** A ladder is cut into so many stretches, each with a first level of its own for each run. */
  static final int BANDS = Ladder.MOST_AT_ONCE / ImputeAndDetect.MOST_CLUSTERINGS;

  private Draws() {}

  /** The highest resolution at which sharing is likely to save work. */
  static double reach(int nodeCount) {
    return nodeCount / NODES_FOR_REACH;
  }

  /**
   * The iterations that give so many runs at each of some rising resolutions, from the last down.
   */
  static List<Iteration> ofLadder(List<Double> resolutions, int runs) {
    int bands = Math.min(resolutions.size(), BANDS);
    List<OptionalDouble> falling =
        new ArrayList<>(resolutions.stream().map(OptionalDouble::of).toList());
    Collections.reverse(falling);
    List<Iteration> iterations = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      for (int band = 0; band < bands; band++) {
        iterations.add(new Iteration(run, part(falling, band, bands), false));
      }
    }
    return iterations;
  }

  /** The iterations that give so many partitions of an ensemble, from some index on. */
  static List<Iteration> ofEnsemble(
      OptionalDouble gamma, int first, int partitions, boolean constrained) {
    int count = Math.min(partitions, Math.max(LEAST, partitions / SHARING));
    List<OptionalDouble> gammas = Collections.nCopies(partitions, gamma);
    return IntStream.range(0, count)
        .mapToObj(draw -> new Iteration(first + draw, part(gammas, draw, count), constrained))
        .toList();
  }

  private static List<OptionalDouble> part(List<OptionalDouble> all, long index, int parts) {
    return all.subList(
        (int) (index * all.size() / parts), (int) ((index + 1) * all.size() / parts));
  }
}
