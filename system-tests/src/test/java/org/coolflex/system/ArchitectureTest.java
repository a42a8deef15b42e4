package org.coolflex.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.coolflex");

    @ParameterizedTest
    @ValueSource(strings = {"gateway", "thermal", "allocation", "evaluation", "market"})
    void nothingImportsAProcess(String process) {
        String packages = "org.coolflex." + process + "..";
        noClasses()
                .that()
                .resideOutsideOfPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(packages)
                .check(PRODUCT);
    }

    @Test
    void algorithmsKnowNothingOfSpringJpaOrJson() {
        noClasses()
                .that()
                .resideInAnyPackage("org.coolflex..core..", "org.coolflex.physics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "org.hibernate..",
                        "tools.jackson..",
                        "com.fasterxml..",
                        "io.swagger..",
                        "org.coolflex.platform..")
                .check(PRODUCT);
    }

    @Test
    void physicsDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.coolflex.physics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..", "org.coolflex.intake..")
                .check(PRODUCT);
    }

    @Test
    void intakeKnowsNothingOfSpring() {
        noClasses()
                .that()
                .resideInAPackage("org.coolflex.intake..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "org.coolflex.platform..")
                .check(PRODUCT);
    }

    @Test
    void smileStaysInsideTheEvaluationService() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.coolflex.evaluation..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("smile..")
                .because("it is under the GPL")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gateway", "thermal", "allocation", "evaluation", "market"})
    void aServicesFeaturesFormNoCycle(String service) {
        slices().matching("org.coolflex." + service + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }
}
