package org.edgeboost.demo;

import java.util.List;
import org.edgeboost.server.Embedded;

/** The plugin as compiled, before there is a jar. */
public final class Plugin {
  private static final String PACKAGE = "org.edgeboost.neo4j";

  private Plugin() {}

  /** An embedded Neo4j with every procedure and function, found as a server finds them. */
  public static Embedded.Builder embedded() {
    List<Class<?>> classes =
        ClassPathFolder.holding(PACKAGE.replace('.', '/') + "/package-info.class").names().stream()
            .filter(file -> file.matches("\\w+\\.class"))
            .<Class<?>>map(file -> load(PACKAGE + "." + file.replace(".class", "")))
            .toList();
    return Embedded.builder().procedures(classes);
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Plugin.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
