package org.edgeboost.server;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;

/**
 * A tiny process that kills a server once the JVM that started both is gone. A shutdown hook would
 * miss a parent that is killed, whereas the pipe to this process closes however the parent ends.
 */
final class Watchdog {
  private Watchdog() {}

  /** Guards a server for as long as it runs. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the watchdog to end.
  static void guard(Process server) throws IOException {
    Process watchdog =
        new ProcessBuilder(
                Distribution.current().java().toString(),
                "-Xmx16m",
                "-Xint",
                "-XX:+UseSerialGC",
                "-cp",
                Jars.locationOf(Watchdog.class).toString(),
                Watchdog.class.getName(),
                Long.toString(server.pid()))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    // This also keeps the pipe from being collected, and so closed, while the server runs.
    server.onExit().thenRun(watchdog::destroyForcibly);
  }

  public static void main(String[] args) throws IOException {
    // A handle knows when its process started, so it never hits another that reuses the id.
    Optional<ProcessHandle> server = ProcessHandle.of(Long.parseLong(args[0]));
    System.in.transferTo(OutputStream.nullOutputStream());
    server.ifPresent(ProcessHandle::destroyForcibly);
  }
}
