package org.edgeboost.build;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/** With {@code -DnoSkips}, fails a test that would skip itself. JUnit finds it as a service. */
public final class NoSkips
    implements TestExecutionExceptionHandler, LifecycleMethodExecutionExceptionHandler {

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw strictly(context, thrown);
  }

  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw strictly(context, thrown);
  }

  @Override
  public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw strictly(context, thrown);
  }

  private static Throwable strictly(ExtensionContext context, Throwable thrown) {
    boolean strict = context.getConfigurationParameter("noSkips").isPresent();
    return strict && thrown instanceof TestAbortedException
        ? new AssertionError("No test may be skipped. " + thrown.getMessage(), thrown)
        : thrown;
  }
}
