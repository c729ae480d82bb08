package crashlab.grading.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.grade.Result;
import crashlab.grading.roster.Student;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** The class's marks as CSV, a row for each student. A submission that was not graded has empty cells, not zeros. */
final class Gradebooks {
    // Excel reads a file as UTF-8 only if it starts with this.
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern FORMULA =
            Pattern.compile("(?s)[\\s\\p{Z}]*+[=+\\-@\\x{FF1D}\\x{FF0B}\\x{FF0D}\\x{FF20}].*");

    private Gradebooks() {}

    static byte[] plain(List<GradingStatus> statuses, Map<String, Double> sections) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        List.of("Name", "ID", "Email", "Score", "Max"),
                        sections.keySet(),
                        List.of("Remark", "Submission", "Report"))
                .flatMap(Collection::stream)
                .toList());
        for (GradingStatus status : statuses) {
            Mark mark = status.mark();
            for (Student student : status.handIn().students()) {
                List<String> row = new ArrayList<>(List.of(
                        text(student.name()), text(student.id()), text(student.email()), score(mark), total(sections)));
                sections.keySet()
                        .forEach(section -> row.add(
                                mark == null
                                        ? ""
                                        : Result.points(mark.sections().getOrDefault(section, 0.0))));
                Collections.addAll(
                        row,
                        text(status.remark()),
                        text(status.handIn().key()),
                        mark == null ? "" : OutputFolder.REPORTS + "/" + status.folder());
                rows.add(row);
            }
        }
        return csv(rows);
    }

    static byte[] canvas(List<GradingStatus> statuses, Map<String, Double> sections, String column) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", text(column)));
        rows.add(List.of("Points Possible", "", "", "", "", total(sections)));
        for (GradingStatus status : statuses) {
            for (Student student : status.handIn().students()) {
                // Only Gradescope knows student numbers, and it alone gives e-mail addresses.
                String number = student.email().isEmpty() && !student.canvasId().isEmpty() ? "" : student.id();
                rows.add(List.of(
                        text(student.name()),
                        student.canvasId(),
                        text(number),
                        text(student.email()),
                        "",
                        score(status.mark())));
            }
        }
        return csv(rows);
    }

    private static String score(@Nullable Mark mark) {
        return mark == null ? "" : Result.points(mark.score());
    }

    private static String total(Map<String, Double> sections) {
        return Result.points(
                sections.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    /** A spreadsheet shows what follows an apostrophe as text. Some split cells at semicolons, even inside a name. */
    private static String text(String value) {
        String oneLine = value.replaceAll("\\p{Cntrl}", " ").replaceAll(";(?=\\s*+[=+\\-@\"])", ";'");
        return FORMULA.matcher(oneLine).matches() ? "'" + oneLine : oneLine;
    }

    private static byte[] csv(List<List<String>> rows) {
        StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecords(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
