package crashlab.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.Rubric;
import crashlab.grading.publish.ResultFormat;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.judge.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written against a release finds its commands, flags, names and JSON keys today. */
class ReleasedCommandsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Releases.WITH_ADDITIONS)
    void everyCommandKeepsItsFlags(Path release) throws IOException {
        for (List<String> command : Releases.table(release.resolve("flags.txt"))) {
            Cli help = Cli.run(command.get(0), "--help");

            assertThat(help.exitCode()).isZero();
            assertThat(help.out().split("[^\\w-]+")).containsAll(command);
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.WITH_NAMES_AND_SCENARIOS)
    void everyAssignmentKeepsTheNamesOfItsSectionsAndRules(Path release) throws IOException {
        for (List<String> row : Releases.table(release.resolve("names.txt"))) {
            Assignment assignment = Fixtures.CATALOG.named(row.get(0));
            Stream<String> today = row.get(1).equals("rules")
                    ? assignment.method().allRules().stream().map(Rule::name)
                    : Stream.concat(
                            Rubric.sections(Fixtures.defaults(assignment)).keySet().stream(),
                            Rubric.optionalSections(assignment).stream());

            assertThat(today).as(assignment.name()).containsAll(row.subList(2, row.size()));
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void theJsonKeepsItsKeys(Path release) throws IOException {
        for (String platform : List.of("gradescope", "prairielearn")) {
            assertThat(Releases.keys(results(platform)))
                    .containsAll(Releases.keys(Files.readString(release.resolve(platform + ".json"))));
        }
        assertThat(Releases.keys(Cli.run("compare", "--transactions", 10, "--format", "json")
                        .out()))
                .containsAll(Releases.keys(Files.readString(release.resolve("compare.json"))));
    }

    @Test
    void theVersionOfThePomIsNamedByTheCommandsAndInEveryResultsFile() throws IOException {
        String version = BundledFiles.version();

        assertThat(Path.of("pom.xml")).content().contains("<version>" + version + "</version>");
        assertThat(Cli.run("--version").out().strip()).isEqualTo("crashlab " + version);
        assertThat(Cli.run("grade", "--version").out().strip()).isEqualTo("crashlab " + version);
        for (ResultFormat format : ResultFormat.values()) {
            assertThat(List.of(results(format.toString()), new String(format.unfinished(), UTF_8)))
                    .allSatisfy(text -> assertThat(text)
                            .containsAnyOf("\"crashlabVersion\" : \"" + version + "\"", "Crashlab " + version + "\n"));
        }
    }

    private String results(String platform) throws IOException {
        Path course = Cli.write(folder.resolve("crashlab.yml"), Cli.QUICK_COURSE);
        Path results = folder.resolve(platform);
        assertThat(Cli.run("grade", "skeleton", "--course", course, "--format", platform, "--results", results)
                        .exitCode())
                .isZero();
        return Files.readString(results);
    }
}
