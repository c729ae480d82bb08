package crashlab.roster;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    @TempDir
    Path folder;

    @Test
    void canvas() throws IOException {
        String text = """
                Student,ID,SIS User ID,SIS Login ID,Section,Lab 4 (11),Lab 5 (12),Current Score
                ,,,,,Manual Posting,Manual Posting,
                Points Possible,,,,,10.00,100.00,(read only)
                "Doe, Jane",4211,1001.0,jdoe,A,9,%s,90
                "Student, Test",99,,f00,A,,,
                """;
        Roster roster = read(text.formatted(""), UTF_8);

        assertThat(roster.members())
                .containsExactly(new Member(
                        "Doe, Jane",
                        "4211",
                        Map.of(IdKind.CANVAS_USER, "4211", IdKind.STUDENT_NUMBER, "1001", IdKind.LOGIN, "jdoe"),
                        "",
                        "",
                        0));
        assertThat(PlatformGradebook.of(roster).orElseThrow().column(null)).isEmpty();
        assertThat(filled(roster, "lab 5", 100)).isEqualTo(text.formatted("7.5").getBytes(UTF_8));
    }

    @Test
    void aMoodleWorksheetInAnyLanguage() throws IOException {
        String text = """
                ID;Vollständiger Name;E-Mail-Adresse;Status;Gruppe;Bewertung;Bestwertung;Änderbar;Zuletzt;Notiz
                Teilnehmer/in17;Zoë Ott;z@example.edu;Abgegeben;Team A;%s;100,00;Ja;-;
                """;
        Roster roster = read(text.formatted(""), UTF_8);

        assertThat(roster.members())
                .containsExactly(new Member(
                        "Zoë Ott",
                        "Teilnehmer/in17",
                        Map.of(IdKind.MOODLE_PARTICIPANT, "17"),
                        "z@example.edu",
                        "Team A",
                        0));
        assertThat(filled(roster, null, 100)).isEqualTo(text.formatted("7,5").getBytes(UTF_8));
    }

    @Test
    void blackboard() throws IOException {
        String text = "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"Total [Total Pts: up"
                + " to 60 Score] |1\"\t"
                + "\"Lab 5 [Total Pts: 50 Score] |2\"\r\n\"Doe\"\t\"Jane\"\t\"jdoe\"\t\"\"\t\"\"\t\"%s\"\r\n";
        Roster roster = read(text.formatted("Needs Grading"), UTF_16LE);

        assertThat(roster.members())
                .map(Member::name, member -> member.id(IdKind.LOGIN))
                .map(Object::toString)
                .containsExactly("(\"Jane Doe\", \"jdoe\")");
        assertThat(filled(roster, null, 50)).isEqualTo(text.formatted("7.5").getBytes(UTF_16LE));
    }

    @Test
    void brightspace() throws IOException {
        String text = """
                OrgDefinedId,Last Name,First Name,Lab 5 Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator
                #0042,Example,Ada,%s,#
                """;
        Roster roster = read(text.formatted(""), UTF_8);

        assertThat(roster.members()).map(Member::label).containsExactly("Ada Example (0042)");
        assertThat(filled(roster, "Lab 5", 20)).isEqualTo(text.formatted("7.5").getBytes(UTF_8));
    }

    @Test
    void gradescopeListsStaff() throws IOException {
        Roster roster = read("Name,SID,Email,Role\nA Tutor,,t@example.edu,TA\nAnn,1,a@example.edu,Student\n", UTF_8);

        assertThat(roster.members()).map(Member::label).containsExactly("Ann (1)");
        assertThat(PlatformGradebook.of(roster)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Zoë Müller, Renée Côté",
        "windows-1251, Иван Петров, Мария Соколова",
        "GBK, 张伟, 王芳",
        "Shift_JIS, 山田 はなこ, 佐藤 たろう",
        "EUC-KR, 김민준, 이서연"
    })
    void aCodePageIsDetectedAndTold(String codePage, String one, String other) throws IOException {
        Roster roster = read("id,name\n1," + one + "\n2," + other + "\n", Charset.forName(codePage));

        assertThat(roster.members()).map(Member::name).containsExactly(one, other);
        assertThat(roster.sheet().guess()).isPresent();
    }

    @Test
    void whatASpreadsheetHasSpoiltIsRefused() {
        assertThatThrownBy(() -> read("id,name\n1.23457E+11,Ann\n", UTF_8))
                .hasMessageContainingAll("line 2", "rounded");
        assertThatThrownBy(() -> read("PK\3\4", UTF_8)).hasMessageContaining("save it as CSV");
    }

    private static byte[] filled(Roster roster, String title, double maximum) {
        PlatformGradebook file = PlatformGradebook.of(roster).orElseThrow();
        PlatformGradebook.Column column = file.column(title).orElseThrow();
        assertThat(column.points()).contains(maximum);
        return file.filled(column, Map.of(roster.members().get(0), "7.5"));
    }

    private Roster read(String text, Charset charset) throws IOException {
        return Roster.read(Files.write(folder.resolve("roster.csv"), text.getBytes(charset)), null);
    }
}
