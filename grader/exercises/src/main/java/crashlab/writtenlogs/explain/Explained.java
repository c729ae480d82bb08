package crashlab.writtenlogs.explain;

import crashlab.document.Document;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.exercise.PracticePage;
import crashlab.writtenlogs.notation.WrittenLog;

/**
 * A log or a schedule with its explanation, ready to publish.
 *
 * @param name the name of its file, or what stands for it
 * @param heading what it calls itself, or else its name
 */
public record Explained(String name, String heading, String algorithm, int records, Explanation explanation) {
    public Explained(String name, WrittenLog log, Explanation explanation) {
        this(
                name,
                log.title().isEmpty() ? name : log.title(),
                log.method().name(),
                log.records().size(),
                explanation);
    }

    String title() {
        return heading + " (" + algorithm + ")";
    }

    /** The steps of its trace page. */
    Storyboard storyboard() {
        Storyboard board = new Storyboard(title());
        explanation.notes().forEach(board::note);
        explanation.tell(board);
        return board;
    }

    public String practicePage(String title) {
        if (records > PracticePage.MAX_RECORDS) {
            throw new InputException(
                    name + " is over the practice page's limit of " + PracticePage.MAX_RECORDS + " records");
        }
        return PracticePage.of(title, explanation.exercise(), storyboard());
    }

    /** The worked answer under this title, with its notes first. */
    public Document document(String title) {
        Document answer = new Document().heading(1, title);
        explanation.notes().forEach(note -> answer.paragraph("Note: " + note));
        explanation.report(answer);
        return answer;
    }
}
