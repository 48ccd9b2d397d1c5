package org.edgeboost.demo;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.edgeboost.server.Embedded;

/** Stops the demo's Neo4j and removes its data, however and whenever the demo ends. */
final class Shutdown {
  private static volatile boolean underWay;

  private Shutdown() {}

  static boolean isUnderWay() {
    return underWay;
  }

  /** Starts a server. Ctrl-C during the start waits for it, so as to leave no files behind. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the parent.
  static Embedded guard(Supplier<Embedded> start) {
    CompletableFuture<Embedded> server = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
    // A Maven that is killed cannot pass the news on.
    ProcessHandle.current()
        .parent()
        .ifPresent(maven -> maven.onExit().thenRun(() -> System.exit(1)));
    try {
      server.complete(start.get());
    } finally {
      // After a failed start, the hook has nothing to wait for.
      server.cancel(false);
    }
    return server.join();
  }

  /** Waits for Ctrl-C. */
  static void await() {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println("Stopping Neo4j...")));
    new CompletableFuture<Void>().join();
  }

  private static void stop(CompletableFuture<Embedded> starting) {
    underWay = true;
    Embedded server = starting.exceptionally(failure -> null).join();
    if (server != null) {
      server.close();
    }
  }
}
