package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.LoggerFactory;

/** The files of an input. It refuses a folder of which Spark would read too many, or too few. */
final class Listing {
  /** The last run of folders such as {@code day=1}, which Spark takes for columns. */
  private static final Pattern PARTITION = Pattern.compile("((?:/[^/=]+=[^/]*)+)/[^=]*$");

  private final FileSystem system;
  private final String given;
  private final List<Path> files = new ArrayList<>();
  private final int rootLength;

  Listing(FileSystem system, String given) throws IOException {
    this.system = system;
    this.given = given;
    FileStatus root = system.getFileStatus(new Path(given));
    rootLength = root.getPath().toString().replaceFirst("/$", "").length();
    if (root.isFile()) {
      add(root);
      return;
    }
    refuseTableAbove(root.getPath());
    add(root);
    for (Path file : files) {
      if (!partitioning(file).equals(partitioning(files.get(0)))) {
        throw refusal(
            "%s and %s of %s are not in the same kind of partition, so Spark would leave one out."
                + " Move one, or name a folder further down.",
            shown(files.get(0)), shown(file), show(given));
      }
    }
  }

  /** Those that have content, in the order of their paths. */
  List<Path> files() {
    return files;
  }

  /** Whether the names of the subfolders are columns. */
  boolean isPartitioned() {
    return !files.isEmpty() && !partitioning(files.get(0)).isEmpty();
  }

  /** A file's path within the folder, for a message. */
  String shown(Path file) {
    return show(within(file).replaceFirst("^/", ""));
  }

  private String within(Path file) {
    return file.toString().substring(rootLength);
  }

  /** The path down to the partition, without the columns' values. Empty outside of partitions. */
  private String partitioning(Path file) {
    String folder = within(file).replaceFirst("[^/]*$", "");
    Matcher partition = PARTITION.matcher(folder);
    return partition.find()
        ? folder.substring(0, partition.start()) + partition.group(1).replaceAll("=[^/]*", "=")
        : "";
  }

  private void add(FileStatus entry) throws IOException {
    if (entry.isFile()) {
      if (entry.getLen() > 0) {
        files.add(entry.getPath());
      }
      return;
    }
    for (FileStatus child : Stream.of(system.listStatus(entry.getPath())).sorted().toList()) {
      String name = child.getPath().getName();
      if (name.equals(JobOutput.MARK)) {
        throw refusal(
            "%s holds a result of the job, which would be read as input. Name one table, or move"
                + " the result.",
            show(entry.getPath().toUri().getPath()));
      }
      if (child.isDirectory() && name.matches("_delta_log|\\.hoodie|metadata")) {
        refuseTable(tableFormat(entry.getPath()));
      }
      if (!isHidden(name)) {
        add(child);
      }
    }
  }

  /** By Spark's rule. */
  private static boolean isHidden(String name) {
    return name.startsWith(".")
        || (name.startsWith("_") && !name.contains("="))
        || name.endsWith("._COPYING_");
  }

  /** The input may be a part of a table. */
  private void refuseTableAbove(Path folder) {
    for (Path above = folder.getParent(); above != null; above = above.getParent()) {
      String format = "";
      try {
        format = tableFormat(above);
      } catch (IOException | RuntimeException e) {
        // A user may be allowed to read a folder, and not those above it.
        LoggerFactory.getLogger(Listing.class).debug("Cannot look into {}.", above, e);
      }
      refuseTable(format);
    }
  }

  /** Such a table keeps the rows that were deleted, and only its log tells which files count. */
  private void refuseTable(String format) {
    if (!format.isEmpty()) {
      throw refusal(
          "%s holds files of a table in the format '%s', which keeps deleted rows too. Load it with"
              + " spark.read.format(\"%2$s\"), and pass that to the API, EdgeBoostSpark.run, or save"
              + " it as plain Parquet.",
          show(given), format);
    }
  }

  /** Empty for a plain folder. */
  private String tableFormat(Path folder) throws IOException {
    if (system.exists(new Path(folder, "_delta_log"))) {
      return "delta";
    }
    if (system.exists(new Path(folder, ".hoodie"))) {
      return "hudi";
    }
    Path metadata = new Path(folder, "metadata");
    boolean iceberg =
        system.exists(metadata)
            && system.listStatus(metadata, file -> file.getName().contains(".metadata.json")).length
                > 0;
    return iceberg ? "iceberg" : "";
  }
}
