package org.edgeboost.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a node's evidence points. Each number is a share of all that evidence, and is 0 where there
 * is none.
 *
 * @param community the node's own, or null
 * @param support the share that points to it
 * @param suggested the best other community, or null where nothing points to another
 * @param shares each community with at least a fifth, the largest first
 * @param evidence the strongest reasons for {@code community} or {@code suggested}, the strongest
 *     first
 */
public record Explanation(
    @Nullable Object community,
    double support,
    @Nullable Object suggested,
    double suggestedSupport,
    List<Share> shares,
    List<Reason> evidence) {
  /** The part of the evidence that points to one community. */
  public record Share(Object community, double share) {}

  /**
   * A member of a community that speaks for it.
   *
   * @param type that of the node's own edge, or null where edges have none
   * @param via the node between the two, or -1 where they are neighbours
   */
  public record Reason(
      int member, Object community, @Nullable String type, int via, double share) {}

  /** Below 0, the node fits better elsewhere. */
  public double margin() {
    return support - suggestedSupport;
  }
}
