package org.edgeboost.neo4j.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.SeededIds;
import org.jspecify.annotations.Nullable;

/**
 * The earlier result that a write began with, as bytes. Batches overwrite that result bit by bit,
 * so they keep this in the tree until they are done, and a rerun decides from the same input.
 *
 * <p>The bytes are a deflated stream: the version, the seeds' property, the number of nodes, and
 * for each node the step from the id before, its seed and its finest community. A community is its
 * number, and where it first appears also its fields and its parent.
 */
final class WriteJournal {
  private static final int VERSION = 1;
  private static final int NO_COMMUNITY = -1;

  /** What the journal holds of one node. */
  interface Visitor {
    void visit(long nodeId, long seed, @Nullable EarlierCommunity finest);
  }

  private WriteJournal() {}

  /** {@code seeds} and {@code places} may be empty. */
  static byte[] encode(
      String seedProperty,
      long[] nodeIds,
      long[] seeds,
      @Nullable EarlierCommunity[] places,
      Monitor monitor) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Map<EarlierCommunity, Integer> numbers = new HashMap<>();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      out.writeInt(VERSION);
      out.writeUTF(seedProperty);
      out.writeInt(nodeIds.length);
      for (int node = 0; node < nodeIds.length; node++) {
        monitor.checkCancelled();
        out.writeLong(nodeIds[node] - (node == 0 ? 0 : nodeIds[node - 1]));
        out.writeLong(seeds.length == 0 ? SeededIds.NONE : seeds[node]);
        write(places.length == 0 ? null : places[node], numbers, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    monitor.allocate(bytes.size());
    return bytes.toByteArray();
  }

  private static void write(
      @Nullable EarlierCommunity community,
      Map<EarlierCommunity, Integer> numbers,
      DataOutputStream out)
      throws IOException {
    if (community == null) {
      out.writeInt(NO_COMMUNITY);
    } else if (numbers.containsKey(community)) {
      out.writeInt(numbers.get(community));
    } else {
      out.writeInt(numbers.size());
      out.writeLong(community.id);
      out.writeLong(community.storedNode);
      out.writeByte(community.level);
      out.writeBoolean(community.chosen);
      out.writeLong(community.storedSize);
      numbers.put(community, numbers.size());
      write(community.parent, numbers, out);
    }
  }

  /**
   * Visits the nodes of a journal, unless it is of another version or of a job with other seeds.
   *
   * @param restore gives the community that is to stand for one of the journal
   */
  static void decode(
      byte[] journal,
      String seedProperty,
      UnaryOperator<EarlierCommunity> restore,
      Visitor visitor) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(journal))))) {
      if (in.readInt() == VERSION && in.readUTF().equals(seedProperty)) {
        List<@Nullable EarlierCommunity> numbered = new ArrayList<>();
        long nodeId = 0;
        for (int left = in.readInt(); left > 0; left--) {
          nodeId += in.readLong();
          visitor.visit(nodeId, in.readLong(), read(in, numbered, restore));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable EarlierCommunity read(
      DataInputStream in,
      List<@Nullable EarlierCommunity> numbered,
      UnaryOperator<EarlierCommunity> restore)
      throws IOException {
    int number = in.readInt();
    if (number == numbered.size()) {
      numbered.add(null);
      numbered.set(
          number,
          restore.apply(
              new EarlierCommunity(
                  in.readLong(),
                  in.readLong(),
                  in.readByte(),
                  in.readBoolean(),
                  in.readLong(),
                  read(in, numbered, restore))));
    }
    return number == NO_COMMUNITY ? null : numbered.get(number);
  }
}
