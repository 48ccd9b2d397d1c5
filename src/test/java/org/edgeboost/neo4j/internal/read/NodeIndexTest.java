package org.edgeboost.neo4j.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.edgeboost.graph.Monitor;

class NodeIndexTest {
  /** No test server has ids past 2^32, so they are tried here. */
  @Property(seed = "1", tries = 300)
  void numbersDenseSparseAndVeryLargeIdsInRisingOrder(
      @ForAll List<@IntRange(max = 200) Integer> offsets,
      @ForAll @LongRange(max = 1L << 62) long base,
      @ForAll @IntRange(max = 50) int shift) {
    NodeIndex.Builder builder = new NodeIndex.Builder(Monitor.NONE);
    TreeSet<Long> ids = new TreeSet<>();
    long step = 1L << (shift % 2 == 0 ? 0 : shift);
    for (int offset : offsets) {
      ids.add(base + offset * step);
      builder.add(base + offset * step);
    }
    NodeIndex index = builder.build();

    assertThat(index.ids()).containsExactly(ids.stream().mapToLong(id -> id).toArray());
    for (int offset = -1; offset <= 201; offset++) {
      long id = base + offset * step;
      assertThat(Math.max(-1, index.nodeOf(id)))
          .isEqualTo(ids.contains(id) ? ids.headSet(id).size() : -1);
    }
  }
}
