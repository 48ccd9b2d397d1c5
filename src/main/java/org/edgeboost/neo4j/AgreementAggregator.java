package org.edgeboost.neo4j;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.measure.Agreement;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserAggregationResult;
import org.neo4j.procedure.UserAggregationUpdate;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** The rows of one group of {@code edgeboost.agreement}. A label is any Cypher value. */
public final class AgreementAggregator {
  /** Two numbers in growing lists, and the partitions and the table that are made of them. */
  private static final int ROW_BYTES = 48;

  /** An entry of a hash map and a small value. Text adds its length. */
  private static final int LABEL_BYTES = 96;

  private final ProcedureMemoryTracker tracker;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final IntArrayList first = new IntArrayList();
  private final IntArrayList second = new IntArrayList();

  AgreementAggregator(ProcedureMemory memory) {
    tracker = memory.newTracker();
  }

  /** Takes the two labels of one row. */
  @UserAggregationUpdate
  public void add(
      @Name(value = "a", description = "A label, such as the community that was found.")
          @Nullable Object a,
      @Name(value = "b", description = "The same node's other label, such as its known group.")
          @Nullable Object b) {
    if (a != null && b != null) {
      tracker.allocateHeap(ROW_BYTES);
      first.add(number(a));
      second.add(number(b));
    }
  }

  /** The three measures, or null where no row had both labels. */
  @UserAggregationResult
  public @Nullable Map<String, Object> result() {
    try (tracker) {
      if (first.isEmpty()) {
        return null;
      }
      Agreement of = Agreement.of(Partition.of(first.toArray()), Partition.of(second.toArray()));
      return Map.of("nmi", of.nmi(), "ami", of.ami(), "ari", of.ari());
    }
  }

  private int number(Object label) {
    return numbers.computeIfAbsent(
        comparable(label),
        added -> {
          tracker.allocateHeap(LABEL_BYTES + (added instanceof String text ? text.length() : 0));
          return numbers.size();
        });
  }

  /** A value that equals another where Cypher would group them together, as it does 1 and 1.0. */
  private static @Nullable Object comparable(@Nullable Object label) {
    if (label instanceof Number number) {
      Long whole = ValueParser.asWhole(number);
      return whole != null ? (Object) whole : (Object) number.doubleValue();
    }
    if (label instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new HashMap<>();
      map.forEach((key, value) -> copy.put(key, comparable(value)));
      return copy;
    }
    if (label instanceof Character letter) {
      return letter.toString();
    }
    List<?> list = label == null ? null : ValueParser.asList(label);
    return list == null ? label : list.stream().map(AgreementAggregator::comparable).toList();
  }
}
