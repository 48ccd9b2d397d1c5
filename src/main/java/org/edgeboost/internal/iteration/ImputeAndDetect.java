package org.edgeboost.internal.iteration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.multilevel.Optimiser;
import org.edgeboost.internal.multilevel.Search;
import org.edgeboost.internal.multilevel.SharedFirstLevel;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;
import org.edgeboost.predict.Imputer;

/** Works out iterations on one graph. One instance serves all threads. */
public final class ImputeAndDetect {
  /** Of one imputed graph. */
  public static final int MOST_CLUSTERINGS = 4;

  /** In a smaller graph, the resolution has a say even in the first level. */
  private static final int SHARING_NODES = 1 << 16;

  private final Graph observed;
  private final Constraints constraints;
  private final IterationSettings settings;
  private final Imputer imputer;

  /** Scores the candidates, and announces {@link #heldBytes}, which the caller gives back. */
  public ImputeAndDetect(
      Graph observed, Constraints constraints, IterationSettings settings, Workers workers) {
    this.constraints = constraints;
    this.observed = observed;
    this.settings = settings;
    this.imputer = Imputer.of(observed, settings.predictor(), settings.imputationRatio(), workers);
  }

  /** Whether several clusterings of one imputed graph can share most of their work. */
  public static boolean shares(long nodeCount, IterationSettings settings) {
    return mostClusterings(nodeCount, settings.detector()) > 1
        && !settings.asInPaper()
        && settings.tuning().maxLevels() == Tuning.DEFAULT.maxLevels();
  }

  /** The most partitions that one iteration gives. */
  public static int mostClusterings(long nodeCount, CommunityDetector detector) {
    return nodeCount >= SHARING_NODES && detector instanceof Louvain ? MOST_CLUSTERINGS : 1;
  }

  /** The heap that one iteration works in, with the most edges imputed. */
  public static long workingBytes(
      long nodeCount, long edgeCount, boolean weighted, double ratio, CommunityDetector detector) {
    long added = Imputer.bound(edgeCount, ratio);
    long imputedGraph = added == 0 ? 0 : Graph.bytes(nodeCount, edgeCount + added, weighted);
    long drawing = Imputer.drawingBytes(nodeCount, added);
    long detecting = detector.workingBytes(nodeCount, edgeCount + added);

    if (Detectors.isBuiltIn(detector)) {
      // The workspace keeps the arrays of both steps. Two of a draw's three serve merged levels
      // too.
      long shared =
          Math.min(
              Imputer.drawingBytes(0, added) / 3 * 2, detector.workingBytes(0, edgeCount + added));
      return imputedGraph + drawing + detecting - shared;
    }
    long weakenedWeights = weighted && added > 0 ? 2L * Double.BYTES * (edgeCount + added) : 0;
    return imputedGraph + Math.max(Math.max(drawing, weakenedWeights), detecting);
  }

  /** The heap that is held between iterations. */
  public long heldBytes() {
    return imputer.heldBytes();
  }

  /** Imputes a graph and partitions it, in arrays that this thread may have used before. */
  public List<Iteration.Outcome> run(Iteration iteration, Monitor task, Workspace used) {
    // A plug-in may keep the graph.
    Workspace workspace = Detectors.isBuiltIn(settings.detector()) ? used : Workspace.NONE;
    RandomGenerator random = iteration.random(settings.randomSeed());
    double share = settings.asInPaper() ? imputer.randomShare(random) : iteration.evenShare();
    Graph drawn = imputer.impute(share, random, workspace, task);
    Graph imputed = settings.asInPaper() ? drawn : weakened(drawn, workspace, task);

    Constraints obeyed = iteration.constrained() ? constraints : constraints.with(Decisions.NONE);
    Search search =
        new Search(imputed, obeyed, settings.tuning().bounds(), random, workspace, task);
    if (iteration.gammas().size() == 1) {
      return List.of(
          new Iteration.Outcome(detect(search, iteration.gammas().get(0)), search.converged()));
    }
    SharedFirstLevel louvain = new SharedFirstLevel(search);
    List<Iteration.Outcome> outcomes = new ArrayList<>();
    for (OptionalDouble gamma : iteration.gammas()) {
      Partition partition = search.ofNodes(louvain.optimise(gamma.orElseThrow()));
      outcomes.add(new Iteration.Outcome(partition, search.converged()));
    }
    return outcomes;
  }

  private Partition detect(Search search, OptionalDouble gamma) {
    Tuning tuning =
        gamma.isPresent() ? settings.tuning().withGamma(gamma.getAsDouble()) : settings.tuning();
    return settings.detector() instanceof Optimiser ours
        ? search.ofNodes(ours.optimise(search, tuning.gamma()))
        : settings.detector().detect(search.graph, tuning, search.random, search.monitor);
  }

  /**
   * Makes no imputed edge heavier than the wedges that predict it. Predictors do not see weights,
   * so a faint edge would otherwise be joined by strong ones, and glue two communities together.
   */
  private Graph weakened(Graph imputed, Workspace workspace, Monitor monitor) {
    if (!observed.isWeighted()
        || !imputer.closesWedges()
        || imputed.edgeCount() == observed.edgeCount()) {
      return imputed;
    }
    Pulse pulse = new Pulse(monitor);
    // These may be the graph's own weights: each is read before it is written.
    double[] weights = workspace.doubles(Slot.IMPUTED_WEIGHTS, 2 * imputed.edgeCount());
    for (int node = 0; node < imputed.nodeCount(); node++) {
      // A row has its observed entries first.
      int firstImputed = imputed.start(node) + observed.degree(node);
      for (int entry = imputed.start(node); entry < imputed.end(node); entry++) {
        pulse.beat(entry < firstImputed ? 0 : observed.degree(node));
        weights[entry] =
            entry < firstImputed
                ? imputed.weight(entry)
                : strongestWedge(node, imputed.neighbor(entry), imputed.weight(entry));
      }
    }
    return imputed.withWeights(weights);
  }

  /** A wedge u - x - v is as strong as its lighter edge. The search ends at {@code enough}. */
  private double strongestWedge(int u, int v, double enough) {
    int shorter = observed.degree(u) <= observed.degree(v) ? u : v;
    int longer = shorter == u ? v : u;
    double strongest = 0;
    for (int entry = observed.start(shorter); entry < observed.end(shorter); entry++) {
      int other =
          observed.weight(entry) > strongest
              ? observed.entryOf(longer, observed.neighbor(entry))
              : -1;
      if (other >= 0) {
        strongest = Math.max(strongest, Math.min(observed.weight(entry), observed.weight(other)));
        if (strongest >= enough) {
          return enough;
        }
      }
    }
    return strongest;
  }
}
