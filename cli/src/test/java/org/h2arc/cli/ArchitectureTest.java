package org.h2arc.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern TEST_OR_GENERATED =
      Pattern.compile(".*/(test(-classes)?/org/h2arc|h2arc/testing|migrations/jooq)/.*");

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_OR_GENERATED))
          .importPackages("org.h2arc");

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("store")
        .definedBy("org.h2arc.store..")
        .layer("builder")
        .definedBy("org.h2arc.builder..")
        .layer("artifacts")
        .definedBy("org.h2arc.artifacts..")
        .layer("web")
        .definedBy("org.h2arc.web..")
        .layer("cli")
        .definedBy("org.h2arc.cli..")
        .whereLayer("builder")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("artifacts")
        .mayOnlyBeAccessedByLayers("web", "cli")
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void onlyTheStoreSpeaksSql() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.h2arc.store..", "org.h2arc.migrations..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..", "org.h2..", "org.jooq..", "org.flywaydb..", "org.h2arc.migrations..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.h2arc.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void stagesTouchNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.h2arc.builder..")
        .and()
        .resideOutsideOfPackages("..recipe..", "..pipeline..", "..simulation..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java.nio.file.Files|java.io.File(InputStream|OutputStream|Reader|Writer)?")
        .check(PRODUCT);
  }

  @Test
  void archivedNumbersDoNotDependOnTheProcessor() {
    noClasses()
        .that()
        .resideInAnyPackage("org.h2arc.builder..", "org.h2arc.store..")
        .should()
        .callMethodWhere(
            target(owner(equivalentTo(Math.class)))
                .and(
                    target(
                        nameMatching(
                            "exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?|random"))))
        .because("these vary with the JVM's intrinsics; StrictMath and FastMath do not")
        .check(PRODUCT);
  }
}
