package org.edgeboost.server;

import java.util.List;
import org.edgeboost.neo4j.Estimates;
import org.edgeboost.neo4j.Functions;
import org.edgeboost.neo4j.Procedures;

/** What a server finds in the jar, for an {@link Embedded} one, which has to be told. */
public final class Plugin {
  private Plugin() {}

  /** The classes that declare the procedures and the functions. */
  public static List<Class<?>> classes() {
    return List.of(Procedures.class, Estimates.class, Functions.class);
  }
}
