package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.edgeboost.MemoryRange;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.memory.CallEstimate;
import org.edgeboost.neo4j.internal.memory.CallSize;
import org.neo4j.procedure.Description;

/** The memory of a call, in the columns of GDS's estimates. */
public record EstimateRow(
    @Description("The peak heap, as a range.") String requiredMemory,
    @Description("The heap of each stage. The largest counts.") String treeView,
    Map<String, Object> mapView,
    long bytesMin,
    @Description("The most that a call reserves before it computes.") long bytesMax,
    long nodeCount,
    long relationshipCount,
    @Description("As in GDS, a share of the heap: 1.0 is all of it.") double heapPercentageMin,
    double heapPercentageMax) {
  static EstimateRow of(String procedure, CallSize size, CallEstimate estimate) {
    return of(procedure, size.nodes(), size.edges(), estimate.stages(), estimate.peak());
  }

  static EstimateRow of(
      String procedure, long nodes, long edges, Map<String, MemoryRange> stages, MemoryRange peak) {
    StringBuilder tree = new StringBuilder(procedure + ": " + text(peak) + "\n");
    List<Object> components = new ArrayList<>();
    stages.forEach(
        (stage, range) -> {
          tree.append("|-- ").append(stage).append(": ").append(text(range)).append('\n');
          components.add(Map.of("name", stage, "memoryUsage", text(range)));
        });
    return new EstimateRow(
        text(peak),
        tree.toString(),
        Map.of("name", procedure, "memoryUsage", text(peak), "components", components),
        peak.min(),
        peak.max(),
        nodes,
        edges,
        shareOfHeap(peak.min()),
        shareOfHeap(peak.max()));
  }

  private static String text(MemoryRange range) {
    return "[" + Messages.bytes(range.min()) + " ... " + Messages.bytes(range.max()) + "]";
  }

  /** Rounded up to a tenth, as GDS does. */
  private static double shareOfHeap(long bytes) {
    return Math.ceil(10.0 * bytes / Runtime.getRuntime().maxMemory()) / 10;
  }
}
