package org.edgeboost.spark.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayOutputStream;
import java.util.IntSummaryStatistics;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("everySpark")
class SharedGraphTest {
  /** Stands in for the 2 GiB at which Kryo's count of bytes overflows. */
  private static final int BOUND = 4096;

  private final IntSummaryStatistics chunks = new IntSummaryStatistics();

  /** Kryo's own output, which also notes the bytes of each array that it is handed. */
  private final class Noting extends Output {
    Noting(ByteArrayOutputStream bytes) {
      super(bytes);
    }

    @Override
    public void writeBytes(byte[] bytes, int offset, int count) {
      chunks.accept(count);
      super.writeBytes(bytes, offset, count);
    }
  }

  @Test
  void kryoIsHandedTheWholeGraphInSmallChunks() {
    GraphBuilder builder = new GraphBuilder(10_000, true, Monitor.NONE);
    for (int node = 1; node < 10_000; node++) {
      builder.addEdge(node, node / 3, node / 7.0);
    }
    Graph graph = builder.build();
    Kryo kryo = new KryoSerializer(new SparkConf()).newKryo();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    try (Noting output = new Noting(bytes)) {
      kryo.writeClassAndObject(output, new SharedGraph(graph));
    }
    SharedGraph copy = (SharedGraph) kryo.readClassAndObject(new Input(bytes.toByteArray()));

    assertThat(copy.graph()).usingRecursiveComparison().isEqualTo(graph);
    assertThat(chunks.getMax()).isLessThanOrEqualTo(BOUND);
    assertThat(chunks.getSum())
        .isGreaterThan(2L * graph.edgeCount() * (Integer.BYTES + Double.BYTES));
  }
}
