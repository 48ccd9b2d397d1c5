package org.edgeboost.neo4j;

import java.util.Random;
import java.util.function.Consumer;

/** Seeded random trials. {@code -Dtrials=100} runs a hundred times as many. */
final class Trials {
  private Trials() {}

  static void run(int count, Consumer<Random> trial) {
    for (int seed = 0; seed < count * Integer.getInteger("trials", 1); seed++) {
      try {
        // Neighbouring seeds of Random begin alike, so they are spread first.
        trial.accept(new Random(seed * 0x9E3779B97F4A7C15L));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Trial " + seed + " failed: " + e, e);
      }
    }
  }

  @SafeVarargs
  static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
