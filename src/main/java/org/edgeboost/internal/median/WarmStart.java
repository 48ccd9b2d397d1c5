package org.edgeboost.internal.median;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.problem.Partitions;

/**
 * Brings earlier communities closer to fresh ones, but only where the ensemble is clear.
 *
 * <p>The two partitions cut each other into <em>pieces</em>, and a community's largest piece is its
 * <em>core</em>. A piece leaves its earlier core for its fresh one where its mean co-community
 * weight to that is higher by a margin. The same rule moves a node, splits a community and merges
 * two. It is repeated until nothing moves, so a rerun on the same graph changes nothing.
 */
public final class WarmStart {
  /** A piece that is itself a core has no weight to go by, and an even chance is assumed. */
  private static final double EVEN = 0.5;

  /** An earlier community of at most this share of the fresh one needs no margin to join it. */
  private static final double FRAGMENT = 0.05;

  private static final int MAX_ROUNDS = 20;

  private final UnaryOperator<Partition> connectedParts;
  private final Partition fresh;
  private final Limit limit;
  private final double margin;
  private final LabelCounts counts;
  private final List<LabelCounts> holding;

  /** No move makes the summed sizes of a community's nodes larger than {@code most}. */
  public record Limit(IntToDoubleFunction sizeOfNode, int most) {}

  /**
   * Prepares to follow a result.
   *
   * @param holding further ensembles, whose weights count only for staying
   * @param connectedParts splits the communities that moves have left unconnected
   * @param margin by how much the weight to a core must differ from an even chance. Between two
   *     cores it is twice that
   */
  public WarmStart(
      Partitions ensemble,
      List<Partitions> holding,
      Partition fresh,
      UnaryOperator<Partition> connectedParts,
      Limit limit,
      double margin,
      Monitor monitor) {
    this.connectedParts = connectedParts;
    this.fresh = fresh;
    this.limit = limit;
    this.margin = margin;
    this.holding = holding.stream().map(other -> new LabelCounts(other, monitor)).toList();
    this.counts = new LabelCounts(ensemble, monitor);
  }

  /** The heap that it takes, besides a count for each label of the ensemble. */
  public static long bytes(long nodeCount) {
    long partitions = 5 * Partition.bytes(nodeCount, nodeCount);
    long byPiece = (5L * Double.BYTES + 8L * Integer.BYTES) * nodeCount;
    return partitions + byPiece;
  }

  /** The new communities. A node that was alone, as a new one is, goes where the fresh ones say. */
  public Partition from(Partition earlier) {
    Partition current = earlier;
    for (int round = 0; round < MAX_ROUNDS && !current.equals(fresh); round++) {
      Partition next = moveOnce(current);
      if (next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  private Partition moveOnce(Partition earlier) {
    Pieces pieces = new Pieces(earlier, fresh);
    Groups members = pieces.members;
    int[] earlierCores = pieces.cores(earlier);
    int[] freshCores = pieces.cores(fresh);
    double[] staying = weightsToCores(counts, members, earlierCores, EVEN - margin);
    for (LabelCounts other : holding) {
      double[] held = weightsToCores(other, members, earlierCores, EVEN - margin);
      Arrays.setAll(staying, piece -> Math.max(staying[piece], held[piece]));
    }
    double[] going = weightsToCores(counts, members, freshCores, EVEN + margin);

    // A community is named by its core.
    int[] names = earlierCores.clone();
    double[] ownSizes = new double[names.length];
    double[] sizes = new double[names.length];
    for (int node = 0; node < earlier.nodeCount(); node++) {
      int piece = pieces.partition.community(node);
      ownSizes[piece] += limit.sizeOfNode.applyAsDouble(node);
      sizes[names[piece]] += limit.sizeOfNode.applyAsDouble(node);
    }
    // Fresh cores go first, so that the other pieces can follow them.
    for (boolean cores : new boolean[] {true, false}) {
      for (int piece = 0; piece < names.length; piece++) {
        int to = freshCores[piece] == piece ? piece : names[freshCores[piece]];
        int node = members.item(members.start(piece));
        if ((freshCores[piece] == piece) == cores
            && isClear(earlier.size(earlier.community(node)), node, going[piece], staying[piece])
            && ownSizes[piece] + sizes[to] <= limit.most) {
          sizes[names[piece]] -= ownSizes[piece];
          sizes[to] += ownSizes[piece];
          names[piece] = to;
        }
      }
    }
    int[] labels = pieces.partition.toArray();
    Arrays.setAll(labels, node -> names[labels[node]]);
    Partition moved = Partition.of(labels);
    return moved.equals(fresh) ? moved : connectedParts.apply(moved);
  }

  private boolean isClear(int earlierSize, int node, double going, double staying) {
    // Without this, the bits that are cut off night after night would pile up.
    boolean fragment = earlierSize <= FRAGMENT * fresh.size(fresh.community(node));
    return earlierSize == 1 || going - staying >= 2 * margin || (fragment && going > staying);
  }

  private static double[] weightsToCores(
      LabelCounts counts, Groups pieces, int[] cores, double ofCore) {
    Groups byCore = Groups.of(cores, cores.length);
    double[] weights = new double[cores.length];
    for (int core = 0; core < cores.length; core++) {
      counts.add(pieces, core);
      for (int i = byCore.start(core); i < byCore.end(core); i++) {
        int piece = byCore.item(i);
        weights[piece] = piece == core ? ofCore : counts.meanWeightTo(pieces, piece);
      }
      counts.clear();
    }
    return weights;
  }
}
