package crashlab.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.aries.AriesAnalysis;
import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.aries.AriesRedo;
import crashlab.aries.AriesUndo;
import crashlab.engine.PageId;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.LiveTransaction;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.Settings;
import crashlab.gradebook.LatePolicy;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.CourseFile;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Reveal;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.Visibility;
import crashlab.replay.explore.Reference;
import crashlab.replay.report.FailureText;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users stored with a release opens whole today. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Releases.WITH_NAMES_AND_SCENARIOS)
    void aScenarioReadsBackAsItWasPrintedAndTheReferencePassesIt(Path release) throws IOException {
        for (Path file : Releases.filesIn(release.resolve("scenarios"), ".scenario")) {
            Scenario scenario = Scenario.read(file);

            assertThat(scenario).hasToString(Files.readString(file));
            assertThat(Reference.explorer(
                                    Fixtures.method(scenario.setup().method().name()))
                            .replay(scenario)
                            .map(FailureText::full))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.WITH_ADDITIONS)
    void aCourseFileKeepsEverySetting(Path release) {
        GradeOptions course = Fixtures.course(release.resolve("course/crashlab.yml"), Overrides.NONE);

        assertThat(course.seed()).isEqualTo(582849199025124L);
        assertThat(course.writtenParts()).extracting(Part::name).containsExactly("redo", "undo", "early-opening");
        assertThat(course.reveal()).isEqualTo(Reveal.RULE);
        assertThat(course.scheme().visibility()).isEqualTo(Visibility.AFTER_DUE_DATE);
        assertThat(course.scheme().extraTests())
                .extracting(test -> test.scenarios().size())
                .containsExactly(3, 1);
        assertThat(Rubric.sections(course))
                .containsOnlyKeys("redo", "undo", "crash", "early-opening", "extra", "style", "scenarios")
                .containsEntry("redo", 22.5);
    }

    @ParameterizedTest
    @MethodSource(Releases.WITH_LOGS)
    void aSeedGivesTheSameLogAndALogTheSameAnswer(Path release) throws IOException {
        for (Path log : Releases.filesIn(release.resolve("logs"), ".log")) {
            String name = log.getFileName().toString();
            Path out = folder.resolve(name);

            Cli.run("generate", "--seed", 1, "--algorithm", name.replace("-1-001.log", ""), "--out", out);

            assertThat(out.resolve(name)).hasSameBinaryContentAs(log);
            assertAnswer(log, log.resolveSibling(name.replace(".log", ".json")));
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void aDatabaseFolderIsExplainedAndRecovered(Path release) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("database"));
        for (Path file : Releases.filesIn(release.resolve("database"), "")) {
            Files.copy(file, copy.resolve(file.getFileName()));
        }
        RecoveryCode code = new RecoveryCode(
                AriesLogManager::new, AriesForward::new, AriesAnalysis::new, AriesRedo::new, AriesUndo::new);

        assertAnswer(copy, release.resolve("database.json"));
        try (LiveDatabase database = LiveDatabase.open(copy, code, new Settings(16, 2, 1 << 20));
                LiveTransaction txn = database.begin()) {
            // The loser wrote 91, 92 and 93 over the first byte of the first three pages.
            assertThat(IntStream.rangeClosed(1, 4)
                            .mapToObj(page -> txn.read(new PageId(page), 0, 2).toString()))
                    .containsExactly("0x0100", "0x0205", "0x0300", "0x0400");
        }
    }

    @Test
    void aCourseFileKeepsItsDepthAndItsTextbook() {
        GradeOptions course =
                Fixtures.course(Path.of("src/test/resources/released/1.1/course/crashlab.yml"), Overrides.NONE);

        assertThat(course.depth()).isEqualTo(7);
        assertThat(course.scheme().textbook().replaced()).containsExactly("loser-abort", "winner-end");
        assertThat(course.scheme().textbook().waive()).containsExactly("log-first", "undo-order");
    }

    @Test
    void aCourseFileKeepsItsLatePolicy() {
        assertThat(CourseFile.latePolicy(Path.of("src/test/resources/released/1.2/course/crashlab.yml")))
                .contains(new LatePolicy(
                        LocalDateTime.of(2026, 10, 2, 23, 59), Optional.of(ZoneId.of("America/New_York")), 10, 15, 3));
    }

    @Test
    void aGradedClassKeepsItsCourseRosterAndAdjustments() throws IOException {
        BundledFiles.unzip(Files.readAllBytes(Path.of("src/test/resources/released/1.2/class.zip")))
                .forEach((path, content) -> AtomicFile.write(folder.resolve(path), content));
        Path graded = folder.resolve("graded");
        String gradebook = Files.readString(graded.resolve("gradebook.csv"));
        Object[] regrade = {"grade-all", folder.resolve("submissions"), "--out", graded};

        assertThat(Cli.run(regrade).refusal()).contains("was graded with the course file");
        Cli.run(Stream.concat(Stream.of(regrade), Stream.of("--course", folder.resolve("crashlab.yml")))
                        .toArray())
                .success();

        assertThat(gradebook).contains("ann,ann,,8,", "set to 8: oral exam", "kim,kim,,0,");
        assertThat(graded.resolve("gradebook.csv")).content(UTF_8).isEqualTo(gradebook);
        assertThat(Files.readAllLines(graded.resolve("changes.csv"))).hasSize(1);
    }

    private static void assertAnswer(Path input, Path released) throws IOException {
        assertThat(Releases.values(Cli.run("explain", input, "--format", "json").out()))
                .containsAllEntriesOf(Releases.values(Files.readString(released)));
    }
}
