package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Text that is neither a record nor a fact that was read. Once the log's names are known, it is noted or refused. */
final class LeftOut {
    private static final int MAX_TITLE_LINES = 5;
    private static final int MOST_NOTED = 10;
    private static final int WORDS_OF_A_SENTENCE = 3;
    private static final Pattern RECORD_LIKE = Pattern.compile("(?i)^\\W*+(?:disk\\b.*=|algorithm\\b|[0-9]\\P{L}*+$)"
            + "|^\\W*+(?:[0-9]++\\W++)?(?:\\w++\\W++)?t[0-9]++\\b(?!.*\\?$)"
            + "|^[0-9:. ]*+[<\\[⟨](?![0-9]++ ?(?:points?|pts|marks?))");
    private static final Pattern BACKWARDS = Pattern.compile("(?i)\\b(?:newest|latest|most recent|last)(?: \\w++){0,2}?"
            + " (?:first|at the top|on top)\\b|\\breverse(?:d| \\w*+ ?order)|\\bbottom to top");
    private static final String CRASHES = "\\b(?:crash|fail|dies|died|goes down|power\\b)";
    private static final String AT_A_RECORD =
            "\\b(?:after|before|between|at|during|following) (?:[a-z]++ ){0,3}(?:lsn|#)?[0-9]";
    private static final Pattern EARLIER_CRASH = Pattern.compile("(?i)\\b(?:first|last) (?:\\w++ )?(?:log )?"
            + "(?:records?|entries|lines)\\b.{0,200}\\b(?:stable|disk|durable|lost|surviv|flushed)"
            + "|" + CRASHES + ".{0,100}" + AT_A_RECORD + "|" + AT_A_RECORD + ".{0,100}" + CRASHES);
    private static final Pattern NUMBERED = Pattern.compile("^\\W*+[0-9]++[ ,;|:]");

    /** {@code cause} is why it is no record. */
    private record Line(int number, String text, boolean isRow, InputException cause) {}

    private record Cell(int line, String heading, String text) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final List<String> title = new ArrayList<>();

    void addLine(int number, String text, boolean isRow, InputException cause) {
        lines.add(new Line(number, text, isRow, cause));
    }

    void addCell(int line, String heading, String text) {
        cells.add(new Cell(line, heading, text));
    }

    int size() {
        return lines.size();
    }

    String title() {
        return String.join(" ", title);
    }

    /** The order that a legend such as {@code <T, X, new, old>} gives. */
    Optional<ValueOrder> legend() {
        return lines.stream()
                .flatMap(line -> Legend.orderIn(line.text()).stream())
                .findFirst();
    }

    void settle(List<Draft> drafts, List<String> notes, Misreadings misread) {
        Set<String> names = new HashSet<>();
        for (Draft draft : drafts) {
            Collections.addAll(names, draft.txn, draft.page, String.valueOf(draft.item));
            draft.operands.stream().limit(1).forEach(word -> names.add(word.text()));
        }
        List<String> noted = new ArrayList<>();
        lines.sort(Comparator.comparing(Line::number));
        for (Line line : lines) {
            String text = line.text().replaceFirst("^\"", "").replaceFirst("(?<![\",; |])[\",; |]++$", "");
            Optional<String> subject = Prose.subjectOf(text, names);
            boolean above = drafts.isEmpty() || line.number() <= drafts.get(0).line;
            boolean sentence = text.split("\\s++", -1).length >= WORDS_OF_A_SENTENCE || text.endsWith(":");
            boolean recordLike = line.isRow()
                    || RECORD_LIKE.matcher(text).find()
                    || (NUMBERED.matcher(text).find() && (!above || Misreadings.namesAType(text)));
            if (BACKWARDS.matcher(text).find()) {
                misread.add(
                        line.number(),
                        new InputException(
                                "a log is read with its oldest record first; turn it round, or take this line out"));
            } else if (!text.endsWith("?") && EARLIER_CRASH.matcher(text).find() && !isAfterTheLast(text, drafts)) {
                misread.add(
                        line.number(),
                        new InputException("this line puts the crash before the end of the log; take it out, and pass"
                                + " --crash-at"));
            } else if (subject.isPresent() && sentence && !recordLike) {
                misread.add(line.number(), saysSomethingOf("this line", subject.get()));
            } else if (subject.isPresent()
                    || (drafts.isEmpty() && Prose.hasDigit(text) && Misreadings.namesAType(text))
                    || (!Legend.matches(text) && recordLike)
                    || (!above
                            && (line.number() < drafts.get(drafts.size() - 1).line
                                    || (!sentence && (!text.contains(" ") || Misreadings.namesAType(text)))))) {
                misread.add(line.number(), line.cause());
            } else if (above && title.size() < MAX_TITLE_LINES && !Prose.speaksOfTheState(text)) {
                title.add(Excerpt.of(text.replaceFirst("^[| ]++", ""), 200));
            } else {
                noted.add("Line " + line.number() + " is left out: " + Token.cite(text) + ".");
            }
        }
        notes.addAll(noted.subList(0, Math.min(MOST_NOTED, noted.size())));
        if (noted.size() > MOST_NOTED) {
            notes.add((noted.size() - MOST_NOTED) + " more lines of text are left out.");
        }
        settleCells(names, notes, misread);
    }

    private static boolean isAfterTheLast(String text, List<Draft> drafts) {
        Lsn last = drafts.isEmpty() ? null : drafts.get(drafts.size() - 1).lsn;
        return last != null && text.matches("(?i)[^0-9]*\\bafter (?:record|lsn|step) ?" + last + "[^0-9]*+");
    }

    private void settleCells(Set<String> names, List<String> notes, Misreadings misread) {
        Set<String> headings = new LinkedHashSet<>();
        for (Cell cell : cells) {
            String column =
                    cell.heading().isEmpty() ? "a column with no heading" : "the column " + Token.cite(cell.heading());
            boolean ofPages = cell.heading().matches("(?i).*(?:page\\W?lsn|disk|flush).*");
            Prose.subjectOf(cell.heading() + " " + cell.text(), names)
                    .or(() -> Optional.of("the disk")
                            .filter(unused ->
                                    ofPages || cell.text().matches("(?i).*\\b(?:flushed|evicted|stolen)\\b.*")))
                    .ifPresentOrElse(
                            subject -> misread.add(cell.line(), saysSomethingOf(column, subject)),
                            () -> headings.add(column));
        }
        headings.forEach(
                column -> notes.add(Character.toUpperCase(column.charAt(0)) + column.substring(1) + " was not read."));
    }

    private static InputException saysSomethingOf(String what, String subject) {
        return new InputException(what + " says something of " + subject
                + " that is not read; state it in a record or a disk line, or take it out");
    }
}
