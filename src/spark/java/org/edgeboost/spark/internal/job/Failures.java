package org.edgeboost.spark.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.edgeboost.internal.request.Messages;

/** Tells the failures that a user can mend from those that need a stack trace. */
public final class Failures {
  private Failures() {}

  /** The message for a failure of the first kind, which Spark may have wrapped in its own. */
  public static Optional<String> advice(Throwable failure) {
    List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
    for (Throwable cause : causes) {
      if (cause instanceof SparkThrowable known) {
        Map<String, String> facts = known.getMessageParameters();
        // Spark 3 and 4 give the condition by different methods, and both start the message with
        // it.
        String message = String.valueOf(cause.getMessage());
        if (message.startsWith("[MALFORMED_CSV_RECORD]")) {
          return Optional.of(
              "The CSV row %s has more or fewer cells than the first. Quote a name that holds the separator."
                  .formatted(Messages.show(facts.get("badRecord"))));
        }
        if (message.startsWith("[CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE]")) {
          return Optional.of(
              "A column is %s in one Parquet file, and %s in another. Save all with the same types."
                  .formatted(facts.get("left"), facts.get("right")));
        }
        if (message.startsWith("[CANNOT_READ_FILE_FOOTER]")
            || message.startsWith("[FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER]")) {
          return Optional.of(
              "%s is damaged, or is no Parquet file as the first is. Move it out of the input."
                  .formatted(Messages.show(facts.getOrDefault("file", facts.get("path")))));
        }
      }
    }
    return causes.stream()
        .filter(IllegalArgumentException.class::isInstance)
        .filter(
            cause ->
                cause instanceof SparkThrowable
                    || cause.getClass() == IllegalArgumentException.class)
        .findFirst()
        .map(Throwable::getMessage);
  }
}
