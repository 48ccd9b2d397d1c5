package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StringType;
import org.edgeboost.internal.request.Keys;

/**
 * Writes the result beside its destination, and moves it there once all of it is written. Spark's
 * own way to overwrite deletes the earlier output first, and so loses it where the job then fails.
 */
public final class JobOutput implements AutoCloseable {
  /** Marks a folder as one that the job wrote, and may replace. */
  static final String MARK = "_EDGEBOOST";

  private static final String OURS =
      MARK + "|(nodes|pairs|levels|links)\\.(csv|parquet)|\\.DS_Store";

  private final Arguments arguments;
  private final FileSystem files;

  /** The same without checksum files, which would be left beside the result. */
  private final FileSystem plain;

  private final Path destination;
  private final Path staging;
  private final Path fresh;
  private boolean holdsEarlier;

  /** Refuses a destination that cannot take the result, before any time is spent on the run. */
  public JobOutput(SparkSession spark, Arguments arguments) throws IOException {
    this.arguments = arguments;
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    files = new Path(arguments.destination()).getFileSystem(hadoop);
    plain = files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
    destination = files.makeQualified(new Path(arguments.destination()));
    checkSpares(Arguments.EDGES, hadoop);
    // An earlier result that only gives the seeds is there to be replaced.
    if (!arguments.keys().has(Keys.SEED_PROPERTY)
        || arguments.keys().has(Keys.FEATURE_PROPERTIES)) {
      checkSpares(Arguments.NODES, hadoop);
    }
    checkReplaceable();
    // Spark does not read a name with an underscore in front, should this be the input's folder.
    staging = new Path(destination.getParent(), "_edgeboost-" + UUID.randomUUID());
    fresh = new Path(staging, "fresh");
    try {
      if (!plain.mkdirs(staging)) {
        throw new IOException("its folder cannot be written to");
      }
    } catch (IOException e) {
      throw refusal("%s cannot be saved: %s.", shown(), String.valueOf(e.getMessage()));
    }
    // For a job that is stopped by a signal.
    files.deleteOnExit(staging);
  }

  private String shown() {
    return show(arguments.destination());
  }

  private void checkSpares(String option, Configuration hadoop) throws IOException {
    for (String given : arguments.find(option).stream().toList()) {
      Path input = new Path(given);
      input = input.getFileSystem(hadoop).makeQualified(input);
      if (isWithin(input, destination)) {
        throw refusal("Saving %s would replace the %s. Name another place.", shown(), option);
      }
      if (isWithin(destination, input) && isFolder(input, hadoop)) {
        throw refusal(
            "%s is within the folder of the %s, so the next run would read it. Name another place.",
            shown(), option);
      }
    }
  }

  private static boolean isFolder(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    return system.exists(path) && system.getFileStatus(path).isDirectory();
  }

  /** Whether a path is the other, or lies below it. Links give a local file several paths. */
  private static boolean isWithin(Path inner, Path outer) throws IOException {
    Path sought = resolved(outer);
    for (Path start : List.of(inner, resolved(inner))) {
      for (Path above = start; above != null; above = above.getParent()) {
        if (resolved(above).equals(sought)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Path resolved(Path path) throws IOException {
    return "file".equals(path.toUri().getScheme())
        ? new Path(
            "file", null, new File(path.toUri().getPath()).getCanonicalFile().toURI().getPath())
        : path;
  }

  private void checkReplaceable() throws IOException {
    if (!plain.exists(destination)) {
      return;
    }
    if (plain.getFileStatus(destination).isDirectory() != arguments.savesFolder()) {
      throw arguments.savesFolder()
          ? refusal("`outFolder` is %s, which is a file. Name a folder, or set `out`.", shown())
          : refusal("`out` is %s, which is a folder. Name a file, or set `outFolder`.", shown());
    }
    if (arguments.savesFolder()) {
      boolean marked = plain.exists(new Path(destination, MARK));
      for (FileStatus entry : files.listStatus(destination)) {
        String name = entry.getPath().getName();
        if (!marked || !name.matches(OURS)) {
          throw refusal(
              "The job replaces all of %s, but did not write its %s. Name another folder.",
              shown(), show(name));
        }
      }
    }
  }

  /** Writes one table, which does not yet replace anything. */
  public void stage(String name, Dataset<Row> rows) throws IOException {
    boolean parquet = arguments.savesParquet();
    // LOAD CSV and spreadsheets read one file, and Parquet's readers a folder of them.
    boolean oneFile = !parquet || !arguments.savesFolder();
    Path parts = new Path(staging, name);
    Dataset<Row> written = oneFile ? rows.coalesce(1) : rows;
    if (parquet) {
      written.write().parquet(parts.toString());
    } else {
      written
          .write()
          .options(CsvDialect.QUOTING)
          .option("header", true)
          .option("quoteAll", hasPaddedNames(rows))
          .option("ignoreLeadingWhiteSpace", false)
          .option("ignoreTrailingWhiteSpace", false)
          .csv(parts.toString());
    }
    FileStatus[] found = plain.listStatus(parts, file -> file.getName().startsWith("part-"));
    if (found.length == 0) {
      throw refusal(
          "The driver cannot see what the executors wrote. Save to storage that they share, not %s.",
          shown());
    }
    Path place = fresh;
    if (arguments.savesFolder()) {
      plain.create(new Path(fresh, MARK)).close();
      place = new Path(fresh, name + (parquet ? ".parquet" : ".csv"));
    }
    move(oneFile ? found[0].getPath() : parts, place);
  }

  /** Spark does not quote a name for a space at its end, and readers would then trim it. */
  private static boolean hasPaddedNames(Dataset<Row> rows) {
    return Stream.of(rows.schema().fields())
        .filter(field -> field.dataType() instanceof StringType)
        .map(field -> functions.col(field.name()).rlike("^[\\x00- ]|[\\x00- ]$"))
        .reduce(Column::or)
        .map(padded -> !rows.where(padded).isEmpty())
        .orElse(false);
  }

  /** Puts the staged tables in the place of the earlier output. */
  public void commit() throws IOException {
    // The run may have taken hours.
    checkReplaceable();
    Path earlier = new Path(staging, "earlier");
    files.cancelDeleteOnExit(staging);
    if (plain.exists(destination)) {
      move(destination, earlier);
      holdsEarlier = true;
    }
    try {
      move(fresh, destination);
    } catch (IOException e) {
      if (holdsEarlier) {
        move(earlier, destination);
        holdsEarlier = false;
      }
      throw e;
    }
    holdsEarlier = false;
  }

  private void move(Path from, Path to) throws IOException {
    if (!plain.rename(from, to)) {
      throw new IOException("Cannot move " + from + " to " + to + ".");
    }
  }

  /** Removes what is staged, unless that holds the only copy of the earlier output. */
  @Override
  public void close() throws IOException {
    if (!holdsEarlier) {
      plain.delete(staging, true);
    }
  }
}
