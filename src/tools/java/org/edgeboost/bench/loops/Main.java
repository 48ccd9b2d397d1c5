package org.edgeboost.bench.loops;

import java.io.IOException;

/** {@code mvn -q -Dbench=loops [-Doptions="..."]}, whose options are JMH's own. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    org.openjdk.jmh.Main.main(args);
  }
}
