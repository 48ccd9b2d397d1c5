package org.edgeboost.internal.runtime;

import org.edgeboost.graph.Monitor;

/**
 * The monitor that one run of a detector gets. It is also how a built-in step gets and tells what
 * the public interface has no place for.
 */
public final class DetectorContext implements Monitor {
  private final Monitor task;
  private final Workspace workspace;
  private volatile boolean converged = true;

  /** Passes the checks for cancellation on to the monitor of a task. */
  public DetectorContext(Monitor task, Workspace workspace) {
    this.task = task;
    this.workspace = workspace;
  }

  /** The arrays that a run under this monitor may reuse. */
  public static Workspace workspaceOf(Monitor monitor) {
    return monitor instanceof DetectorContext context ? context.workspace : Workspace.NONE;
  }

  /** Notes that a bound of the user's ended a run, where the monitor is one that listens. */
  public static void noteCutShort(Monitor monitor) {
    if (monitor instanceof DetectorContext context) {
      context.converged = false;
    }
  }

  /** False once a bound of the user's has ended the run. */
  public boolean converged() {
    return converged;
  }

  @Override
  public void checkCancelled() {
    task.checkCancelled();
  }
}
