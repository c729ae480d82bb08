package crashlab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import crashlab.cli.Main;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.records.RecordFile;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import crashlab.replay.junit.Session;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("crashlab");

    /** The references and the public tests. */
    private static final String[] ASSIGNMENTS = Fixtures.methods().stream()
            .map(method -> method.parts().get(0).packageName())
            .toArray(String[]::new);

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("engine")
                .definedBy("crashlab.engine..")
                .layer("harness")
                .definedBy("crashlab.replay..")
                .layer("methods")
                .definedBy("crashlab.methods..")
                .layer("assignments")
                .definedBy(ASSIGNMENTS)
                .layer("tests")
                .definedBy("crashlab.tests..")
                .layer("grading")
                .definedBy("crashlab.grading..")
                .layer("common")
                .definedBy(
                        "crashlab.archive..",
                        "crashlab.document..",
                        "crashlab.download..",
                        "crashlab.gradebook..",
                        "crashlab.roster..")
                .layer("written logs")
                .definedBy("crashlab.writtenlogs..")
                .layer("compare")
                .definedBy("crashlab.compare..")
                .layer("lab")
                .definedBy("crashlab.lab..")
                .layer("audit")
                .definedBy("crashlab.audit..")
                .layer("command line")
                .definedBy("crashlab.cli..")
                .layer("tools")
                .definedBy("crashlab.tools..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("harness")
                .mayOnlyAccessLayers("engine")
                .whereLayer("methods")
                .mayOnlyAccessLayers("engine", "harness")
                .whereLayer("assignments")
                .mayOnlyAccessLayers("engine", "harness", "methods")
                .whereLayer("tests")
                .mayOnlyAccessLayers("engine", "harness", "methods", "assignments")
                .whereLayer("common")
                .mayOnlyAccessLayers("harness")
                .whereLayer("grading")
                .mayOnlyAccessLayers("harness", "common")
                .whereLayer("lab")
                .mayOnlyAccessLayers("harness", "common", "grading")
                .whereLayer("audit")
                .mayOnlyAccessLayers("harness", "common", "grading")
                .whereLayer("written logs")
                .mayOnlyAccessLayers("engine", "harness", "methods", "common")
                .whereLayer("compare")
                .mayOnlyAccessLayers("engine", "harness", "common")
                .whereLayer("tools")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "skeleton/engine, engine",
        "skeleton/files, engine",
        "grader/harness, replay",
        "grader/methods, methods",
        "grader/common, archive document download gradebook roster",
        "grader/grading, grading lab",
        "grader/exercises, writtenlogs",
        "grader/cli, audit cli compare tools",
        "tests, tests"
    })
    void eachFolderHoldsItsOwnPackages(String module, String packages) {
        assertThat(Fixtures.PROJECT
                        .resolve(module + "/src/main/java/crashlab")
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder(packages.split(" "));
    }

    /** No compiler notices when one of these moves. */
    @ParameterizedTest
    @ValueSource(strings = {"crashlab", "crashlab.cmd", "tests/derive-stubs"})
    void theSourceFileThatAScriptRunsExists(String script) throws IOException {
        assertThat(Pattern.compile("grader/\\S+\\.java")
                        .matcher(Files.readString(Fixtures.PROJECT.resolve(script))
                                .replace('\\', '/'))
                        .results())
                .isNotEmpty()
                .allSatisfy(path ->
                        assertThat(Fixtures.PROJECT.resolve(path.group())).exists());
    }

    /** Classic records hold the record file's edits, and the file plans such records. Solutions import both. */
    @Test
    void noPackagesFormACircleButTwoThatWereReleasedSo() {
        slices().matching("crashlab.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(equivalentTo(RecordFile.class), belongToAnyOf(ClassicRecord.class))
                .check(CLASSES);
    }

    @Test
    void theListOfMethodsIsPassedInFromTheEntryPoints() {
        classes()
                .that()
                .areAssignableTo(Assignments.class)
                .should()
                .onlyBeAccessed()
                .byClassesThat(belongToAnyOf(Main.class, Assignments.class).or(resideInAPackage("crashlab.tools")))
                .check(CLASSES);
        noClasses()
                .that()
                .doNotBelongToAnyOf(Scenario.class, Session.class)
                .should()
                .callMethod(KnownMethods.class, "ofClassPath")
                .check(CLASSES);
    }

    @Test
    void codeThatServesEveryMethodNamesNone() throws IOException {
        Pattern name = Pattern.compile(
                "(?m)^(?!\\s*(/?\\*|//)).*\"(" + String.join("|", Fixtures.CATALOG.names()) + ")[\"/].*");
        for (String module : List.of("harness", "common", "grading", "exercises", "cli")) {
            try (Stream<Path> files = Files.walk(Fixtures.PROJECT.resolve("grader/" + module + "/src/main/java"))) {
                assertThat(files.filter(Files::isRegularFile))
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(name.matcher(Files.readString(file))
                                        .results()
                                        .map(line -> line.group()))
                                .as(file.toString())
                                .isEmpty());
            }
        }
    }

    /** So a starter can carry the engine as source, and a jar with the harness and its own method alone. */
    @Test
    void aStarterNeedsNeitherTheFilesAsSourceNorAnotherMethod() {
        noClasses()
                .that()
                .resideInAnyPackage("crashlab.engine..", "crashlab.replay..")
                .and()
                .resideOutsideOfPackages("crashlab.engine.file", "crashlab.engine.live")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("crashlab.engine.file", "crashlab.engine.live")
                .check(CLASSES);
        slices().matching("crashlab.methods.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("crashlab.methods.classic"))
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !List.of(ASSIGNMENTS).contains(type.getPackageName()))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void nothingThatStudentsGetImplementsAPass() {
        noClasses()
                .that()
                .resideInAnyPackage("crashlab.engine..", "crashlab.replay..", "crashlab.methods..")
                .should()
                .implement(belongToAnyOf(
                        AnalysisPass.class, RedoPass.class, UndoPass.class, ClassicRestart.class, HistoryPass.class))
                .check(CLASSES);
    }

    @Test
    void theHiddenTestsAndTheirAnswersShareNoCodeWithTheReferences() {
        noClasses()
                .that()
                .resideInAPackage("crashlab.tests.*..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ASSIGNMENTS)
                .check(CLASSES);
    }
}
