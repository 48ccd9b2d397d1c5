package org.edgeboost.demo.internal;

/** A cause that the user can remove. The demo prints its message, and no stack trace. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  /** A fault in a line of a file. */
  public static Refusal at(int line, String cause) {
    return new Refusal("Line " + line + ": " + cause);
  }
}
