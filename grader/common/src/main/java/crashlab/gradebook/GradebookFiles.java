package crashlab.gradebook;

import static crashlab.gradebook.Csv.text;

import crashlab.download.HandIn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The class's marks as CSV, a row for each student. A submission that was not graded has empty cells, not zeros. */
public final class GradebookFiles {
    static final List<String> BEFORE_THE_SECTIONS = List.of("Name", "ID", "Email", "Score", "Max");
    static final List<String> AFTER_THE_SECTIONS =
            List.of("Remark", "Submission", "Report", "Raw score", "Change", "Why");

    private GradebookFiles() {}

    public static List<List<String>> plain(List<Entry> entries, Map<String, Double> sections) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(BEFORE_THE_SECTIONS, sections.keySet(), AFTER_THE_SECTIONS)
                .flatMap(Collection::stream)
                .toList());
        for (Entry entry : entries) {
            Person person = entry.person();
            List<String> row = new ArrayList<>(List.of(
                    text(person.name()),
                    text(person.id()),
                    text(person.email()),
                    points(entry.score()),
                    Points.text(Points.total(sections))));
            sections.keySet().forEach(section -> row.add(points(entry.pointsIn(section))));
            Collections.addAll(
                    row,
                    text(entry.remark()),
                    text(entry.match().handIn().map(HandIn::key).orElse("")),
                    entry.status()
                            .filter(status -> status.mark() != null)
                            .map(status -> GradingStatus.REPORTS + "/" + status.folder())
                            .orElse(""),
                    points(entry.raw()),
                    points(entry.change()),
                    text(String.join("; ", entry.why())));
            rows.add(row);
        }
        return rows;
    }

    /** With a roster it leaves out who is not on it, since Canvas would match them by name. */
    public static List<List<String>> canvas(List<Entry> entries, Map<String, Double> sections, String column) {
        boolean withRoster =
                entries.stream().anyMatch(entry -> entry.person().member().isPresent());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", text(column)));
        rows.add(List.of("Points Possible", "", "", "", "", Points.text(Points.total(sections))));
        for (Entry entry : entries) {
            Person person = entry.person();
            if (!withRoster || person.member().isPresent()) {
                rows.add(List.of(
                        text(person.name()),
                        text(person.canvasId()),
                        text(person.number()),
                        text(person.email()),
                        "",
                        points(entry.score())));
            }
        }
        return rows;
    }

    public static String points(Optional<Double> points) {
        return points.map(Points::text).orElse("");
    }
}
