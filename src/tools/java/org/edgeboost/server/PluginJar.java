package org.edgeboost.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A further jar for a {@link RealServer}, made of classes of the tests or the tools. */
public final class PluginJar {
  private final Map<String, byte[]> entries = new TreeMap<>();

  /** Adds classes, each with all that are nested in the same top-level class. */
  public PluginJar add(Class<?>... classes) {
    for (Class<?> type : classes) {
      for (Class<?> member : type.getNestMembers()) {
        String name = member.getName().replace('.', '/') + ".class";
        try (InputStream bytes = Objects.requireNonNull(member.getResourceAsStream("/" + name))) {
          entries.put(name, bytes.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return this;
  }

  /** Adds a class, and offers it to {@link java.util.ServiceLoader}. */
  public <S> PluginJar addService(Class<S> service, Class<? extends S> provider) {
    String name = "META-INF/services/" + service.getName();
    String earlier = new String(entries.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
    entries.put(name, (earlier + provider.getName() + "\n").getBytes(StandardCharsets.UTF_8));
    return add(provider);
  }

  void writeTo(Path file) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
