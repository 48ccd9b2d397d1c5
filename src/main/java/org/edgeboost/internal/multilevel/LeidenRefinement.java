package org.edgeboost.internal.multilevel;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.runtime.Branchless;

/**
 * Leiden's refinement (Traag, Waltman and van Eck, 2019). Within each community, a node that is
 * still alone joins a neighbouring part, where both are well connected to the rest of the
 * community. So every part is connected, and the next level can move it as a whole.
 */
public final class LeidenRefinement {
  /** The paper's theta: a part is drawn in proportion to exp(gain / theta). */
  private static final double THETA = 0.01;

  /** A part this far below the best has no chance worth an exponential. */
  private static final double HOPELESS = 12 * THETA;

  private final Level level;
  private final Graph graph;
  private final int[] community;
  private final double[] communityMass;
  private final double price;
  private final int[] part;
  private final double[] partMass;
  private final boolean[] joined;

  /** The weight from each part to the rest of its community. */
  private final double[] outward;

  private final NeighborWeights links;
  private final double[] odds;

  private LeidenRefinement(PottsObjective potts, Level level, int[] community) {
    this.level = level;
    this.graph = level.graph;
    this.community = community;
    this.communityMass = potts.communityMasses(level, community);
    this.price = potts.price(level);
    this.part = level.singletons();
    this.partMass = potts.masses(level).clone();
    this.joined = new boolean[part.length];
    this.outward = new double[part.length];
    this.links = new NeighborWeights(part.length, level.workspace);
    int maxDegree = 0;
    for (int node = 0; node < part.length; node++) {
      maxDegree = Math.max(maxDegree, graph.degree(node));
      double inside = 0;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        inside +=
            graph.weight(entry)
                * Branchless.oneIfEqual(community[graph.neighbor(entry)], community[node]);
      }
      outward[node] = inside;
    }
    this.odds = new double[maxDegree];
  }

  /** The heap of a refinement, besides what it shares with local moving. */
  public static long bytes(long nodeCount) {
    long partsAndJoined = (Integer.BYTES + Byte.BYTES) * nodeCount;
    long massesAndOutward = 2L * Double.BYTES * nodeCount;
    return partsAndJoined + massesAndOutward;
  }

  public static Refinement of(PottsObjective potts) {
    return (level, community, search) ->
        new LeidenRefinement(potts, level, community).refine(search.random, search.monitor);
  }

  private int[] refine(RandomGenerator random, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    int[] order = VisitOrder.of(level, random);
    for (int i = 0; i < part.length; i++) {
      int node = order[i];
      pulse.beat(graph.degree(node));
      if (!joined[node] && isWellConnected(node, community[node])) {
        links.addNeighborsWithin(community, graph, node, part);
        int chosen = drawPart(node, random);
        if (chosen != node) {
          part[node] = chosen;
          joined[chosen] = true;
          partMass[chosen] += partMass[node];
          outward[chosen] += outward[node] - 2 * links.weightTo(chosen);
        }
        links.clear();
      }
    }
    return part;
  }

  private boolean isWellConnected(int candidate, int within) {
    double rest = communityMass[within] - partMass[candidate];
    return outward[candidate] >= price * partMass[candidate] * rest;
  }

  /** Draws among the parts that lose nothing, or returns the node's own where there is none. */
  private int drawPart(int node, RandomGenerator random) {
    double best = -1;
    for (int i = 0; i < links.count(); i++) {
      int candidate = links.community(i);
      double gain = links.weightTo(candidate) - price * partMass[node] * partMass[candidate];
      odds[i] = isWellConnected(candidate, community[node]) ? gain : -1;
      best = odds[i] > best ? odds[i] : best;
    }
    int chosen = node;
    double total = 0;
    for (int i = 0; i < links.count(); i++) {
      if (odds[i] >= 0 && odds[i] >= best - HOPELESS) {
        double chance = odds[i] == best ? 1 : Math.exp((odds[i] - best) / THETA);
        total += chance;
        if (chosen == node || random.nextDouble() * total < chance) {
          chosen = links.community(i);
        }
      }
    }
    return chosen;
  }
}
