package org.edgeboost.demo.internal.read;

import java.util.function.Consumer;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.neo4j.internal.store.Entities;

/** What the plugin stored, in an export of a database. As in the database, it is never input. */
final class Written {
  private Written() {}

  /** A heading may be as in r.writtenBy or writtenBy:string. */
  static boolean isMark(String property, String value) {
    return value.strip().equals(Entities.OURS)
        && property.replaceAll("^\\w+\\.|:\\w+$", "").equalsIgnoreCase(Entities.MARK);
  }

  /** Tells what is left out, and refuses a file that has no other edge. */
  static void note(int nodes, int edges, int edgesLeft, Consumer<String> notes) {
    if (edges > 0 && edgesLeft == 0) {
      throw new Refusal(
          "EdgeBoost wrote all of its edges. Export your own relationships, or remove writtenBy to read these.");
    }
    if (nodes + edges > 0) {
      notes.accept(
          "What EdgeBoost stored is left out: %s%s."
              .formatted(
                  nodes == 0 ? "" : Text.count(nodes, "node") + " of its tree, and ",
                  Text.count(edges, "edge")));
    }
  }
}
