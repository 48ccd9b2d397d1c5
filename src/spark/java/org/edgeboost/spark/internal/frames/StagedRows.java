package org.edgeboost.spark.internal.frames;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.edgeboost.spark.internal.cluster.ResultLimit;

/**
 * Brings rows to the driver. The executors first pack them into blocks on their disks, so that the
 * driver knows their size beforehand, and can fetch them a few blocks at a time.
 *
 * @param <T> a block, made of the JDK's classes alone
 */
final class StagedRows<T extends Serializable> implements AutoCloseable {
  /** What the driver fetches at once, and so holds beside what it makes of it. */
  private static final long FETCHED_BYTES = 32 << 20;

  /** Each fetch reads its partitions whole, so a large input is fetched in larger parts. */
  private static final int MOST_FETCHES = 16;

  private final JavaRDD<Block> blocks;
  private final List<Block> labels;

  /** Packs some rows, on an executor. */
  @FunctionalInterface
  interface Packer<T> extends Serializable {
    T pack(List<Row> rows);
  }

  private static final class Block implements Serializable {
    private static final long serialVersionUID = 1;

    private final int partition;
    private final int index;
    private final int rowCount;
    private final int size;
    private final long checksum;
    private final byte[] content;

    Block(int partition, int index, int rowCount, byte[] content) {
      this.partition = partition;
      this.index = index;
      this.rowCount = rowCount;
      this.size = content.length;
      CRC32 crc = new CRC32();
      crc.update(content);
      this.checksum = crc.getValue();
      this.content = content;
    }

    /** The label of a block, which has all but its content. */
    Block(Block full) {
      partition = full.partition;
      index = full.index;
      rowCount = full.rowCount;
      size = full.size;
      checksum = full.checksum;
      content = new byte[0];
    }

    long position() {
      return (long) partition << 32 | index;
    }
  }

  StagedRows(Dataset<Row> rows, int rowsInBlock, Packer<T> packer) {
    blocks =
        rows.toJavaRDD()
            .mapPartitionsWithIndex(
                (partition, some) -> pack(partition, some, rowsInBlock, packer), false)
            .persist(StorageLevel.DISK_ONLY());
    try {
      labels = blocks.map(Block::new).collect();
    } catch (Exception e) {
      close();
      throw e;
    }
  }

  private static <T extends Serializable> Iterator<Block> pack(
      int partition, Iterator<Row> rows, int rowsInBlock, Packer<T> packer) {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public Block next() {
        List<Row> some = new ArrayList<>();
        while (some.size() < rowsInBlock && rows.hasNext()) {
          some.add(rows.next());
        }
        byte[] content = SerializationUtils.serialize(packer.pack(some));
        return new Block(partition, index++, some.size(), content);
      }
    };
  }

  long rowCount() {
    return labels.stream().mapToLong(block -> block.rowCount).sum();
  }

  /** Of all blocks, serialised. */
  long bytes() {
    return labels.stream().mapToLong(block -> block.size).sum();
  }

  long firstBytes() {
    return labels.get(0).size;
  }

  /** Hands over the first block, where there is one. */
  void fetchFirst(Consumer<T> consumer) {
    if (!labels.isEmpty()) {
      fetch(labels.subList(0, 1), consumer);
    }
  }

  /** Hands over the blocks in the order of their rows. */
  void fetch(Consumer<T> consumer) {
    long limit = ResultLimit.of(JavaSparkContext.fromSparkContext(blocks.context()));
    long budget = Math.min(limit, Math.max(FETCHED_BYTES, bytes() / MOST_FETCHES));
    int from = 0;
    long bytes = 0;
    for (int i = 0; i < labels.size(); i++) {
      long size = ResultLimit.ofTask(labels.get(i).size);
      if (i > from && bytes + size > budget) {
        fetch(labels.subList(from, i), consumer);
        from = i;
        bytes = 0;
      }
      bytes += size;
    }
    if (from < labels.size()) {
      fetch(labels.subList(from, labels.size()), consumer);
    }
  }

  private void fetch(List<Block> wanted, Consumer<T> consumer) {
    long first = wanted.get(0).position();
    long last = wanted.get(wanted.size() - 1).position();
    List<Block> fetched =
        Stream.of(
                blocks
                    .filter(block -> block.position() >= first && block.position() <= last)
                    .collectPartitions(
                        wanted.stream().mapToInt(block -> block.partition).distinct().toArray()))
            .flatMap(List::stream)
            .toList();
    // Spark packs a lost partition again, and a shuffle may then bring its rows in another order.
    // Of a partition that is fetched in parts, that would lose some rows and double others.
    if (!checksums(fetched).equals(checksums(wanted))) {
      throw new IllegalStateException(
          "An executor was lost while the input was read, and its rows came out differently the"
              + " second time. Run again.");
    }
    fetched.forEach(block -> consumer.accept(SerializationUtils.deserialize(block.content)));
  }

  private static List<Long> checksums(List<Block> some) {
    return some.stream().map(block -> block.checksum).toList();
  }

  @Override
  public void close() {
    if (!blocks.context().isStopped()) {
      blocks.unpersist(false);
    }
  }
}
