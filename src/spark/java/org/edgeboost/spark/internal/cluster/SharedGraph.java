package org.edgeboost.spark.internal.cluster;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import org.edgeboost.graph.Graph;

/**
 * A graph as the value of a broadcast. It is written from the driver's own arrays, with no copy.
 *
 * <p>Kryo hands it to Java's serialisation, which writes small chunks. Kryo itself would write each
 * array at once, and count its bytes in an int, which overflows from 134 million weighted edges.
 */
@DefaultSerializer(JavaSerializer.class)
public final class SharedGraph implements Externalizable {
  private static final long serialVersionUID = 1;

  private transient Graph graph;

  /** For deserialisation. */
  public SharedGraph() {
    this(Graph.ofRows(new int[1], new int[0], null));
  }

  SharedGraph(Graph graph) {
    this.graph = graph;
  }

  Graph graph() {
    return graph;
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    out.writeInt(graph.nodeCount());
    out.writeBoolean(graph.isWeighted());
    for (int node = 0; node < graph.nodeCount(); node++) {
      out.writeInt(graph.end(node));
    }
    for (int entry = 0; entry < 2 * graph.edgeCount(); entry++) {
      out.writeInt(graph.neighbor(entry));
      if (graph.isWeighted()) {
        out.writeDouble(graph.weight(entry));
      }
    }
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException {
    int nodeCount = in.readInt();
    boolean weighted = in.readBoolean();
    int[] offsets = new int[nodeCount + 1];
    for (int node = 0; node < nodeCount; node++) {
      offsets[node + 1] = in.readInt();
    }
    int[] neighbors = new int[offsets[nodeCount]];
    double[] weights = weighted ? new double[neighbors.length] : null;
    for (int entry = 0; entry < neighbors.length; entry++) {
      neighbors[entry] = in.readInt();
      if (weights != null) {
        weights[entry] = in.readDouble();
      }
    }
    graph = Graph.ofRows(offsets, neighbors, weights);
  }
}
