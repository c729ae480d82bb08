package crashlab.grading.wholeclass;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.Fixtures;
import crashlab.Packed;
import crashlab.audit.BugBank;
import crashlab.audit.KnownSolution;
import crashlab.replay.text.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a made-up class from the bug bank: {@code submissions.zip} and {@code roster.csv}. The arguments are a folder,
 * a count and a platform. Every fiftieth student hands in nothing, and every tenth is a day late.
 */
public final class SampleClass {
    private static final List<String> FIRST_NAMES = List.of("Ada", "Zoë", "Иван", "伟", "Jean-Luc", "Ngozi", "Mary Ann");
    private static final List<String> PACKINGS = List.of("zip", "zip", "tar.gz", "7z", "tar.xz");

    /** In each text: 1 is the first name, 2 the last name, 3 a number, 4 the day and 5 the archive's ending. */
    private record Platform(String file, String header, String row) {}

    private static final Map<String, Platform> PLATFORMS = Map.of(
            "canvas",
            new Platform(
                    "%2$s%1$s_%3$d_9%3$d_work.%5$s",
                    "Student,ID,SIS User ID,SIS Login ID,Section,Lab 5 (12)\nPoints Possible,,,,,110",
                    "\"%2$s, %1$s\",%3$d,7%3$d,u%3$d,A,"),
            "moodle",
            new Platform(
                    "%1$s %2$s_%3$d_assignsubmission_file/work.%5$s",
                    "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade)",
                    "Participant %3$d,%1$s %2$s,,,110.00,-"),
            "blackboard",
            new Platform(
                    "Lab 5_u%3$d_attempt_2026-10-0%4$d-21-30-05_work.%5$s",
                    "Last Name\tFirst Name\tUsername\tLab 5 [Total Pts: 110 Score] |12", "%2$s\t%1$s\tu%3$d\t"),
            "brightspace",
            new Platform(
                    "%3$d-500001 - %1$s %2$s - Oct %4$d, 2026 930 PM/work.%5$s",
                    "OrgDefinedId,Last Name,First Name,Lab 5 Points Grade <Numeric"
                            + " MaxPoints:110>,End-of-Line Indicator",
                    "#7%3$d,%2$s,%1$s,,#"),
            "gradescope",
            new Platform(
                    "submission_%3$d/work.%5$s", "Name,SID,Email,Role", "%1$s %2$s,7%3$d,u%3$d@example.edu,Student"),
            "autolab",
            new Platform("u%3$d@example.edu_1_work.%5$s", "Email,Name", "u%3$d@example.edu,%1$s %2$s"),
            "ilias",
            new Platform(
                    "Lab 5/Abgaben/%2$s_%1$s_u%3$d_%3$d/work.%5$s",
                    "Nachname;Vorname;Benutzername", "%2$s;%1$s;u%3$d"));
    private static final String METADATA = """
            submission_%3$d:
              :created_at: 2026-10-0%4$d 21:30:05.000000000 Z
              :submitters:
              - :name: %1$s %2$s
                :sid: 7%3$d
            """;

    private SampleClass() {}

    public static void main(String[] arguments) {
        Platform platform = PLATFORMS.get(arguments[2]);
        List<KnownSolution> bank = BugBank.of(Fixtures.ARIES);
        Map<String, byte[]> download = new TreeMap<>();
        StringBuilder roster = new StringBuilder(platform.header() + "\n");
        StringBuilder metadata = new StringBuilder();
        for (int index = 1; index <= Integer.parseInt(arguments[1]); index++) {
            String packing = PACKINGS.get(index % PACKINGS.size());
            String lastName = "" + (char) ('A' + index / 26 % 26) + "e" + (char) ('a' + index % 26) + "son";
            Object[] student = {
                FIRST_NAMES.get(index % FIRST_NAMES.size()), lastName, 1000 + index, index % 10 == 0 ? 3 : 2, packing
            };
            roster.append(platform.row().formatted(student)).append('\n');
            if (index % 50 != 0) {
                download.put(
                        platform.file().formatted(student),
                        Packed.as(
                                packing, bank.get(index % bank.size()).upload().files()));
                metadata.append(METADATA.formatted(student));
            }
        }
        if (arguments[2].equals("gradescope")) {
            download.put("submission_metadata.yml", metadata.toString().getBytes(UTF_8));
        }
        AtomicFile.write(Path.of(arguments[0], "submissions.zip"), Packed.as("zip", download));
        AtomicFile.write(
                Path.of(arguments[0], "roster.csv"),
                roster.toString().getBytes(arguments[2].equals("blackboard") ? UTF_16 : UTF_8));
    }
}
