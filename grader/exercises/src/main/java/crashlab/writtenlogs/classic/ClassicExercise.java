package crashlab.writtenlogs.classic;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.method.Policy;
import crashlab.writtenlogs.exercise.AnswerTable;
import crashlab.writtenlogs.exercise.AnswerTable.Answer;
import crashlab.writtenlogs.exercise.AnswerTable.Heading;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.exercise.Exercise.Question;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The questions on a classic log, with the answers that the reference's restart gives. */
record ClassicExercise(ClassicExplanation answer, ClassicMethod method, int lsnStep) {
    private static final String NONE = "-";
    private static final Map<Kind, String> ACTIONS =
            new EnumMap<>(Map.of(Kind.REDONE, "redo", Kind.UNDONE, "undo", Kind.UNDONE_LOGICALLY, "undo logically"));

    Exercise exercise() {
        Policy policy = method.policy();
        Document disk = new Document().heading(2, "The disk at the crash");
        answer.listItems(disk, answer.first().start().disk().pages());
        Document printed = answer.listLog(new Document()
                        .paragraph(answer.introduction(answer.written().method() + " logging")
                                + " A checkpoint lists the active transactions."))
                .together(disk);
        Document working = new Document().paragraph(new ClassicSentences(answer, answer.first()).scan());
        String possible = "Going by the log alone, which values could each item have had on disk at the crash? Name a"
                + " value that is not logged by the record that wrote it."
                + (policy.steals() && !policy.repeatsHistory() ? " A loser may have been rolling back." : "");
        String fates = "Say of each transaction whether it committed, was rolled back, or is a loser.";
        String restart =
                "List each record that is redone or undone, in order, with the value that this leaves in its item.";
        List<Question> questions = new ArrayList<>(List.of(
                new Question("Transactions", fates, 3, List.of(outcomes()), working, false),
                new Question("The disk", possible, 4, List.of(possibleValues()), new Document(), true),
                Question.plain("The restart", restart, 6, actions()),
                Question.plain("Items", "Give each item's value when recovery is complete.", 4, items())));
        if (policy.logsAbort()) {
            String text = "List every record that the restart appends, in order. Each new LSN is " + lsnStep
                    + " more than the last.";
            questions.add(Question.plain("New records", text, 3, appended()));
        }
        boolean closesAtOnce = policy.logsAbort() && !policy.repeatsHistory();
        return new Exercise(
                printed,
                method.inBrief(),
                closesAtOnce ? "The ABORTs are in the order of the losers' numbers." : "",
                closesAtOnce ? "The ABORTs may stand in any order." : "",
                answer.written().last(),
                lsnStep,
                questions);
    }

    private AnswerTable outcomes() {
        String rule = method.policy().logsAbort()
                ? "A transaction with a COMMIT has committed, and one with an ABORT was rolled back. Any"
                        + " other is a loser."
                : "A transaction without a COMMIT is a loser, unless a complete checkpoint shows that it"
                        + " was no longer active.";
        AnswerTable table = AnswerTable.fixed(
                Heading.printed("Transaction"),
                new Heading(
                        "Outcome",
                        rule,
                        Stream.of(ClassicExplanation.Outcome.values())
                                .map(outcome -> outcome.text)
                                .toList()));
        answer.outcomes(answer.first())
                .forEach((txn, outcome) -> table.add(
                        "Scan",
                        Lsn.NONE,
                        Answer.printed(txn),
                        Answer.of(outcome.text, "Find the last record of " + txn + ".")));
        return table;
    }

    private AnswerTable possibleValues() {
        AnswerTable table = AnswerTable.fixed(
                Heading.printed("Item"),
                Heading.typed(
                        "The values that it could have had on disk",
                        "An item may be written at any time that the method allows."));
        answer.log.items.forEach(
                item -> table.add("Crash", Lsn.NONE, Answer.printed(item), Answer.printed(answer.disk.text(item))));
        return table;
    }

    private AnswerTable actions() {
        String rule = method.inBrief();
        boolean logical = method.policy().hasOperations();
        List<String> choices = ACTIONS.keySet().stream()
                .filter(kind -> kind != Kind.UNDONE_LOGICALLY || logical)
                .map(kind -> Objects.requireNonNull(ACTIONS.get(kind)))
                .toList();
        AnswerTable table = AnswerTable.list(
                rule,
                (method.policy().repeatsHistory() ? 2 : 1) * answer.written().changes(),
                Heading.typed("LSN", rule),
                new Heading("Redo or undo", rule, choices),
                Heading.typed(
                        "Value",
                        "A redo writes the record's new value, and an undo its old one."
                                + (logical ? " A logical undo adds to the value that the item has now." : "")));
        List<RestartRun.Action> actions = answer.first().actions();
        for (int index = 0, row = 0; index < actions.size(); index++) {
            Kind kind = actions.get(index).kind();
            if (kind == Kind.APPENDED) {
                continue;
            }
            WrittenRecord record = answer.names.decode(actions.get(index).entry());
            // A logical undo logs the update that it makes.
            WrittenRecord change = kind == Kind.UNDONE_LOGICALLY
                    ? answer.names.decode(actions.get(index + 1).entry())
                    : record;
            String value = Objects.toString(
                    kind == Kind.UNDONE
                            ? change.change().before()
                            : change.change().after(),
                    "?");
            String whereToLook = kind == Kind.REDONE
                    ? "Go forward through the log. Where does redo start, and whose records does it take?"
                    : "Go back through the log. Which is the newest record of a loser that you have not dealt with?";
            table.add(
                    kind == Kind.REDONE ? "Redo" : "Undo",
                    record.lsn(),
                    row++ == 0 ? List.of() : List.of(row - 2),
                    Answer.of(record.lsn(), whereToLook),
                    Answer.of(
                            Objects.requireNonNull(ACTIONS.get(kind)),
                            "Record " + record.lsn() + " belongs to " + record.txn() + ". Which pass are you in?"),
                    Answer.of(
                            value, "Look at record " + record.lsn() + ". Write ? if the log does not tell the value."));
        }
        return table;
    }

    private AnswerTable items() {
        return AnswerTable.finalValues(
                "An item ends with the last value that the restart wrote to it, or else with what the disk had.",
                answer.names.items(answer.first().pages()),
                item -> "Find " + item + " in your list of redos and undos, from the bottom up.");
    }

    private AnswerTable appended() {
        boolean clrs = method.policy().repeatsHistory();
        String rule = clrs
                ? "Each undo is logged as it is made, and a loser gets its ABORT when its START is reached."
                : "Each loser gets one ABORT, and no other transaction does.";
        List<String> types = method.policy().hasOperations()
                ? List.of("ABORT", "CLR", "UPDATE", "OPABORT")
                : clrs ? List.of("ABORT", "CLR") : List.of("ABORT");
        List<Heading> headings = new ArrayList<>(List.of(
                Heading.printed("LSN"),
                new Heading("Type", rule, types),
                new Heading("Txn", rule, List.copyOf(answer.written().transactions()))));
        if (clrs) {
            headings.add(Heading.typed(
                    method.policy().hasOperations() ? "Item or operation" : "Item",
                    "A record names what the undone record named. An ABORT names nothing."));
            headings.add(Heading.typed("New value", "A record holds the value that its undo leaves in the item."));
        }
        int recordsOfAnUndo = method.policy().hasOperations() ? 2 : 1;
        int room = answer.written().transactions().size()
                + (clrs ? recordsOfAnUndo * answer.written().changes() : 0);
        AnswerTable table = AnswerTable.list(rule, room, headings.toArray(Heading[]::new));
        List<WrittenRecord> records = answer.records(Kind.APPENDED);
        for (int index = 0; index < records.size(); index++) {
            WrittenRecord record = records.get(index);
            String hint = clrs
                    ? "Go through your undos in order, and watch for each loser's START."
                    : "Look at your table of transactions.";
            boolean change = record.type().isChange();
            Answer[] answers = {
                Answer.printed(record.lsn()),
                Answer.of(record.type(), hint),
                Answer.of(record.txn(), hint),
                Answer.of(
                        change
                                ? record.item()
                                : record.detail() instanceof WrittenRecord.Operation it ? it.name() : NONE,
                        hint),
                Answer.of(
                        change ? Objects.toString(record.change().after(), "?") : NONE,
                        "Take it from your list of redos and undos. Only a CLR or an UPDATE has one.")
            };
            table.add(
                    "",
                    record.lsn(),
                    clrs && index > 0 ? List.of(index - 1) : List.of(),
                    Arrays.copyOf(answers, headings.size()));
        }
        return table;
    }
}
