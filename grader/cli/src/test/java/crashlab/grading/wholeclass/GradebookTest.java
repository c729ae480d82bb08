package crashlab.grading.wholeclass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.download.Download;
import crashlab.download.HandIn;
import crashlab.gradebook.Adjustments;
import crashlab.gradebook.Gradebook;
import crashlab.gradebook.GradebookFiles;
import crashlab.gradebook.GradingStatus;
import crashlab.gradebook.Mark;
import crashlab.grading.course.CourseFile;
import crashlab.roster.Member;
import crashlab.roster.Roster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets which grade. Every submission here has earned 10 points. */
class GradebookTest {
    private static final String CANVAS = "Student,ID,SIS User ID,Section,Group\n";
    private static final String MOODLE = "Identifier,Full name,Status,Group,Grade,Maximum Grade\n";

    @TempDir
    Path folder;

    private String roster = "";
    private String adjustmentsHeader = "Student,Due,Extra days,Points,Score,Submission,Reason\n";
    private String adjustments = "";
    private String course = "seed: 1";
    private List<String> general;

    @Test
    void theRosterAddsTheAbsentAndKeepsStrangersApart() throws IOException {
        roster = CANVAS + "\"Doe, Jane\",42,43,A,\n\"Roe, Al\",44,1,A,\n";

        assertThat(rows("doejane_42_900_A.java", "poeed_43_901_A.java"))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("Doe, Jane 10 "),
                        row -> assertThat(row).isEqualTo("Roe, Al 0 nothing was handed in"),
                        row -> assertThat(row).startsWith("poeed 10 ").contains("matches no one"));
    }

    @Test
    void aTeamsGradeGoesToItsMembers() throws IOException {
        roster = CANVAS + "Ann,4211,,A,Team 1\nBob,2,,A,Team 1\nCy,3,,A,Team 2\n";

        assertThat(rows("team_1_4211_901_A.java")).containsExactly("Ann 10 ", "Bob 10 ", "Cy 0 nothing was handed in");
    }

    @Test
    void aMoodleTeamsNumberIsNoParticipants() throws IOException {
        roster = MOODLE + "Participant 17,Ann,,Owls,,10.00\nParticipant 3,Bob,,The Foxes,,10.00\n";
        assertThat(rows("The Foxes_17_assignsubmission_file/A.java"))
                .containsExactly("Ann 0 nothing was handed in", "Bob 10 ");

        roster = roster.replace("The Foxes", "");
        assertThat(rows().get(0)).startsWith("Ann  a submission that was given to nobody");
    }

    @Test
    void teamsWhoseNamesDifferOnlyInTheirMarksStayApart() throws IOException {
        roster = MOODLE + "Participant 1,Ann,,Team 1-1,,10.00\nParticipant 2,Bob,,Team 11,,10.00\n";

        assertThat(rows("Team 1-1_5_assignsubmission_file/A.java"))
                .containsExactly("Ann 10 ", "Bob 0 nothing was handed in");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
ann@other.edu_1_A.java | email,username / ann@x.edu,ann | ann  a submission
1-5 - Yang Li - Oct 1, 2026 905 PM/A | id,name / 2,Li Yang | Li Yang 10 Yang Li_1: it went to
1-5 - Thúy Le - Oct 1, 2026 905 PM/A | id,name / 2,Thủy Le | Thủy Le 10 Thúy Le_1: it went to
1-5 - Wei Li - Oct 1, 2026 905 PM/A | id,name / 1,Wei Li / 2,Wei Li | Wei Li  a submission
Wei Li/A.java | name,section / Wei Li,A / Wei Li,B | Wei Li  a submission
anon_a1B_902_A.java | id,name / 2,Ann | Ann  a submission
lab5-jdoe/A.java | username / jdoe | jdoe 10 lab5-jdoe: it went to
""")
    void aLikenessIsNeverTakenSilently(String file, String lines, String firstRow) throws IOException {
        roster = lines.replace(" / ", "\n");

        assertThat(rows(file).get(0)).startsWith(firstRow);
    }

    @Test
    void workThatCameByMailAndAnIliasLoginWithAnUnderscoreAreMatched() throws IOException {
        roster = "Nachname;Vorname;Benutzername\nOtt;Max;max_b\nRoe;Al;b\nDoe;Jo;jd\n";

        assertThat(rows("Ott_Max_max_b_4213/A.java", "Doe_Jo_jd_1/A.java", "b/A.java"))
                .containsExactly("Max Ott 10 ", "Al Roe 10 ", "Jo Doe 10 ");
        assertThat(general).singleElement().asString().endsWith("taken for students' work: b");
    }

    @Test
    void twoOfOneNameGetNothingUntilStaffDecide() throws IOException {
        roster = "OrgDefinedId,Last Name,First Name\n#1,Li,Wei\n#2,Li,Wei\n";
        List<String> open = rows("77-5 - Wei Li - Oct 10, 2025 1130 PM/A.java");
        assertThat(open.subList(0, 2)).allMatch(row -> row.startsWith("Wei Li  a submission"));
        assertThat(open.get(2)).contains("could be the work of Wei Li (1) or Wei Li (2)");

        adjustments = "2,,,,,Wei Li_77,asked them";
        assertThat(rows()).hasSize(2).last().isEqualTo("Wei Li 10 given Wei Li_77: asked them");
    }

    @Test
    void twoUsersWhoAreLikeOneStudentAreNotMerged() throws IOException {
        roster = "OrgDefinedId,Last Name,First Name\n#1,Li,Wei\n";

        assertThat(rows("77-5 - Wei Li - Oct 10, 2025 1130 PM/A.java", "78-5 - Wei Li - Oct 10, 2025 1130 PM/A.java"))
                .hasSize(3)
                .first()
                .asString()
                .startsWith("Wei Li  a submission");
    }

    @Test
    void aStudentInTwoSubmissionsGetsOneRowAndTheLatest() throws IOException {
        gradescope("2026-10-03 05:00:00 Z", "2026-10-01 12:00:00 Z");

        assertThat(rows())
                .singleElement()
                .asString()
                .contains("is in 2 submissions", "submission_0 counts, as the latest");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-10-03 03:59:59 Z |                               | 10
            2026-10-03 04:14:00 Z |                               | 10
            2026-10-03 04:15:00 Z |                               | 9
            2026-10-04 04:15:00 Z |                               | 8
            2026-10-06 04:15:00 Z |                               | 0
            2026-10-04 04:15:00 Z | a@example.edu,,1,,,,ill       | 9
            2026-10-04 04:15:00 Z | 7,2026-10-04,,,,,ill          | 10
            2026-10-04 04:15:00 Z | Ann Lee,,,"-1,5",,,style      | 6.5
            2026-10-06 04:15:00 Z | 007,,,,5,,agreed              | 5
            """)
    void thePolicyAndTheAdjustmentsChangeTheScoreAndSayWhy(String time, String adjustment, String score)
            throws IOException {
        course = "late: {due: 2026-10-02 23:59, zone: America/New_York, percent-per-day: 10, grace-minutes:"
                + " 15, max-days: 3}";
        adjustments = adjustment == null ? "" : adjustment;
        gradescope(time);

        assertThat(rows())
                .singleElement()
                .asString()
                .startsWith("Ann Lee " + score + " ")
                .contains(
                        adjustment == null
                                ? score.equals("10") ? "" : "late (handed in"
                                : adjustment.replaceAll(".*,", ""));
    }

    @Test
    void aPolicyThatCannotBeAppliedIsNotPassedOver() throws IOException {
        course = "late: {due: 2026-10-02, percent-per-day: 10}";
        assertThat(rows("doe_LATE_42_900_A.java")).singleElement().asString().contains("nothing was taken off");
        assertThat(general).singleElement().asString().contains("no time for 1 of 1");

        gradescope("2026-10-03 03:59:59 Z");
        assertThatThrownBy(this::rows).hasMessageContaining("needs a zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ann,,,5,,,            | line 2: each row needs a student and a reason
            ann,3/4/2026,,,,,ill  | either number could be the month
            ann,,,five,,,ill      | 'five' is not a number
            ann,,,,,,ill          | changes nothing
            ann,,,,,nobody,swap   | there is no submission 'nobody'
            ann,,,,5,,a / ann,,,,6,,b | line 3: line 2 sets the same
            """)
    void aBadAdjustmentIsRefusedWithItsLine(String lines, String message) {
        adjustments = lines.replace(" / ", "\n");

        assertThatThrownBy(() -> rows("ann/A.java", "bob/A.java")).hasMessageContaining(message);
    }

    @Test
    void theAdjustmentsOfAReleaseStillCount() throws IOException {
        adjustmentsHeader = "";
        adjustments = Files.readString(Path.of("src/test/resources/released/1.2/adjustments.csv"));

        assertThat(rows("ann/A.java", "bob/A.java"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("ann 5 ").contains("copied the log manager"),
                        row -> assertThat(row).startsWith("bob 8 ").contains("oral exam"));
    }

    @Test
    void anIdKeepsItsStudentWhenASpreadsheetSetsItsThousandsApart() throws IOException {
        roster = CANVAS + "Ann,1.001,,A,\n";
        adjustments = "\"1,001\",,,-2,,,style";

        assertThat(rows("ann_1001_900_A.java")).singleElement().asString().startsWith("Ann 8 ");
    }

    @Test
    void anAdjustmentForNobodyIsTold() throws IOException {
        adjustments = "anne,,,5,,,bonus";

        assertThat(rows("ann/A.java", "bob/A.java")).containsExactly("ann 10 ", "bob 10 ");
        assertThat(general).singleElement().asString().contains("line 2: no student is called 'anne'");
    }

    @Test
    void anyScriptGivesAReadableFolder() {
        assertThat(List.of("张伟", "Иван Петров", "Zoë Müller"))
                .map(FolderNames::readable)
                .containsExactly("ZhangWei", "Ivan-Petrov", "Zoe-Muller");
    }

    private void gradescope(String... times) throws IOException {
        StringBuilder yaml = new StringBuilder();
        for (int index = 0; index < times.length; index++) {
            yaml.append("submission_" + index + ":\n  :created_at: " + times[index]
                    + "\n  :submitters:\n  - {':name': Ann Lee, ':sid': '007', ':email': a@example.edu}\n");
        }
        Cli.write(folder.resolve("download/submission_metadata.yml"), yaml.toString());
    }

    private List<String> rows(String... files) throws IOException {
        for (String file : files) {
            Cli.write(folder.resolve("download").resolve(file), "");
        }
        List<Member> members = roster.isEmpty()
                ? List.of()
                : Roster.read(Cli.write(folder.resolve("roster.csv"), roster), null)
                        .members();
        Path decided = Cli.write(folder.resolve("adjustments.csv"), adjustmentsHeader + adjustments);
        try (Download download =
                new Download(folder.resolve("download"), folder.resolve("out"), Fixtures.CATALOG.names(), members)) {
            Gradebook gradebook = new Gradebook(
                    download,
                    members,
                    new Adjustments(decided),
                    CourseFile.latePolicy(Cli.write(folder.resolve("course.yml"), course)));
            general = gradebook.doubts();
            return gradebook
                    .entries(
                            download.handIns().stream()
                                    .map(GradebookTest::tenPoints)
                                    .toList(),
                            10)
                    .stream()
                    .map(entry -> entry.person().name() + " " + GradebookFiles.points(entry.score()) + " "
                            + entry.remark() + String.join("; ", entry.why()))
                    .toList();
        }
    }

    private static GradingStatus tenPoints(HandIn handIn) {
        Mark mark = new Mark(Mark.FORMAT, "", Map.of("redo", 10.0), List.of(), true, List.of());
        return new GradingStatus(
                handIn, handIn.key(), mark, "", false, handIn.times().stream().findFirst());
    }
}
