package org.edgeboost.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.package$;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Type;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The one jar is compiled against one Spark, and runs on several. The JVM would miss a class or a
 * method only once it comes to it, so this looks up all that the jar names, in the Spark at hand.
 */
@Tag(Sessions.EVERY_SPARK)
class LinkageTest {
  // The kinds of constant in a class file.
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  private final Set<String> found = new TreeSet<>();
  private final Set<String> missing = new TreeSet<>();

  @Test
  void theSparkAtHandIsTheOneThatWasAskedFor() {
    assertThat(package$.MODULE$.SPARK_VERSION()).isEqualTo(System.getProperty("sparkVersion"));
    assertThat(scala.util.Properties.versionNumberString())
        .startsWith(System.getenv("SPARK_SCALA_VERSION"));
  }

  @Test
  void everyClassMethodAndFieldIsThere() throws Exception {
    Path classes =
        Path.of(EdgeBoostJob.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        lookUpConstants(file);
      }
    }

    assertThat(missing).isEmpty();
    assertThat(found).anyMatch(name -> name.startsWith("org/apache/spark/sql/Dataset.select("));
  }

  private void lookUpConstants(Path file) throws IOException {
    ClassReader reader = new ClassReader(Files.readAllBytes(file));
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int kind = at == 0 ? 0 : reader.readByte(at - 1);
      if (kind == CLASS) {
        lookUp(kind, reader.readUTF8(at, buffer), "", "");
      } else if (kind == FIELD || kind == METHOD || kind == INTERFACE_METHOD) {
        int member = reader.getItem(reader.readUnsignedShort(at + 2));
        lookUp(
            kind,
            reader.readClass(at, buffer),
            reader.readUTF8(member, buffer),
            reader.readUTF8(member + 2, buffer));
      }
    }
  }

  private void lookUp(int kind, String owner, String name, String descriptor) {
    if (owner.matches("(java|org/edgeboost)/.*|\\[.*")) {
      return;
    }
    boolean there;
    try {
      Class<?> type = Class.forName(owner.replace('/', '.'), false, getClass().getClassLoader());
      there = kind == CLASS || has(type, kind, name, descriptor);
    } catch (ReflectiveOperationException e) {
      there = false;
    }
    (there ? found : missing).add(owner + "." + name + descriptor);
  }

  private static boolean has(Class<?> type, int kind, String name, String descriptor)
      throws NoSuchFieldException {
    if (kind == FIELD) {
      return Type.getDescriptor(type.getField(name).getType()).equals(descriptor);
    }
    if (name.equals("<init>")) {
      return Stream.of(type.getConstructors())
          .map(Type::getConstructorDescriptor)
          .anyMatch(descriptor::equals);
    }
    return type.isInterface() == (kind == INTERFACE_METHOD)
        && Stream.concat(Stream.of(type.getMethods()), Stream.of(Object.class.getMethods()))
            .filter(method -> method.getName().equals(name))
            .map(Type::getMethodDescriptor)
            .anyMatch(descriptor::equals);
  }
}
