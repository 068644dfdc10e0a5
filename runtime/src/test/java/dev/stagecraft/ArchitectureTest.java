package dev.stagecraft;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.stagecraft.internal.reflect.ClassFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path ROOT = ClassFiles.rootOf(Fixtures.class).orElseThrow();
  private static final JavaClasses MAIN = new ClassFileImporter().importPath(ROOT);

  @Test
  void importsBetweenInternalPackagesRunOneWay() {
    slices().matching("dev.stagecraft.internal.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void importsBetweenTheConfigurationsFilesRunOneWay() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String file = type.getName().split("\\$")[0];
            return file.matches("dev\\.stagecraft\\.(\\w*Config|internal\\.config\\.\\w+)")
                ? SliceIdentifier.of(file)
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the configuration's files";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theEngineKnowsNeitherJunitNorPlaywright() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.fixtures", "..internal.attempt")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.junit..", "com.microsoft..")
        .check(MAIN);
  }

  @Test
  void theBuiltInsKnowNoJunit() {
    noClasses()
        .that()
        .resideInAPackage("..internal.builtin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.junit..")
        .check(MAIN);
  }

  @Test
  void reportersOnlyObserveResults() {
    noClasses()
        .that()
        .resideInAPackage("..internal.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.fixtures", "..internal.jupiter", "..internal.runner", "org.junit..")
        .check(MAIN);
  }

  @Test
  void playwrightIsUsedThroughItsPublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft.playwright.impl..")
        .check(MAIN);
  }

  @Test
  void theSupervisorNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("..internal.supervisor")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(
            "org.junit..", "org.assertj..", "com.microsoft..", "com.google..", "com.github..")
        .check(MAIN);
  }

  @Test
  void onlyTheDocumentedPackagesAreOutsideInternal() {
    classes()
        .should()
        .resideInAnyPackage(
            "dev.stagecraft",
            "dev.stagecraft.expect",
            "dev.stagecraft.cache",
            "dev.stagecraft.network",
            "dev.stagecraft.auth",
            "dev.stagecraft.report",
            "dev.stagecraft.spi",
            "dev.stagecraft.internal..")
        .check(MAIN);
  }

  @Test
  void everyPackageSaysItsJob() {
    assertThat(MAIN.stream().map(type -> type.getPackageName()).distinct())
        .allSatisfy(
            name ->
                assertThat(ROOT.resolve(name.replace('.', '/')).resolve("package-info.class"))
                    .exists());
  }
}
