package crashlab.released;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.grading.child.Scratch;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java that was written against a release compiles and links today. */
class ReleasedApiTest {
    /** The engine's one package that is free to change. */
    private static final String INTERNAL = "db";

    /** Of these classes' public members, only the named ones are stable. */
    private static final Map<String, Set<String>> PARTLY_STABLE = Map.of(
            Lab.class.getName(), Set.of("check(java.lang.String)", "check(crashlab.replay.scenario.Scenario)"),
            Scenario.class.getName(), Set.of("parse(java.lang.String)", "read(java.nio.file.Path)"));

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void nothingThatWasStableIsRemovedOrChanged(Path release) throws IOException {
        try (Scratch today = Scratch.create()) {
            JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
            options.getClassPathEntries()
                    .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
            List<JApiClass> released = new JarArchiveComparator(options)
                            .compare(
                                    new JApiCmpArchive(
                                            release.resolve("api.jar").toFile(), "released"),
                                    new JApiCmpArchive(today.runnerJar().toFile(), "today"))
                            .stream()
                            .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                            .toList();

            assertThat(released)
                    .extracting(JApiClass::getFullyQualifiedName)
                    .contains("crashlab.engine.Lsn", GradedTest.class.getName());
            assertThat(released.stream().flatMap(ReleasedApiTest::breaks)).isEmpty();
        }
    }

    @Test
    void theArchitecturePageListsEveryStablePackage() throws IOException {
        String page = Files.readString(Fixtures.PROJECT.resolve("docs/architecture.md"));
        String promises = page.substring(page.indexOf("## What may not change"));

        assertThat(Stream.of("engine", "files")
                        .flatMap(module -> Stream.of(Fixtures.PROJECT
                                .resolve("skeleton/" + module + "/src/main/java/crashlab/engine")
                                .toFile()
                                .listFiles(File::isDirectory)))
                        .map(File::getName))
                .contains("log", "live")
                .filteredOn(name -> !name.equals(INTERNAL))
                .allSatisfy(name -> assertThat(promises).contains("`" + name + "`"));
    }

    private static Stream<String> breaks(JApiClass type) {
        String name = type.getFullyQualifiedName();
        Map<String, JApiCompatibility> members = new TreeMap<>();
        type.getFields().forEach(field -> members.put(field.getName(), field));
        Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                .forEach(method -> members.merge(
                        method.getName()
                                + method.getParameters().stream()
                                        .map(parameter -> parameter.getType())
                                        .collect(joining(",", "(", ")")),
                        method,
                        (one, other) -> one.isSourceCompatible() ? other : one));
        if (PARTLY_STABLE.containsKey(name)) {
            assertThat(members.keySet()).containsAll(PARTLY_STABLE.get(name));
            members.keySet().retainAll(PARTLY_STABLE.get(name));
        }
        members.put("(the type)", type);
        return members.entrySet().stream()
                .flatMap(member -> member.getValue().getCompatibilityChanges().stream()
                        .filter(ReleasedApiTest::isABreak)
                        .map(change -> name + " " + member.getKey() + ": " + change.getType()));
    }

    private static boolean isABreak(JApiCompatibilityChange change) {
        return !change.isBinaryCompatible() || !change.isSourceCompatible();
    }
}
