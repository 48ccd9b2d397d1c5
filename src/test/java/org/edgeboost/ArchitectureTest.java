package org.edgeboost;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.Internal;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the layers of CONTRIBUTING.md, over the classes that go into the jar. */
class ArchitectureTest {
  private static final JavaClasses JAR =
      new ClassFileImporter()
          .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation());

  /** From the top down. A package uses only those that follow it. */
  private static final List<String> LAYERS =
      Stream.of(
              ".neo4j",
              ".neo4j.internal.memory",
              ".neo4j.gds",
              ".neo4j.internal.write",
              ".neo4j.internal.read",
              ".neo4j.internal.store",
              ".neo4j.internal",
              ".internal.ids",
              ".internal.request",
              "",
              ".explain",
              ".internal.method",
              "(settings)",
              ".internal.links",
              ".consensus",
              ".internal.median",
              ".internal.ensemble",
              ".internal.sizes",
              ".internal.chance",
              ".internal.features",
              ".internal.iteration",
              ".predict",
              ".detect",
              ".internal.multilevel",
              ".internal.survey",
              ".measure",
              ".internal.information",
              ".internal.problem",
              ".internal.runtime",
              ".graph",
              ".internal")
          .map(suffix -> "org.edgeboost" + suffix)
          .toList();

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    assertThat(JAR.stream().map(ArchitectureTest::layer)).doesNotContain(-1);
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      int own = layer;
      noClasses()
          .that(describe("are in " + LAYERS.get(own), type -> layer(type) == own))
          .should()
          .dependOnClassesThat(
              describe("are above it", type -> layer(type) >= 0 && layer(type) < own))
          .allowEmptyShould(true)
          .check(JAR);
    }
  }

  /**
   * What a run is told is released in the root package, but lies below the method that reads it.
   */
  private static int layer(JavaClass type) {
    String name = type.getBaseComponentType().getName();
    boolean setting =
        name.matches(
            "org.edgeboost.(Settings|Consensus|NodeFeatures|Knowledge|MemoryRange)(\\$.*)?");
    return LAYERS.indexOf(type.getPackageName() + (setting ? "(settings)" : ""));
  }

  @Test
  void theRootPackageIsOnlyThePublicFace() {
    classes()
        .that()
        .resideInAPackage("org.edgeboost")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .andShould()
        .notBeAnnotatedWith(Internal.class)
        .check(JAR);
  }

  /** The layers already keep reading from knowing of writing. */
  @Test
  void writingDoesNotKnowOfReading() {
    noClasses()
        .that()
        .resideInAPackage("org.edgeboost.neo4j.internal.write")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.edgeboost.neo4j.internal.read")
        .check(JAR);
  }

  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(
            JAR.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theLibraryNeedsNoNeo4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.edgeboost.neo4j..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(JAR);
  }

  @Test
  void onlyOnePackageNamesGds() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.edgeboost.neo4j.gds")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j.gds..")
        .check(JAR);
  }

  /** The compiler also sees all that Neo4j happens to ship, which its next release may drop. */
  @Test
  void everyLibraryInUseIsShadedIntoTheJar() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "java..",
            "org.edgeboost..",
            "org.neo4j..",
            "org.jspecify..",
            "com.carrotsearch.hppc..",
            "org.apache.commons.lang3..",
            "org.apache.commons.numbers..",
            "org.apache.commons.rng..",
            "org.apache.commons.text..")
        .check(JAR);
  }

  @Test
  void nothingPrintsToTheServersConsole() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(JAR);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    assertThat(JAR.stream().map(JavaClass::getPackage).distinct())
        .allMatch(one -> one.isAnnotatedWith(NullMarked.class));
  }
}
