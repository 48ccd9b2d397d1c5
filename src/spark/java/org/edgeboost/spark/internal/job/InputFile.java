package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.DataFrameReader;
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
    FileSystem system = new Path(given).getFileSystem(hadoop);
    if (!system.exists(new Path(given))) {
      throw refusal("`%s` is %s, but there is no such file or folder.", option, show(given));
    }
    Listing listing = new Listing(system, given);
    boolean parquet = !listing.files().isEmpty() && isParquet(system, listing.files().get(0));
    // Spark reads partitions by itself, and other subfolders only where it is told to.
    DataFrameReader reader = spark.read().option("recursiveFileLookup", !listing.isPartitioned());
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", parquet);
    // Spark takes a path for a pattern.
    String literal = given.replaceAll("[\\[\\]{}*?]", "\\\\$0");
    if (parquet) {
      // Or the columns would be those of any one file.
      return new InputFile(reader.option("mergeSchema", true).parquet(literal), false, true);
    }
    CsvDialect dialect = dialect(hadoop, listing, arguments, option);
    // Or a row with too many cells would pass wherever a column is not read.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    spark.conf().set("spark.sql.csv.filterPushdown.enabled", false);
    spark.conf().set("spark.sql.legacy.javaCharsets", true);
    // Spark's check of the headers keeps a second file with other columns from being read like
    // the first. It also refuses the blank heading that pandas and R write, so one file skips it.
    reader.options(dialect.options()).option("enforceSchema", listing.files().size() == 1);
    return new InputFile(reader.csv(literal), true, dialect.header());
  }

  /** Without a header, the file's columns are 1, 2 and so on. Those of partitions have names. */
  Dataset<Row> namedRows() {
    return named
        ? rows
        : rows.toDF(
            Stream.of(rows.columns())
                .map(
                    name ->
                        name.matches("_c\\d+")
                            ? String.valueOf(Integer.parseInt(name.substring(2)) + 1)
                            : name)
                .toArray(String[]::new));
  }

  private static boolean isParquet(FileSystem system, Path file) throws IOException {
    try (InputStream content = system.open(file)) {
      byte[] magic = content.readNBytes(PARQUET_MAGIC.length());
      return PARQUET_MAGIC.equals(new String(magic, StandardCharsets.US_ASCII));
    }
  }

  /** That of the first file with a row. Below one without a header, a header would be an edge. */
  private static CsvDialect dialect(
      Configuration hadoop, Listing listing, Arguments arguments, String option)
      throws IOException {
    String given = arguments.find(option).orElseThrow();
    CompressionCodecFactory codecs = new CompressionCodecFactory(hadoop);
    CsvDialect first = null;
    for (Path file : listing.files()) {
      CompressionCodec codec = codecs.getCodec(file);
      try (InputStream stored = file.getFileSystem(hadoop).open(file);
          InputStream content = codec == null ? stored : codec.createInputStream(stored)) {
        CsvDialect dialect =
            CsvDialect.of(content, given, arguments, option.equals(Arguments.EDGES));
        if (dialect != null && dialect.header() && first != null) {
          throw refusal(
              "%s of %s seems to have a header, but the files before it have none. Give one to"
                  + " all or to none, or set header=false.",
              listing.shown(file), show(given));
        }
        first = first == null ? dialect : first;
        if (first != null && (first.header() || arguments.find(Arguments.HEADER).isPresent())) {
          break;
        }
      }
    }
    if (first == null) {
      throw refusal("%s is empty.", show(given));
    }
    return first;
  }
}
