package dev.stagecraft.compile;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ProcessorArchitectureTest {
  private static final String ROOT = "dev.stagecraft.processor";

  @Test
  void eachStepImportsOnlyTheStepsBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("processor")
        .definedBy(ROOT)
        .layer("model")
        .definedBy(ROOT + ".model")
        .layer("diagnostic")
        .definedBy(ROOT + ".diagnostic")
        .layer("graph")
        .definedBy(ROOT + ".graph")
        .layer("option")
        .definedBy(ROOT + ".option")
        .layer("validation")
        .definedBy(ROOT + ".validation")
        .layer("generation")
        .definedBy(ROOT + ".generation")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("diagnostic")
        .mayOnlyAccessLayers("model")
        .whereLayer("graph")
        .mayOnlyAccessLayers("model", "diagnostic")
        .whereLayer("option")
        .mayOnlyAccessLayers("model", "diagnostic")
        .whereLayer("validation")
        .mayOnlyAccessLayers("model", "diagnostic", "graph", "option")
        .whereLayer("generation")
        .mayOnlyAccessLayers("model", "diagnostic", "graph")
        .check(new ClassFileImporter().importPackages(ROOT));
  }
}
