package org.edgeboost.neo4j;

import java.time.LocalTime;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.neo4j.procedure.Description;

/** A running job, in the columns of {@code gds.listProgress}. */
public record ProgressRow(
    String username,
    String jobId,
    @Description("The procedure and its present phase.") String taskName,
    @Description("How much of that phase is done.") String progress,
    String progressBar,
    String status,
    LocalTime timeStarted,
    String elapsedTime) {
  private static final int BAR = 10;

  static ProgressRow of(
      String user, String jobId, String task, double share, LocalTime start, long millis) {
    int percent = (int) Math.max(0, Math.min(100, 100 * share));
    int filled = percent * BAR / 100;
    return new ProgressRow(
        user,
        jobId,
        task,
        percent + "%",
        "[" + "#".repeat(filled) + "~".repeat(BAR - filled) + "]",
        "RUNNING",
        start,
        DurationFormatUtils.formatDurationWords(millis, true, true));
  }
}
