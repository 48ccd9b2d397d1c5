package org.edgeboost.internal.features;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import org.edgeboost.graph.Monitor;

/** A matrix in compressed rows, which announces its heap as it grows. */
final class SparseRows implements AutoCloseable {
  /** A column and a value, in lists that are copied as they grow by half. */
  private static final int ENTRY_BYTES = 16;

  private static final int CHARGED_AT_ONCE = 1 << 12;

  final IntArrayList columns = new IntArrayList();
  final FloatArrayList values = new FloatArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final Monitor monitor;
  private long charged;

  SparseRows(Monitor monitor) {
    this.monitor = monitor;
  }

  static long bytes(long rowCount, long entryCount) {
    return ENTRY_BYTES * (rowCount + entryCount + CHARGED_AT_ONCE);
  }

  void add(int column, float value) {
    makeRoom();
    columns.add(column);
    values.add(value);
  }

  void endRow() {
    makeRoom();
    ends.add(columns.size());
  }

  private void makeRoom() {
    if ((long) columns.size() + ends.size() >= charged) {
      monitor.allocate((long) ENTRY_BYTES * CHARGED_AT_ONCE);
      charged += CHARGED_AT_ONCE;
    }
  }

  int rowCount() {
    return ends.size();
  }

  int start(int row) {
    return row == 0 ? 0 : ends.get(row - 1);
  }

  int end(int row) {
    return ends.get(row);
  }

  @Override
  public void close() {
    monitor.release(ENTRY_BYTES * charged);
  }
}
