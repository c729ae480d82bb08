package crashlab.writtenlogs.exercise;

import static java.util.stream.Collectors.joining;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The questions on one log.
 *
 * @param printed the log and the disk
 * @param rules how the restart goes
 * @param fixedOrder what a sheet adds to the rules, so that one key fits all
 * @param freeOrder what the practice page says in its place
 * @param lsnStep how far apart the appended records are, which count on from {@code lastLsn}
 */
public record Exercise(
        Document printed,
        String rules,
        String fixedOrder,
        String freeOrder,
        Lsn lastLsn,
        int lsnStep,
        List<Question> questions) {
    /**
     * {@code working} shows how the answer comes about. A question that is only {@code onPaper} has no cell to check.
     */
    public record Question(
            String topic, String text, int points, List<AnswerTable> tables, Document working, boolean onPaper) {
        /** One that has a single table to check, and no working. */
        public static Question plain(String topic, String text, int points, AnswerTable table) {
            return new Question(topic, text, points, List.of(table), new Document(), false);
        }

        Question worth(int other) {
            return new Question(topic, text, other, tables, working, onPaper);
        }
    }

    /** The same with these points for the questions, in order. With none, each keeps its own. */
    public Exercise worth(List<Integer> points) {
        if (points.isEmpty()) {
            return this;
        } else if (points.size() != questions.size() || points.stream().anyMatch(each -> each < 0 || each > 1_000)) {
            throw new InputException("--points needs " + questions.size() + " numbers from 0 to 1000, for: "
                    + questions.stream().map(Question::topic).collect(joining(", ")));
        }
        List<Question> weighed = IntStream.range(0, points.size())
                .mapToObj(index -> questions.get(index).worth(points.get(index)))
                .toList();
        return new Exercise(printed, rules, fixedOrder, freeOrder, lastLsn, lsnStep, weighed);
    }

    public Document sheet(String title) {
        Document sheet = new Document().heading(1, title).nameLine().append(printed);
        sheet.together(new Document().heading(2, "The rules").paragraph((rules + " " + fixedOrder).strip()));
        return withQuestions(sheet, false);
    }

    public Document key(String title) {
        return withQuestions(new Document().heading(1, title).append(printed), true);
    }

    private Document withQuestions(Document document, boolean worked) {
        for (int index = 0; index < questions.size(); index++) {
            Question question = questions.get(index);
            Document part = new Document();
            if (index == 0) {
                int total = questions.stream().mapToInt(Question::points).sum();
                part.heading(2, (worked ? "Answers " : "Questions ") + points(total));
            }
            part.heading(3, (index + 1) + ". " + question.topic() + " " + points(question.points()));
            Document tables = new Document();
            if (worked) {
                question.tables().forEach(table -> table.filled(tables));
            } else {
                part.paragraph(question.text());
                question.tables().forEach(table -> table.blank(tables));
            }
            document.together(part.sideBySide(tables));
            if (worked && !question.working().isEmpty()) {
                document.together(
                        new Document().paragraph("How that comes about:").append(question.working()));
            }
        }
        return document;
    }

    private static String points(int points) {
        return "(" + points + (points == 1 ? " point)" : " points)");
    }
}
