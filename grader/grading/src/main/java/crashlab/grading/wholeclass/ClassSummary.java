package crashlab.grading.wholeclass;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.gradebook.Csv;
import crashlab.gradebook.Entry;
import crashlab.gradebook.Gradebook;
import crashlab.gradebook.GradebookFiles;
import crashlab.gradebook.GradingStatus;
import crashlab.gradebook.Points;
import crashlab.gradebook.ReturnedFile;
import crashlab.gradebook.ReviewItem;
import crashlab.gradebook.ScoreChange;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.roster.Sheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Writes the files about the whole class, once every submission has been tried. */
public final class ClassSummary {
    private static final int MAX_NAMES_SHOWN = 1_000;

    private final OutputFolder output;
    private final GradeOptions options;
    private final Map<String, Double> sections;
    private final List<Path> written = new ArrayList<>();
    private List<ReviewItem> doubts = List.of();
    private Optional<List<ScoreChange>> changes = Optional.empty();

    public ClassSummary(OutputFolder output, GradeOptions options) {
        this.output = output;
        this.options = options;
        sections = Rubric.sections(options);
    }

    public double max() {
        return Points.total(sections);
    }

    /** The first releases stored no settings, so only the sections and points of their gradebook show a course. */
    public void requireTheLastRunsPoints(RunSettings settings) {
        Path earlier = output.file(OutputFolder.GRADEBOOK);
        if (settings.course().isEmpty() && !output.hasSettings() && Files.exists(earlier)) {
            Sheet sheet = gradebook(earlier);
            int max = sheet.header().columnOf(List.of("max"));
            if (!sheet.header().cells().containsAll(sections.keySet())
                    || sheet.rows().stream().anyMatch(row -> !row.cell(max).equals(Points.text(max())))) {
                throw new InputException(earlier
                        + " has other sections or points than the defaults, and no course file was"
                        + " found. Name it with --course, or grade into another folder");
            }
        }
    }

    /** {@code general} are the doubts that are about no one student. Returns those that it adds. */
    public List<String> write(
            Gradebook gradebook,
            List<GradingStatus> statuses,
            Optional<ReturnedFile> returned,
            RunSettings settings,
            List<String> general) {
        List<Entry> entries = gradebook.entries(statuses, max());
        List<String> notes = new ArrayList<>(general);
        List<List<String>> table = GradebookFiles.plain(entries, sections);
        changes = changesFrom(output.file(OutputFolder.GRADEBOOK), table, statuses, notes);
        Optional<byte[]> filled = returned.flatMap(file -> file.filled(entries, notes::add));
        doubts = ReviewItem.all(notes, entries, statuses);
        write(
                OutputFolder.CLASS_REPORT,
                ClassReport.of(entries, doubts, changes.orElse(List.of()), sections, options.assignment())
                        .getBytes(UTF_8));
        changes.ifPresent(list -> write(OutputFolder.CHANGES, Csv.of(ScoreChange.table(list))));
        write(OutputFolder.GRADEBOOK, Csv.of(table));
        String column =
                settings.column().isEmpty() ? "Crashlab " + options.assignment().name() : settings.column();
        write(OutputFolder.CANVAS, Csv.of(GradebookFiles.canvas(entries, sections, column)));
        output.removeReturnedFiles(settings.rosterFile());
        filled.ifPresent(content -> write(returned.orElseThrow().name(), content));
        return notes.subList(general.size(), notes.size());
    }

    public List<Path> written() {
        return written;
    }

    public int doubts() {
        return doubts.size();
    }

    /** How many students' scores differ from the last run's; empty for a first run. */
    public Optional<Long> changedScores() {
        return changes.map(list -> list.stream()
                .filter(change -> change.section().equals(ScoreChange.TOTAL))
                .count());
    }

    private static Optional<List<ScoreChange>> changesFrom(
            Path earlier, List<List<String>> table, List<GradingStatus> statuses, List<String> notes) {
        if (!Files.exists(earlier)) {
            return Optional.empty();
        }
        try {
            Sheet old = gradebook(earlier);
            Set<String> gone = new TreeSet<>();
            old.rows().forEach(row -> gone.add(row.cell(old.header().columnOf(List.of("submission")))));
            statuses.forEach(status -> gone.remove(status.handIn().key()));
            gone.remove("");
            if (!gone.isEmpty()) {
                notes.add("the last run had submissions that this download lacks, and their grades are gone: "
                        + Excerpt.of(String.join(", ", gone), MAX_NAMES_SHOWN));
            }
            return Optional.of(ScoreChange.between(old, table));
        } catch (InputException e) {
            notes.add("no changes are listed, as the last gradebook cannot be read: " + e.getMessage());
            return Optional.of(List.of());
        }
    }

    private static Sheet gradebook(Path file) {
        return Sheet.read(file, (row, next) -> row.columnOf(List.of("score")) >= 0, "it has no Score column");
    }

    private void write(String name, byte[] content) {
        AtomicFile.write(output.file(name), content);
        written.add(output.file(name));
    }
}
