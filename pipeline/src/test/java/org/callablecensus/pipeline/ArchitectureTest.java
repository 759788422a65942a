package org.callablecensus.pipeline;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String EXTRACTORS = "org.callablecensus.extractors..";
  private static final String REPORTS = "org.callablecensus.reports..";

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.callablecensus");

  @Test
  void theExtractorsNeedOnlyTheirParsers() {
    classes()
        .that()
        .resideInAPackage(EXTRACTORS)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            EXTRACTORS,
            "java..",
            "com.fasterxml.jackson.core..",
            "org.antlr..",
            "org.jspecify..",
            "")
        .check(ALL);
  }

  @Test
  void theExtractorsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage(EXTRACTORS)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(io\\.(File|RandomAccess|Print)|nio\\.(file|channels)|net|sql).*")
        .check(ALL);
  }

  @Test
  void theReportsKnowOnlyTheTables() {
    noClasses()
        .that()
        .resideInAPackage(REPORTS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.callablecensus..", "org.apache..")
                .and(resideOutsideOfPackages(REPORTS)))
        .check(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.beam.., ..pipeline.beam.. ..pipeline.driver.. ..pipeline.storage.work..",
    "com.fasterxml.jackson.., ..extractors.notebook.. ..reports.. ..pipeline..",
    "com.google.gson.., nowhere",
    "org.apache.parquet.., ..pipeline.storage.tables..",
    "org.antlr.., ..extractors.syntax..",
    "org.duckdb.., ..reports..",
    "picocli.., ..pipeline.cli..",
    "org.apache.flink.., nowhere",
    "org.apache.beam.runners.flink.., nowhere"
  })
  void aLibraryStaysInItsPlace(String library, String places) {
    noClasses()
        .that()
        .resideOutsideOfPackages(places.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(ALL);
  }

  @Test
  void thePipelinesPackagesFormNoCycle() {
    slices().matching("org.callablecensus.pipeline.(**)").should().beFreeOfCycles().check(ALL);
  }

  /** A module's root package, which holds its public classes, is one of the slices. */
  @ParameterizedTest
  @ValueSource(strings = {EXTRACTORS, REPORTS})
  void aLibrarysPackagesFormNoCycle(String module) {
    slices()
        .matching("org.callablecensus.(**)")
        .should()
        .beFreeOfCycles()
        .check(ALL.that(resideInAnyPackage(module)));
  }
}
