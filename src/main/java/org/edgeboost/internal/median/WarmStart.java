package org.edgeboost.internal.median;

import java.util.Arrays;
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

  /** By how much the weight to a core must differ from an even chance. Between two, twice that. */
  private static final double MARGIN = 0.25;

  /** An earlier community of at most this share of the fresh one needs no margin to join it. */
  private static final double FRAGMENT = 0.05;

  private static final int MAX_ROUNDS = 20;

  private final UnaryOperator<Partition> connectedParts;
  private final Partition fresh;
  private final int maxSize;
  private final LabelCounts counts;

  /**
   * Prepares to follow a result.
   *
   * @param connectedParts splits the communities that moves have left unconnected
   * @param maxSize no move makes a community larger
   */
  public WarmStart(
      Partitions ensemble,
      Partition fresh,
      UnaryOperator<Partition> connectedParts,
      int maxSize,
      Monitor monitor) {
    this.connectedParts = connectedParts;
    this.fresh = fresh;
    this.maxSize = maxSize;
    this.counts = new LabelCounts(ensemble, monitor);
  }

  /** The heap that it takes, besides a count for each label of the ensemble. */
  public static long bytes(long nodeCount) {
    long partitions = 5 * Partition.bytes(nodeCount, nodeCount);
    long byPiece = (2L * Double.BYTES + 8L * Integer.BYTES) * nodeCount;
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
    double[] staying = weightsToCores(members, earlierCores, EVEN - MARGIN);
    double[] going = weightsToCores(members, freshCores, EVEN + MARGIN);

    // A community is named by its core.
    int[] names = earlierCores.clone();
    int[] sizes = new int[names.length];
    for (int piece = 0; piece < names.length; piece++) {
      sizes[names[piece]] += members.size(piece);
    }
    // Fresh cores go first, so that the other pieces can follow them.
    for (boolean cores : new boolean[] {true, false}) {
      for (int piece = 0; piece < names.length; piece++) {
        int to = freshCores[piece] == piece ? piece : names[freshCores[piece]];
        int node = members.item(members.start(piece));
        if ((freshCores[piece] == piece) == cores
            && isClear(earlier.size(earlier.community(node)), node, going[piece], staying[piece])
            && members.size(piece) <= maxSize - sizes[to]) {
          sizes[names[piece]] -= members.size(piece);
          sizes[to] += members.size(piece);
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
    return earlierSize == 1 || going - staying >= 2 * MARGIN || (fragment && going > staying);
  }

  private double[] weightsToCores(Groups pieces, int[] cores, double ofCore) {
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
