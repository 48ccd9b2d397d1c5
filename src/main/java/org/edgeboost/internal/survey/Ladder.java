package org.edgeboost.internal.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.edgeboost.graph.Workers;

/** How well the runs at each resolution reproduce. It remembers that, and not the runs. */
public final class Ladder {
  /** The most resolutions whose runs are held at once. */
  public static final int MOST_AT_ONCE = 16;

  private final JudgedPart judged;
  private final ScaleSampler sampler;
  private final Workers workers;
  private final Map<Double, Reproducibility> known = new HashMap<>();

  Ladder(JudgedPart judged, ScaleSampler sampler, Workers workers) {
    this.judged = judged;
    this.sampler = sampler;
    this.workers = workers;
  }

  boolean reaches(double resolution) {
    return resolution <= sampler.reach();
  }

  /** Judges those of some rising resolutions together that are within the sampler's reach. */
  void prepare(DoubleStream resolutions) {
    List<Double> wanted = resolutions.takeWhile(this::reaches).boxed().toList();
    for (int from = 0; from < wanted.size(); from += MOST_AT_ONCE) {
      judge(wanted.subList(from, Math.min(wanted.size(), from + MOST_AT_ONCE)));
    }
  }

  Reproducibility at(double resolution) {
    if (!known.containsKey(resolution)) {
      judge(List.of(resolution));
    }

    return Objects.requireNonNull(known.get(resolution));
  }

  private void judge(List<Double> resolutions) {
    List<Reproducibility> found = judged.judge(sampler.runsAt(resolutions), workers);
    for (int i = 0; i < found.size(); i++) {
      known.put(resolutions.get(i), found.get(i));
    }
  }
}
