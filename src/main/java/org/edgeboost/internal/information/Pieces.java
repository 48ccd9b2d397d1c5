package org.edgeboost.internal.information;

import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;

/** The pieces into which two partitions of the same nodes cut each other. */
public final class Pieces {
  public final Partition partition;
  public final Groups members;

  public Pieces(Partition first, Partition second) {
    Groups rows = first.members();
    int[] labels = new int[first.nodeCount()];
    int[] lastMember = new int[second.communityCount()];
    for (int community = 0; community < rows.count(); community++) {
      for (int i = rows.start(community); i < rows.end(community); i++) {
        lastMember[second.community(rows.item(i))] = rows.item(i);
      }
      for (int i = rows.start(community); i < rows.end(community); i++) {
        labels[rows.item(i)] = lastMember[second.community(rows.item(i))];
      }
    }
    partition = Partition.of(labels);
    members = partition.members();
  }

  /** For each piece, the <em>core</em>, or largest piece, of its community in one of the two. */
  public int[] cores(Partition communities) {
    int[] communityOf = new int[members.count()];
    Arrays.setAll(communityOf, piece -> communities.community(members.item(members.start(piece))));
    int[] largest = new int[communities.communityCount()];
    Arrays.fill(largest, -1);
    for (int piece = 0; piece < communityOf.length; piece++) {
      int held = largest[communityOf[piece]];
      if (held < 0 || members.size(piece) > members.size(held)) {
        largest[communityOf[piece]] = piece;
      }
    }
    return Arrays.stream(communityOf).map(community -> largest[community]).toArray();
  }
}
