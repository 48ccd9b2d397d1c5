package org.edgeboost.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.edgeboost.graph.Graph;
import org.junit.jupiter.api.Test;

/** Code that was compiled against a released library still compiles and links. */
class ReleasedLibraryTest {
  private static final List<Class<?>> PUBLIC =
      new ClassFileImporter()
          .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .filter(type -> !type.getName().matches("org\\.edgeboost\\.neo4j\\..*"))
              .filter(type -> !type.getName().contains(".internal."))
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApi::isVisible)
              .toList();

  @Test
  void everyPublicClassAndMemberIsStillThere() {
    SortedSet<String> today = new TreeSet<>();
    PUBLIC.forEach(type -> today.addAll(PublicApi.offers(type)));

    Released.assertStillThere("library.txt", today);
  }

  @Test
  void noReleasedTypeDemandsAnotherMethodOfItsImplementers() {
    List<String> offered = Released.lines("library.txt");
    List<String> demanded = Released.lines("library-demands.txt");
    SortedSet<String> today = new TreeSet<>();
    PUBLIC.forEach(type -> today.addAll(PublicApi.demands(type)));
    Released.draft("library-demands.txt", today);

    assertThat(today)
        .filteredOn(line -> offered.contains(line.split(" ")[0] + " is open to subtypes"))
        .as("abstract methods; give a new one a default")
        .isNotEmpty()
        .isSubsetOf(demanded);
  }
}
