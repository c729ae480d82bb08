package crashlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("crashlab");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("crashlab.engine..")
                .layer("replay")
                .definedBy("crashlab.replay..")
                .layer("assignments")
                .definedBy(Fixtures.CATALOG.assignments().stream()
                        .map(each -> each.parts().get(0).packageName() + "..")
                        .toArray(String[]::new))
                .layer("tests")
                .definedBy("crashlab.tests..")
                .layer("grader")
                .definedBy("crashlab.grading..", "crashlab.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("replay")
                .mayOnlyAccessLayers("engine")
                .whereLayer("assignments")
                .mayOnlyAccessLayers("engine", "replay")
                .whereLayer("grader")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void nothingThatStudentsGetImplementsAPass() {
        noClasses()
                .that()
                .resideInAnyPackage("crashlab.engine..", "crashlab.replay..")
                .should()
                .implement(JavaClass.Predicates.belongToAnyOf(AnalysisPass.class, RedoPass.class, UndoPass.class))
                .check(CLASSES);
    }

    @Test
    void theAnswersShareNoCodeWithTheReference() {
        noClasses()
                .that()
                .resideInAPackage("crashlab.tests.aries..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("crashlab.aries..")
                .check(CLASSES);
    }
}
