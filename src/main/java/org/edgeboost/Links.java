package org.edgeboost;

import java.util.List;
import java.util.OptionalDouble;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.links.Holdout;
import org.edgeboost.internal.method.LinkRun;
import org.jspecify.annotations.Nullable;

/** The links that a model, fitted on the graph's own edges, finds likeliest to be missing. */
public final class Links {
  private final LinkRun run;
  private final MissingLinks.Found found;
  private @Nullable Holdout holdout;

  Links(LinkRun run, LinkSettings asked) {
    this.run = run;
    found = run.links(asked.limits());
  }

  /**
   * Source, target and probability: by source, its best first, or with {@code topN} the best of all
   * first. The probability is the chance that the link is an edge, if a tenth of all edges is
   * missing. It is NaN unless {@link #isFitted}.
   */
  public ScoredPairs pairs() {
    return found.pairs();
  }

  /** False where the graph is too small to learn from, and a fixed formula has ranked. */
  public boolean isFitted() {
    return run.model.isFitted();
  }

  /** Whether the search from a source passed over some neighbours of a hub. */
  public boolean isCapped(int source) {
    return found.capped().get(source);
  }

  /** The feature properties that say something of the edges, and so were used. */
  public List<String> usedFeatures() {
    return List.copyOf(run.evidence.similarities().names());
  }

  /**
   * With a tenth of the edges hidden from a second fit, the share of them among as many of its best
   * pairs. It is empty without edges. The first call of this or the next computes both.
   */
  public OptionalDouble precision() {
    return share(holdout().byModel());
  }

  /** The same for the Adamic-Adar score, with any weights. */
  public OptionalDouble adamicAdarPrecision() {
    return share(holdout().byAdamicAdar());
  }

  private OptionalDouble share(long hits) {
    long hidden = holdout().hidden();
    return hidden == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) hits / hidden);
  }

  private synchronized Holdout holdout() {
    if (holdout == null) {
      holdout = run.test();
    }
    return holdout;
  }

  /** What the links were predicted from. */
  @Internal
  public LinkRun run() {
    return run;
  }

  /** The links, and the capped sources. */
  @Internal
  public MissingLinks.Found found() {
    return found;
  }
}
