package crashlab.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import crashlab.download.HandIn;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.roster.Sheet;
import crashlab.roster.Sheet.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The staff's file of extensions and overrides. Every run reads it, and none writes to it. */
public final class Adjustments {
    private static final String HEADER = "Student,Due,Extra days,Points,Score,Submission,Reason";
    private static final List<String> STUDENT =
            List.of("student", "id", "email", "studentid", "sid", "username", "name");
    private static final List<String> DUE = List.of("due", "duedate", "deadline", "extension");
    private static final List<String> EXTRA_DAYS = List.of("extradays", "days");
    private static final List<String> POINTS = List.of("points", "add", "change");
    private static final List<String> SCORE = List.of("score", "override");
    private static final List<String> SUBMISSION = List.of("submission");
    private static final List<String> REASON = List.of("reason", "why");

    private final Path file;
    private final Sheet sheet;
    private final List<Adjustment> rows;
    private final List<String> doubts = new ArrayList<>();

    /** Throws {@link InputException}, with the line, for a row that cannot be used. */
    public Adjustments(Path file) {
        this.file = file;
        sheet = Sheet.read(
                file,
                (row, next) -> row.columnOf(STUDENT) >= 0 && row.columnOf(REASON) >= 0,
                "it needs a header row with Student and Reason, such as " + HEADER);
        rows = sheet.rows().stream().map(this::adjustment).toList();
        sheet.guess().ifPresent(doubts::add);
        List<String> known = Stream.of(STUDENT, DUE, EXTRA_DAYS, POINTS, SCORE, SUBMISSION, REASON)
                .flatMap(List::stream)
                .toList();
        sheet.header().cells().stream()
                .filter(heading -> !heading.isBlank() && !known.contains(Sheet.key(heading)))
                .forEach(heading -> doubts.add(file + ": the column '" + Excerpt.of(heading, 40)
                        + "' was ignored; those that count are " + HEADER));
    }

    /** Writes a file with only the header. */
    public static void start(Path file) {
        AtomicFile.write(file, ("\uFEFF" + HEADER + "\r\n").getBytes(UTF_8));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    List<String> doubts() {
        return doubts;
    }

    /** The rows of each person, by their place in the list. A name or id that fits several is refused. */
    Map<Integer, List<Adjustment>> assign(List<MatchedSubmission> matches) {
        Map<String, List<Integer>> byId = index(matches, match -> match.person().ids().stream());
        Map<String, List<Integer>> byName =
                index(matches, match -> Spelling.forms(match.person().name()).stream());
        Map<Integer, List<Adjustment>> assigned = new HashMap<>();
        for (Adjustment row : rows) {
            List<Integer> found = byId.getOrDefault(
                    Spelling.id(row.student()), byName.getOrDefault(Spelling.plain(row.student()), List.of()));
            List<Integer> onTheRoster = found.stream()
                    .filter(place -> matches.get(place).person().member().isPresent())
                    .toList();
            found = onTheRoster.isEmpty() ? found : onTheRoster;
            if (found.size() > 1) {
                String labels = found.stream()
                        .map(place -> matches.get(place).person().label())
                        .collect(joining(" or "));
                throw sheet.wrong(
                        row.line(),
                        "'" + row.student() + "' could be " + labels
                                + "; write an id or an e-mail address that only one has");
            } else if (found.isEmpty()) {
                doubts.add(file + ", line " + row.line() + ": no student is called '" + Excerpt.of(row.student(), 60)
                        + "', so the row was not applied");
            } else {
                List<Adjustment> own = assigned.computeIfAbsent(found.get(0), unused -> new ArrayList<>());
                for (Adjustment earlier : own) {
                    if (contradict(earlier, row)) {
                        throw sheet.wrong(
                                row.line(),
                                "line " + earlier.line() + " sets the same for this student; keep one of the two");
                    }
                }
                own.add(row);
            }
        }
        return assigned;
    }

    HandIn submission(Adjustment row, List<HandIn> handIns) {
        return handIns.stream()
                .filter(handIn -> handIn.key().equals(row.submission()))
                .findFirst()
                .orElseThrow(() -> sheet.wrong(
                        row.line(),
                        "there is no submission '" + Excerpt.of(row.submission(), 80)
                                + "'; the gradebook's Submission column has their names"));
    }

    private static Map<String, List<Integer>> index(
            List<MatchedSubmission> matches, Function<MatchedSubmission, Stream<String>> keys) {
        Map<String, List<Integer>> index = new HashMap<>();
        IntStream.range(0, matches.size())
                .forEach(place -> keys.apply(matches.get(place))
                        .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(place)));
        return index;
    }

    private static boolean contradict(Adjustment one, Adjustment other) {
        return (one.due().isPresent() && other.due().isPresent())
                || (one.score().isPresent() && other.score().isPresent())
                || (!one.submission().isEmpty() && !other.submission().isEmpty())
                || (one.reason().equals(other.reason())
                        && one.points() == other.points()
                        && one.extraDays() == other.extraDays()
                        && (one.points() != 0 || one.extraDays() != 0));
    }

    private Adjustment adjustment(Row row) {
        Adjustment read;
        try {
            read = new Adjustment(
                    row.line(),
                    cell(row, STUDENT).replaceFirst("^(\\d+)[.,]0{1,2}$", "$1"),
                    Optional.of(cell(row, DUE)).filter(text -> !text.isEmpty()).map(LatePolicy::timeOf),
                    number(cell(row, EXTRA_DAYS)).orElse(0.0),
                    number(cell(row, POINTS)).orElse(0.0),
                    number(cell(row, SCORE)),
                    cell(row, SUBMISSION),
                    cell(row, REASON));
        } catch (InputException e) {
            throw sheet.wrong(row.line(), String.valueOf(e.getMessage()));
        }
        if (read.student().isEmpty() || read.reason().isEmpty()) {
            throw sheet.wrong(row.line(), "each row needs a student and a reason");
        } else if (read.score().orElse(0.0) < 0 || read.extraDays() < 0) {
            throw sheet.wrong(row.line(), "a score or extra days cannot be less than 0");
        } else if (Stream.of(DUE, EXTRA_DAYS, POINTS, SCORE, SUBMISSION)
                .allMatch(column -> cell(row, column).isEmpty())) {
            throw sheet.wrong(
                    row.line(), "the row changes nothing; fill in Due, Extra days, Points, Score or Submission");
        }
        return read;
    }

    private String cell(Row row, List<String> headings) {
        return row.cell(sheet.header().columnOf(headings));
    }

    private static Optional<Double> number(String text) {
        if (!text.matches("|[+-]? ?(\\d{1,5}([.,]\\d\\d?)?|[.,]\\d\\d?)(E\\+0[01])?")) {
            throw new InputException(
                    "'" + Excerpt.of(text, 40) + "' is not a number with at most two decimals, such as 3, -2 or 7.5");
        }
        String plain = text.replace(" ", "").replace(',', '.');
        return text.isEmpty() ? Optional.empty() : Optional.of(Double.valueOf(plain));
    }
}
