package crashlab.grading.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.grading.packaging.Archives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
    private static final byte[] JAVA = "class A {}".getBytes(UTF_8);
    private static final byte[] ZIP = Archives.zip(new TreeMap<>(Map.of("src/A.java", JAVA)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gradescope(boolean zipped) throws IOException {
        String metadata = """
---
submission_1:
  :submitters:
  - :name: Zoë Ñ
    :sid: 007
    :email: z@example.edu
  - :name: Partner
    :sid:
  :created_at: 2026-04-26 17:34:00.861687000 Z
  :results:
    output: |-
      :name: not a student
submission_2:
  :submitters: []
""";
        assertThat(read(
                        zipped,
                        Map.of(
                                "assignment_9_export/submission_metadata.yml",
                                metadata.getBytes(UTF_8),
                                "assignment_9_export/submission_1/A.java",
                                JAVA,
                                "assignment_9_export/submission_2/work.zip",
                                ZIP)))
                .containsExactly("Zoë Ñ/007/z@example.edu/ + Partner/// [A.java]", "submission_2/// [src/A.java]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void canvas(boolean zipped) throws IOException {
        assertThat(read(
                        zipped,
                        Map.of(
                                "doe_jane_LATE_42_900_Log-1.java",
                                JAVA,
                                "doe_jane_LATE_42_901_2_3_a.scenario",
                                JAVA,
                                "roe_43_902_my_work_1_2_.zip",
                                ZIP,
                                "poe_44_text.html",
                                JAVA,
                                "LATE_anon_x7Q_903_A.java",
                                JAVA)))
                .containsExactly(
                        "anon x7Q/x7Q// late [A.java]",
                        "doe_jane/42//42 late [2_3_a.scenario, Log-1.java]",
                        "poe/44//44 []",
                        "roe/43//43 [src/A.java]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void moodle(boolean zipped) throws IOException {
        assertThat(read(
                        zipped,
                        Map.of(
                                "Jane Doe_5_assignsubmission_file/work.zip",
                                ZIP,
                                "Jane Doe_5_assignsubmission_onlinetext/onlinetext.html",
                                JAVA,
                                "Old Style_6_assignsubmission_file_/A.java",
                                JAVA,
                                "Flat_7_assignsubmission_file_A_1_2_B.java",
                                JAVA)))
                .containsExactly(
                        "Flat/Participant 7// [A_1_2_B.java]",
                        "Jane Doe/Participant 5// [src/A.java]",
                        "Old Style/Participant 6// [A.java]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aZippedFolderOfFoldersAndZips(boolean zipped) throws IOException {
        assertThat(read(
                        zipped,
                        Map.of(
                                "class/a b/src/A.java",
                                JAVA,
                                "class/c.zip",
                                ZIP,
                                "class/notes.txt",
                                JAVA,
                                "__MACOSX/class/._c.zip",
                                JAVA)))
                .containsExactly("a b/// [src/A.java]", "c/// [src/A.java]");
    }

    @Test
    void numberedNamesAreNotTakenForCanvass() throws IOException {
        assertThat(read(false, Map.of("lab_1_2_ann.zip", ZIP, "lab_1_2_bob.zip", ZIP)))
                .containsExactly("lab_1_2_ann/// [src/A.java]", "lab_1_2_bob/// [src/A.java]");
    }

    @Test
    void aClassOfOneKeepsItsStudent() throws IOException {
        assertThat(read(false, Map.of("solo/pom.xml", JAVA, "solo/aries/A.java", JAVA)))
                .containsExactly("solo/// [aries/A.java]");
    }

    @Test
    void oneSubmissionIsNoClass() {
        assertThatThrownBy(() -> read(false, Map.of("pom.xml", JAVA, "aries/A.java", JAVA)))
                .hasMessageContaining("use 'crashlab grade'");
    }

    private List<String> read(boolean zipped, Map<String, byte[]> files) throws IOException {
        Path path = folder.resolve("download");
        if (zipped) {
            Files.write(path, Archives.zip(new TreeMap<>(files)));
        } else {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(path.resolve(file.getKey()).getParent());
                Files.write(path.resolve(file.getKey()), file.getValue());
            }
        }
        try (Download download = new Download(path, folder.resolve("out"), Fixtures.CATALOG.names())) {
            return download.handIns().stream()
                    .map(handIn -> handIn.students().stream()
                                    .map(each ->
                                            String.join("/", each.name(), each.id(), each.email(), each.canvasId()))
                                    .collect(joining(" + "))
                            + (handIn.late() ? " late " : " ")
                            + handIn.upload().get().files().keySet())
                    .toList();
        }
    }
}
