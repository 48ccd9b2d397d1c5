package org.edgeboost.spark.internal.job;

import java.util.List;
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
      if (cause instanceof SparkThrowable known
          && "MALFORMED_CSV_RECORD".equals(known.getCondition())) {
        return Optional.of(
            "The CSV row %s has more or fewer cells than the first. Quote a name that holds the separator."
                .formatted(Messages.show(known.getMessageParameters().get("badRecord"))));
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
