package org.edgeboost;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.edgeboost.graph.Graph;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the layers of CONTRIBUTING.md, over the classes that go into the jar. */
class ArchitectureTest {
  private static final JavaClasses JAR =
      new ClassFileImporter()
          .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    layers = layers.layer("neo4j").definedBy("org.edgeboost.neo4j");
    layers = layers.layer("gds").definedBy("org.edgeboost.neo4j.gds");
    layers = layers.layer("root").definedBy("org.edgeboost");
    for (String name : new String[] {"predict", "consensus", "detect", "measure", "graph"}) {
      layers = layers.layer(name).definedBy("org.edgeboost." + name);
    }
    layers = layers.whereLayer("neo4j").mayNotBeAccessedByAnyLayer();
    layers = layers.whereLayer("gds").mayOnlyBeAccessedByLayers("neo4j");
    layers = layers.whereLayer("root").mayOnlyBeAccessedByLayers("neo4j", "gds");
    layers = layers.whereLayer("predict").mayOnlyAccessLayers("graph");
    layers =
        layers.whereLayer("consensus").mayOnlyAccessLayers("predict", "detect", "measure", "graph");
    layers = layers.whereLayer("detect").mayOnlyAccessLayers("measure", "graph");
    layers = layers.whereLayer("measure").mayOnlyAccessLayers("graph");
    layers = layers.whereLayer("graph").mayNotAccessAnyLayer();
    layers.ensureAllClassesAreContainedInArchitecture().check(JAR);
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
