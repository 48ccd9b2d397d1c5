package org.edgeboost.demo;

/** A cause that the user can remove. The demo prints its message, and no stack trace. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }

  /** A fault in a line of the edge list. */
  static Refusal at(int line, String cause) {
    return new Refusal("Line " + line + ": " + cause);
  }
}
