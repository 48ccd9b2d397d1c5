package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A file of the job's input, or a folder of such. Its first bytes tell Parquet from CSV.
 *
 * @param csv whether it is CSV, so that every column is text
 * @param named false for CSV without a header
 */
record InputFile(Dataset<Row> rows, boolean csv, boolean named) {
  private static final String PARQUET_MAGIC = "PAR1";

  static InputFile read(SparkSession spark, Arguments arguments, String option) throws IOException {
    String given = arguments.find(option).orElseThrow();
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    Path path = new Path(given);
    FileSystem files = path.getFileSystem(hadoop);
    if (!files.exists(path)) {
      throw refusal("`%s` is %s, but there is no such file or folder.", option, show(given));
    }
    Path first = firstFile(files, path).orElseThrow(() -> refusal("%s is empty.", show(given)));
    // Spark takes a path for a pattern.
    String literal = given.replaceAll("[\\[\\]{}*?]", "\\\\$0");
    try (InputStream content = files.open(first)) {
      byte[] magic = content.readNBytes(PARQUET_MAGIC.length());
      if (PARQUET_MAGIC.equals(new String(magic, StandardCharsets.US_ASCII))) {
        return new InputFile(spark.read().parquet(literal), false, true);
      }
    }
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(first);
    try (InputStream stored = files.open(first);
        InputStream content = codec == null ? stored : codec.createInputStream(stored)) {
      CsvDialect dialect = CsvDialect.of(content, given, arguments, option.equals(Arguments.EDGES));
      // Or a row with too many cells would pass wherever a column is not read.
      spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
      spark.conf().set("spark.sql.csv.filterPushdown.enabled", false);
      spark.conf().set("spark.sql.legacy.javaCharsets", true);
      // Spark's check of the headers keeps a second file with other columns from being read like
      // the first. It also refuses the blank heading that pandas and R write, so one file skips it.
      boolean oneFile = files.getFileStatus(path).isFile();
      return new InputFile(
          spark.read().options(dialect.options()).option("enforceSchema", oneFile).csv(literal),
          true,
          dialect.header());
    }
  }

  /** Passes over what Spark does: hidden files, and those without content. */
  private static Optional<Path> firstFile(FileSystem files, Path path) throws IOException {
    for (FileStatus entry : Stream.of(files.listStatus(path)).sorted().toList()) {
      String name = entry.getPath().getName();
      if (name.startsWith(".") || name.startsWith("_")) {
        continue;
      }
      Optional<Path> found =
          entry.isDirectory()
              ? firstFile(files, entry.getPath())
              : Optional.of(entry.getPath()).filter(file -> entry.getLen() > 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
