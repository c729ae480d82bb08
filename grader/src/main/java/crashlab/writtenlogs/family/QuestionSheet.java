package crashlab.writtenlogs.family;

import crashlab.document.Document;

/** A question sheet, below its title. Its blank tables are sized by the log, so they give no answer away. */
public final class QuestionSheet {
    private final Document sheet;
    private int asked;

    /** {@code given} shows the log and the disk, and {@code rules} says how the restart goes. */
    public QuestionSheet(Document given, String rules) {
        sheet = new Document().append(given).heading(2, "Questions").paragraph(rules);
    }

    /** Adds the next question. Its blank tables go into the document that is returned. */
    public Document ask(String topic, String question) {
        asked++;
        return sheet.heading(3, asked + ". " + topic).paragraph(question);
    }

    public Document document() {
        return sheet;
    }
}
