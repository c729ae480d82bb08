package crashlab.roster;

import static java.util.stream.Collectors.joining;

import crashlab.replay.text.InputException;
import crashlab.roster.Sheet.Row;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The students of a class, from a platform's export or any table with a header row. */
public final class Roster {
    // The first that a roster has names each student's exam files, so a new heading goes at the end.
    private static final List<String> IDS =
            words("studentid sid id idnumber studentnumber netid uid userid username login email emailaddress student"
                    + " name fullname studentname orgdefinedid sisuserid canvasuserid matrikelnummer benutzername");
    private static final List<String> NUMBERS =
            words("studentid sid sisuserid idnumber studentnumber orgdefinedid matrikelnummer id uid userid");
    private static final List<String> LOGINS = words("username login sisloginid loginid netid benutzername");
    private static final List<String> EMAILS = words("email emailaddress emailadresse mail");
    private static final List<String> NAMES = words("name fullname studentname student");
    private static final List<String> FIRST_NAMES = words("firstname givenname vorname");
    private static final List<String> LAST_NAMES = words("lastname surname familyname nachname");
    private static final List<String> TEAMS =
            words("group groupname team teamname gruppe groupe grupo gruppo groep grupp grupa" + " группа 小组 グループ");
    private static final List<String> STAFF = words("instructor ta teacher reader grader designer observer staff admin"
            + " teachingassistant courseassistant professor tutor noneditingteacher");
    private static final String MOODLE_IDENTIFIER = "\\p{L}[^\\d@]*\\d+";
    private static final String MOODLE_MAXIMUM = "\\d+[.,]\\d\\d+";

    private final Sheet sheet;
    private final Row header;
    private final int moodleMaximum;
    private final int idColumn;
    private final Map<Row, Member> members = new LinkedHashMap<>();

    private Roster(Sheet sheet, @Nullable String heading) {
        this.sheet = sheet;
        header = sheet.header();
        moodleMaximum = sheet.rows().stream()
                .findFirst()
                .map(row -> moodleMaximum(header, row))
                .orElse(-1);
        idColumn = heading != null ? header.columnOf(List.of(Sheet.key(heading))) : Math.max(0, header.columnOf(IDS));
        sheet.rows().stream().filter(this::isAStudent).forEach(row -> members.put(row, member(row)));
    }

    /** {@code heading} is that of the ids; with null, the usual ones are tried. */
    public static Roster read(Path file, @Nullable String heading) {
        Sheet sheet = Sheet.read(
                file,
                (row, next) -> heading == null
                        ? row.columnOf(IDS) >= 0 || row.columnOf(LAST_NAMES) >= 0 || moodleMaximum(row, next) >= 0
                        : row.columnOf(List.of(Sheet.key(heading))) >= 0,
                "no header row names a column of students, such as id, email or name; add one, or give its"
                        + " heading with --roster-column");
        Roster roster = new Roster(sheet, heading);
        if (roster.members.isEmpty()) {
            throw new InputException(file + ": there is no student below the header row");
        }
        return roster;
    }

    /** Each row that is a student's. One who stands twice is in it twice. */
    public Map<Row, Member> byRow() {
        return members;
    }

    public List<Member> members() {
        return members.values().stream().distinct().toList();
    }

    public Sheet sheet() {
        return sheet;
    }

    public String idHeading() {
        return header.cell(idColumn);
    }

    boolean isCanvasGradebook() {
        return Stream.of("student", "id", "section").allMatch(heading -> header.columnOf(List.of(heading)) >= 0);
    }

    /** In a Moodle worksheet, the column of the maximum grade. */
    Optional<Integer> moodleMaximumColumn() {
        return Optional.of(moodleMaximum).filter(column -> column >= 0);
    }

    int teamColumn() {
        return header.columnOf(TEAMS);
    }

    /** A worksheet's headings are translated, so it is known by its cells, and by what follows the maximum. */
    private static int moodleMaximum(Row header, Row first) {
        boolean identified =
                first.cell(0).matches(MOODLE_IDENTIFIER) && !header.cell(0).matches(".*\\d.*");
        int named = header.columnOf(List.of("maximumgrade"));
        if (identified && named > 1) {
            return named;
        }
        if (!identified || first.cell(0).length() <= "student1".length()) {
            return -1;
        }
        return IntStream.range(2, first.cells().size() - 2)
                .filter(column -> first.cell(column).matches(MOODLE_MAXIMUM)
                        && !first.cell(column + 1).matches("[\\d.,]*"))
                .filter(column -> header.columnOf(List.of("endoflineindicator")) < 0
                        && !header.cell(column).contains("["))
                .findFirst()
                .orElse(-1);
    }

    private boolean isAStudent(Row row) {
        // Canvas puts rows such as Manual Posting below the header, and its test student at the end.
        boolean ofCanvas = isCanvasGradebook()
                && (row.cell(header.columnOf(List.of("id"))).isEmpty()
                        || Sheet.key(name(row)).matches("studenttest|teststudent"));
        return !ofCanvas
                && !Sheet.key(row.cell(0)).matches("pointspossible|total")
                && !STAFF.contains(Sheet.key(row.cell(header.columnOf(List.of("role")))));
    }

    private Member member(Row row) {
        Map<IdKind, String> ids = new EnumMap<>(IdKind.class);
        boolean moodle = moodleMaximum >= 0;
        int canvas = header.columnOf(List.of(isCanvasGradebook() ? "id" : "canvasuserid"));
        ids.put(IdKind.CANVAS_USER, id(row, canvas));
        ids.put(IdKind.MOODLE_PARTICIPANT, moodle ? row.cell(0).replaceAll("\\D", "") : "");
        int number = header.columnOf(NUMBERS);
        boolean taken = number == canvas || (moodle && number == 0);
        ids.put(IdKind.STUDENT_NUMBER, id(row, taken ? -1 : number < 0 && isAPlainId(idColumn) ? idColumn : number));
        ids.put(IdKind.LOGIN, id(row, header.columnOf(LOGINS)));
        ids.values().removeIf(String::isEmpty);
        String email = row.cell(header.columnOf(EMAILS));
        if (email.isEmpty() && moodle) {
            email = IntStream.range(0, moodleMaximum)
                    .mapToObj(row::cell)
                    .filter(cell -> cell.contains("@"))
                    .findFirst()
                    .orElse("");
        }
        boolean nameIsTheId = header.columnOf(IDS) < 0 && !moodle && !isAPlainId(idColumn);
        return new Member(
                name(row),
                nameIsTheId ? name(row) : id(row, idColumn),
                ids,
                email,
                row.cell(teamColumn()),
                ids.isEmpty() && email.isEmpty() ? row.line() : 0);
    }

    /** Whether only the user's flag says what the column holds. */
    private boolean isAPlainId(int column) {
        String heading = Sheet.key(header.cell(column));
        return moodleMaximum < 0 && Stream.of(IDS, FIRST_NAMES, LAST_NAMES).noneMatch(known -> known.contains(heading));
    }

    private String name(Row row) {
        int first = header.columnOf(FIRST_NAMES);
        int last = header.columnOf(LAST_NAMES);
        int whole = header.columnOf(NAMES);
        if (last >= 0 && whole < 0) {
            return Stream.of(row.cell(first), row.cell(last))
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" "));
        }
        // A worksheet for blind marking has the status where the name would be.
        return row.cell(whole < 0 && moodleMaximum > 3 ? 1 : whole);
    }

    /** Brightspace puts a # in front, and a spreadsheet may have made a fraction of it. */
    private String id(Row row, int column) {
        String id = row.cell(column)
                .replaceFirst("^#", "")
                .replaceFirst("^=\"(.*)\"$", "$1")
                .replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
        if (id.matches("\\d[.,]\\d+[eE]\\+\\d+")) {
            throw sheet.wrong(row.line(), "a spreadsheet has rounded the id to " + id + "; export the roster again");
        }
        return id;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
