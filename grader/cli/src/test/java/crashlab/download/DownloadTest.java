package crashlab.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.Packed;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.AtomicFile;
import crashlab.roster.IdKind;
import crashlab.roster.Member;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
    private static final byte[] JAVA = "class A {}".getBytes(UTF_8);

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<String> doubts = new ArrayList<>();
    private List<Member> roster = List.of();

    @ParameterizedTest
    @ValueSource(strings = {"folder", "zip", "tar.gz"})
    void gradescope(String packing) throws IOException {
        files.put("assignment_9_export/submission_metadata.yml", """
                ---
                submission_1:
                  :submitters:
                  - :name: Zoë Ñ
                    :sid: 007
                    :email: z@example.edu
                  - :name: Partner
                    :sid:
                  :created_at: 2026-04-26 17:34:00.861687000 -07:00
                  :results:
                    output: |+
                      :name: not a student

                ...
                submission_2:
                  :submitters: []
                """.getBytes(UTF_8));

        assertThat(read(
                        packing,
                        "assignment_9_export/submission_1/A.java",
                        "assignment_9_export/submission_2/work.zip"))
                .containsExactly(
                        "Zoë Ñ/007/z@example.edu + Partner// [2026-04-26T17:34:00.861687-07:00] [A.java]",
                        "submission_2// [] [work.zip/src/A.java]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder", "zip"})
    void canvas(String packing) throws IOException {
        assertThat(read(
                        packing,
                        "doe_jane_LATE_42_900_Log-1.java",
                        "doe_jane_LATE_42_901_2_3_a.scenario",
                        "roe_43_902_my_work_1_2_.zip",
                        "poe_44_text.html",
                        "LATE_anon_x7Q_903_A.java"))
                .containsExactly(
                        "anon x7Q/x7Q/ late [] [A.java]",
                        "doe_jane/42/ late [] [2_3_a.scenario, Log-1.java]",
                        "poe/44/ [] []",
                        "roe/43/ [] [my_work_1_2_.zip/src/A.java]");
    }

    @Test
    void aCanvasNameThatEndsInANumberIsDoubtedUntilTheRosterSettlesIt() throws IOException {
        assertThat(read("zip", "team_1_4211_901_X.java")).containsExactly("team_1/4211/ [] [X.java]");
        assertThat(doubts).singleElement().asString().contains("could be 1 or 4211", "--roster");

        roster = List.of(new Member("", "1", Map.of(IdKind.CANVAS_USER, "1"), "", "", 0));
        assertThat(read("zip")).containsExactly("team/1/ [] [901_X.java]");
        assertThat(doubts).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder", "zip"})
    void moodle(String packing) throws IOException {
        assertThat(read(
                        packing,
                        "Jane Doe_5_assignsubmission_file/work.zip",
                        "Jane Doe_5_assignsubmission_onlinetext/onlinetext.html",
                        "Old Style_6_assignsubmission_file_/A.java",
                        "Flat_7_assignsubmission_file_A_1_2_B.java"))
                .containsExactly(
                        "Flat/7/ [] [A_1_2_B.java]",
                        "Jane Doe/5/ [] [Jane Doe_5_assignsubmission_file/work.zip/src/A.java]",
                        "Old Style/6/ [] [A.java]");
        assertThat(doubts).singleElement().asString().contains("team", "--roster");
    }

    @Test
    void blackboardIsNotTakenForCanvas() throws IOException {
        files.put("Lab_5_j_doe_attempt_2026-10-02-21-30-05.txt", "Name: Jane Doe (j_doe)\n".getBytes(UTF_8));

        assertThat(read(
                        "zip",
                        "Lab_5_j_doe_attempt_2026-10-02-21-30-05_A.java",
                        "Lab_5_j_doe_attempt_2026-10-01-09-00-00_B.java",
                        "Lab_5_1234_attempt_2026-10-02-08-00-00_work.zip"))
                .containsExactly(
                        "1234/1234/ [2026-10-02T08:00] [work.zip/src/A.java]",
                        "Jane Doe/j_doe/ [2026-10-01T09:00, 2026-10-02T21:30:05] [A.java, B.java]");
    }

    @Test
    void brightspaceHasAFolderForEachAttempt() throws IOException {
        assertThat(read(
                        "zip",
                        "index.html",
                        "10001-500001 - Ada Ex - ample - Oct 10, 2025 1130 PM/A.java",
                        "10001-500001 - Ada Ex - ample - Oct 9, 2025 905 AM/A.java"))
                .singleElement()
                .asString()
                .startsWith("Ada Ex - ample/10001/ [2025-10-09T09:05, 2025-10-10T23:30] ");
        assertThat(doubts).isEmpty();
    }

    @Test
    void autolabHasAFileForEachVersion() throws IOException {
        assertThat(read("tar", "j_1@x.edu_2_handin.zip", "j_1@x.edu_10_A.java", "b@x.edu_1_handin.tar"))
                .containsExactly(
                        "b@x.edu//b@x.edu [] [handin.tar/src/A.java]",
                        "j_1@x.edu//j_1@x.edu [] [A.java, handin.zip/src/A.java]");
    }

    @Test
    void iliasLiesTwoFoldersDown() throws IOException {
        assertThat(read(
                        "zip",
                        "Lab 5/Lab 5.xlsx",
                        "Lab 5/Abgaben/Doe_Jane_jdoe_4211/A.java",
                        "Lab 5/Abgaben/van_Roe_Al_ab12_7/w.7z"))
                .containsExactly("Doe Jane/jdoe/ [] [A.java]", "van Roe Al/ab12/ [] [w.7z/src/A.java]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "class/", "term/lab 5/class/"})
    void aFolderOfFoldersAndArchivesAtAnyDepth(String above) throws IOException {
        assertThat(read(
                        "zip",
                        above + "a b/src/A.java",
                        above + "a b.zip",
                        above + "c.tar.xz",
                        above + "notes.txt",
                        "__MACOSX/._c.zip"))
                .containsExactly("a b// [] [a b.zip/src/A.java, src/A.java]", "c// [] [c.tar.xz/src/A.java]");
        assertThat(doubts).containsExactly("not taken for submissions: notes.txt");
    }

    @Test
    void aClassInALoneArchiveIsNotOneStudent() throws IOException {
        files.put("download.zip", Packed.as("zip", Map.of("ann/A.java", JAVA, "bob/A.java", JAVA)));

        assertThat(read("folder")).containsExactly("ann// [] [A.java]", "bob// [] [A.java]");
    }

    @ParameterizedTest
    @CsvSource({"IBM437, Zoë Müller, Renée", "GBK, 张伟的作业, 王芳的作业", "IBM866, Иван Петров, Мария Соколова"})
    void namesInACodePageAreRead(String codePage, String one, String other) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(folder.resolve("download")), Charset.forName(codePage))) {
            zip.putNextEntry(new ZipEntry(one + "/A.java"));
            zip.putNextEntry(new ZipEntry(other + "/A.java"));
        }

        assertThat(handIns()).containsExactlyInAnyOrder(one + "// [] [A.java]", other + "// [] [A.java]");
    }

    @Test
    void numberedNamesAreNotTakenForCanvass() throws IOException {
        assertThat(read("folder", "lab_1_2_ann.zip", "lab_1_2_bob.zip"))
                .containsExactly(
                        "lab_1_2_ann// [] [lab_1_2_ann.zip/src/A.java]",
                        "lab_1_2_bob// [] [lab_1_2_bob.zip/src/A.java]");
    }

    @Test
    void aClassOfOneKeepsItsStudent() throws IOException {
        assertThat(read("folder", "solo/lab/pom.xml", "solo/lab/aries/A.java"))
                .containsExactly("solo// [] [lab/aries/A.java]");
    }

    @Test
    void theDownloadsOfTwoSectionsAreNotTwoStudents() {
        assertThatThrownBy(() -> read("folder", "A/ann_11_91_A.java", "A/bob_12_92_A.java", "B/cy_13_93_A.java"))
                .hasMessageContaining("A is not one student's work");
    }

    @Test
    void oneSubmissionIsNoClass() {
        assertThatThrownBy(() -> read("folder", "pom.xml", "aries/A.java"))
                .hasMessageContaining("use 'crashlab grade'");
    }

    private List<String> read(String packing, String... names) throws IOException {
        for (String name : names) {
            String ending = name.replaceFirst(".*?\\.(zip|7z|tar|tar\\.xz)$", "$1");
            files.put(name, ending.equals(name) ? JAVA : Packed.as(ending, Map.of("src/A.java", JAVA)));
        }
        if (packing.equals("folder")) {
            files.forEach((path, content) ->
                    AtomicFile.write(folder.resolve("download").resolve(path), content));
        } else {
            Files.write(folder.resolve("download"), Packed.as(packing, files));
        }
        return handIns();
    }

    private List<String> handIns() {
        try (Download download =
                new Download(folder.resolve("download"), folder.resolve("out"), Fixtures.CATALOG.names(), roster)) {
            doubts.clear();
            doubts.addAll(download.doubts());
            download.handIns().forEach(handIn -> doubts.addAll(handIn.doubts()));
            return download.handIns().stream()
                    .map(handIn -> handIn.students().stream()
                                    .map(each -> String.join("/", each.name(), each.id(), each.email()))
                                    .collect(joining(" + "))
                            + (handIn.late() ? " late " : " ") + handIn.times() + " "
                            + Upload.read(handIn.uploads().get()).files().keySet())
                    .toList();
        }
    }
}
