package dev.stagecraft;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void fixturesAndTheScheduleKnowNoPlaywright() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.testcase",
            "..internal.schedule",
            "..internal.attempt",
            "..internal.fixtures",
            "..internal.results",
            "..internal.selection")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft..")
        .check(MAIN);
  }

  /** The public annotations register the adapter, and {@code expect} takes JUnit's lambda types. */
  @Test
  void onlyTheJupiterAdapterKnowsJunit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.jupiter")
        .and()
        .areNotAnnotations()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.junit..")
                .and(not(resideInAPackage("org.junit.jupiter.api.function"))))
        .check(MAIN);
  }

  /** They are optional dependencies, which nothing else may load. */
  @ParameterizedTest
  @CsvSource({"org.testng.., ..testng", "io.cucumber.., ..cucumber"})
  void onlyItsAdapterKnowsAnotherFramework(String framework, String adapter) {
    noClasses()
        .that()
        .resideOutsideOfPackage(adapter)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(framework)
        .check(MAIN);
  }

  @Test
  void selectionSchedulingAndResultsKnowTestsOnlyAsTestCases() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.testcase",
            "..internal.schedule",
            "..internal.selection",
            "..internal.results",
            "..internal.lifecycle",
            "..internal.snapshot")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.jupiter")
        .check(MAIN);
  }

  @Test
  void onlyTheJupiterAdapterKnowsWhatIsInItsIds() {
    assertThat(ClassFiles.names(ROOT))
        .filteredOn(
            name ->
                Stream.of("-template", "test-factory", "dynamic-test", "[class:", "[method:")
                    .anyMatch(
                        kind -> ClassFiles.mentions(name, kind, Fixtures.class.getClassLoader())))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("dev.stagecraft.internal.jupiter."));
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
  void outsideOnePackagePlaywrightIsUsedThroughItsPublicApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.protocol")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.microsoft.playwright.impl..")
        .check(MAIN);
  }

  @Test
  void noOtherClassThatUsesPlaywrightOpensPrivateMembers() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.protocol")
        .and(describe("use Playwright", ArchitectureTest::usesPlaywright))
        .should()
        .accessTargetWhere(target(nameMatching("(try)?[sS]etAccessible|privateLookupIn")))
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
            "dev.stagecraft.cucumber",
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

  private static boolean usesPlaywright(JavaClass type) {
    // It names Playwright's option types, and opens the factory methods of the user's.
    if (type.getSimpleName().equals("OptionText")) {
      return false;
    }
    return type.getPackageName().matches(".*internal.(builtin|driver)")
        || type.getDirectDependenciesFromSelf().stream()
            .anyMatch(use -> use.getTargetClass().getName().startsWith("com.microsoft."));
  }
}
