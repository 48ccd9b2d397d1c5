package org.edgeboost.neo4j.gds;

import java.util.List;
import org.edgeboost.neo4j.gds.OptionalGds.Caller;
import org.neo4j.gds.api.DatabaseId;
import org.neo4j.gds.core.utils.progress.JobId;
import org.neo4j.gds.core.utils.progress.TaskStore;
import org.neo4j.gds.core.utils.progress.TaskStoreService;
import org.neo4j.gds.core.utils.progress.tasks.ImmutableProgress;
import org.neo4j.gds.core.utils.progress.tasks.Progress;
import org.neo4j.gds.core.utils.progress.tasks.Task;

/** A run as a task in the store that {@code gds.listProgress} reads, from other threads. */
final class GdsProgressTask extends Task implements OptionalGds.ProgressTask {
  private static final long STEPS = 10_000;

  private final TaskStore tasks;
  private final String user;
  private final JobId jobId;
  private volatile String taskName;
  private volatile double share;

  private GdsProgressTask(Caller caller, String jobId, String taskName) {
    super(taskName, List.of());
    this.tasks = new TaskStoreService(true).getTaskStore(DatabaseId.of(caller.database()));
    this.user = caller.user();
    this.jobId = new JobId(jobId);
    this.taskName = taskName;
  }

  static OptionalGds.ProgressTask start(Caller caller, String jobId, String taskName) {
    GdsProgressTask job = new GdsProgressTask(caller, jobId, taskName);
    job.start();
    // What does not link must fail here, and not later in someone's gds.listProgress.
    job.getProgress();
    job.tasks.store(job.user, job.jobId, job);
    return job;
  }

  @Override
  public void report(String taskName, double share) {
    this.taskName = taskName;
    this.share = share;
  }

  @Override
  public String description() {
    return taskName;
  }

  @Override
  public Progress getProgress() {
    return ImmutableProgress.of(Math.round(share * STEPS), STEPS);
  }

  @Override
  public void close() {
    try {
      // A later run under the same id has taken the row over, and keeps it.
      if (tasks.query(user, jobId).filter(listed -> equals(listed.task())).isPresent()) {
        tasks.remove(user, jobId);
      }
    } catch (LinkageError e) {
      // A row that stays listed is no reason to fail a run, or to hide why it failed.
      report("edgeboost :: ended", 1);
    }
  }
}
