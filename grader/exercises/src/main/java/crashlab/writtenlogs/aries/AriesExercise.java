package crashlab.writtenlogs.aries;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.method.RecordType;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.aries.RedoDecision.Reason;
import crashlab.writtenlogs.exercise.AnswerTable;
import crashlab.writtenlogs.exercise.AnswerTable.Answer;
import crashlab.writtenlogs.exercise.AnswerTable.Heading;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Conventions;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The questions on an ARIES log, with the answers that the reference's restart gives. */
final class AriesExercise {
    private static final String NONE = "-";
    private static final String ABSENT = "not in the table";
    private static final String TOO_EARLY = "before the start";
    private static final Map<Reason, String> DECISIONS = new EnumMap<>(Map.of(
            Reason.REDONE, "redone",
            Reason.NOT_IN_TABLE, "page not in the table",
            Reason.REC_LSN, "recLSN > LSN",
            Reason.PAGE_LSN, "pageLSN >= LSN"));

    private final AriesExplanation answer;
    private final AriesEncoding names;
    private final AriesRestartRun run;
    private final WrittenLog log;
    private final Conventions conventions;

    AriesExercise(AriesExplanation answer, AriesEncoding names, Conventions conventions) {
        this.answer = answer;
        this.names = names;
        this.run = answer.first();
        this.log = answer.written();
        this.conventions = conventions;
    }

    Exercise exercise() {
        Document printed = new Document()
                .paragraph(answer.introduction(answer.written().method().name().toUpperCase(Locale.ROOT))
                        + " A dash means none.");
        answer.describeCrash(printed);
        String stops = answer.unfinished().isEmpty() ? "" : " Stop where undo would read a record that is not shown.";
        return new Exercise(
                printed,
                rules() + stops,
                "Take the transactions that analysis leaves in the order of their numbers. Where undo finds nothing to"
                        + " add to the set, the loser gets its END: at that step, and not before.",
                "The transactions that analysis leaves may be taken in any order. A loser gets its END during undo, at"
                        + " any point after its last CLR.",
                log.last(),
                conventions.lsnStep(),
                List.of(
                        question(
                                "Analysis",
                                "Give both tables at the end of the scan, before anything is appended."
                                        + " Write a dash for what is not in a table.",
                                6,
                                List.of(transactions(), dirtyPages()),
                                AriesReport::scan),
                        question(
                                "Redo",
                                "At which LSN does redo start? Say of each UPDATE and CLR whether it is"
                                        + " redone, and if not, why.",
                                5,
                                redo(),
                                AriesReport::decisions),
                        question(
                                "Undo",
                                "List every record that the restart appends, in order.",
                                6,
                                List.of(appended()),
                                AriesReport::undoSteps),
                        question(
                                "Pages",
                                "Give each page as it is when recovery is complete.",
                                3,
                                pages(),
                                report -> new Document())));
    }

    private Exercise.Question question(
            String topic, String text, int points, List<AnswerTable> tables, Function<AriesReport, Document> working) {
        return new Exercise.Question(
                topic, text, points, tables, working.apply(new AriesReport(names, run, new Document())), false);
    }

    private String rules() {
        String winners = switch (conventions.winnerEnd()) {
            case BEFORE_REDO -> "A committed transaction that lacks its END gets one at the end of analysis.";
            case AFTER_REDO -> "A committed transaction that lacks its END gets one at the end of redo.";
            case NEVER -> "The restart writes no END for a committed transaction.";
        };
        String start = log.statedMaster() == null
                ? "the last complete checkpoint, if there is one"
                : log.master().isNone()
                        ? "the first record"
                        : "LSN " + log.master() + ", which the master record names";
        return "Analysis starts at " + start + ". Of two recLSNs for a page, it keeps the smaller. " + winners
                + (conventions.loserAbort()
                        ? " A running transaction gets an ABORT at the end of analysis."
                        : " The restart writes no ABORT.")
                + " Undo keeps a set of LSNs, at first each loser's lastLSN. It takes out the largest,"
                + " writes a CLR if that is an UPDATE,"
                + " and adds the record's prevLSN, or a CLR's undoNext. Each new LSN is " + conventions.lsnStep()
                + " more than the last.";
    }

    private AnswerTable transactions() {
        AnswerTable table = AnswerTable.fixed(
                Heading.printed("Transaction"),
                new Heading(
                        "Status",
                        "A transaction is running until its COMMIT or ABORT. Its END takes it out of the"
                                + " table, and a checkpoint's older row does not bring it back.",
                        List.of("running", "committing", "aborting", ABSENT)),
                Heading.typed(
                        "lastLSN",
                        "lastLSN is the transaction's latest record of any type. Of the scan's and the"
                                + " checkpoint's, the larger counts."));
        Map<String, TxnEntry> rows = new HashMap<>();
        run.afterScan.transactions().forEach((txn, row) -> rows.put(names.txn(txn), row));
        for (String txn : log.transactions()) {
            TxnEntry row = rows.get(txn);
            addScanned(
                    table,
                    step -> step.all(Event.TxnRow.class)
                            .anyMatch(it -> names.txn(it.txn()).equals(txn)),
                    Answer.printed(txn),
                    Answer.of(
                            row == null ? ABSENT : row.status(),
                            "Look for a COMMIT, an ABORT or an END of " + txn
                                    + ". What the restart appends comes later."),
                    Answer.of(
                            row == null ? NONE : row.lastLsn(),
                            "Go up from the crash to the first record of " + txn
                                    + " that you meet. If it is not in the table, it has no lastLSN."));
        }
        return table;
    }

    private AnswerTable dirtyPages() {
        AnswerTable table = AnswerTable.fixed(
                Heading.printed("Page"),
                Heading.typed(
                        "recLSN",
                        "A page enters the table from the checkpoint, or with the first UPDATE or CLR that"
                                + " the scan meets. Its recLSN never rises."));
        for (PageId page : run.pages().keySet()) {
            addScanned(
                    table,
                    step -> step.all(Event.PageRow.class)
                            .anyMatch(it -> it.page().equals(page)),
                    Answer.printed(names.page(page)),
                    Answer.of(
                            run.afterScan.dirtyPages().getOrDefault(page, Lsn.NONE),
                            "Is " + names.page(page)
                                    + " in a checkpoint's table? Which is its first change from where the"
                                    + " scan starts? Analysis never looks at the disk."));
        }
        return table;
    }

    private void addScanned(AnswerTable table, Predicate<RestartStep> setsIt, Answer... answers) {
        Optional<LogEntry> last = run.stepsOf(Phase.ANALYSIS).stream()
                .filter(setsIt)
                .map(step -> Objects.requireNonNull(step.entry()))
                .reduce((one, next) -> next);
        table.add(
                last.isPresent() ? "Analysis" : "Closing pass",
                last.map(LogEntry::lsn).orElse(Lsn.NONE),
                answers);
    }

    private List<AnswerTable> redo() {
        AnswerTable start = AnswerTable.fixed(
                Heading.typed("Redo starts at", "Redo starts at the smallest recLSN in the dirty page table."));
        start.add(
                "Redo",
                Lsn.NONE,
                Answer.of(run.redoStart(), "Take the table from analysis. The start may lie before the checkpoint."));
        AnswerTable table = AnswerTable.fixed(
                Heading.printed("LSN"),
                new Heading(
                        "Redone, or why not?",
                        "From its start on, redo repeats every change, a loser's too, unless the page is"
                                + " not in the dirty page table, its recLSN > LSN, or its pageLSN >= LSN.",
                        Stream.concat(DECISIONS.values().stream(), Stream.of(TOO_EARLY))
                                .toList()));
        for (LogEntry entry : run.start().log()) {
            if (entry.record() instanceof PageRecord change) {
                RedoDecision decision = run.decisions.get(entry.lsn());
                String hint = "Record " + entry.lsn() + " changes " + names.page(change.page())
                        + ". Look that page up in the dirty page table, and then on the disk.";
                table.add(
                        "Redo",
                        entry.lsn(),
                        Answer.printed(entry.lsn()),
                        new Answer(
                                decision == null ? TOO_EARLY : Objects.requireNonNull(DECISIONS.get(decision.reason())),
                                hint,
                                trueReasons(entry.lsn(), change.page()),
                                false));
            }
        }
        return List.of(start, table);
    }

    /** A record can be skipped for more than one reason. */
    private List<String> trueReasons(Lsn lsn, PageId page) {
        Lsn recLsn = run.afterScan.dirtyPages().get(page);
        return Stream.of(Reason.NOT_IN_TABLE, Reason.REC_LSN, Reason.PAGE_LSN)
                .filter(reason -> reason == Reason.PAGE_LSN
                        ? !lsn.isAfter(run.start().disk().page(page).pageLsn())
                        : recLsn == null
                                ? reason == Reason.NOT_IN_TABLE
                                : reason == Reason.REC_LSN && recLsn.isAfter(lsn))
                .map(reason -> Objects.requireNonNull(DECISIONS.get(reason)))
                .toList();
    }

    private AnswerTable appended() {
        AnswerTable table = AnswerTable.list(
                "What analysis leaves to write comes first. Then undo always takes the largest LSN that is"
                        + " left among all losers, and each loser ends with an END.",
                log.changes() + 2 * log.transactions().size(),
                Heading.printed("LSN"),
                new Heading(
                        "Type",
                        "What analysis leaves to write comes first. Then each UPDATE that is undone gets"
                                + " one CLR, and each loser an END. A CLR is never undone.",
                        List.of("ABORT", "CLR", "END")),
                new Heading(
                        "Txn",
                        "Undo always takes the largest LSN that is left, among all losers.",
                        List.copyOf(log.transactions())),
                Heading.typed(
                        "prevLSN",
                        "prevLSN is the transaction's latest record, which may be one that the restart has"
                                + " just appended."),
                Heading.typed(
                        "undoes",
                        "A CLR undoes the largest LSN that is left. An update that has its CLR is not undone again."),
                Heading.typed("undoNext", "A CLR's undoNext is the prevLSN of the update that it undoes."));
        List<RestartStep> steps =
                run.steps.stream().filter(step -> step.appended().isPresent()).toList();
        List<WrittenRecord> records = steps.stream()
                .map(step -> names.decode(step.appended().orElseThrow()))
                .toList();
        for (int index = 0; index < steps.size(); index++) {
            WrittenRecord record = records.get(index);
            Phase phase = steps.get(index).phase();
            boolean clr = record.type() == RecordType.CLR;
            List<Integer> after = IntStream.range(0, index)
                    .filter(other -> steps.get(other).phase() != phase
                            || records.get(other).txn().equals(record.txn())
                            || (clr && records.get(other).type() == RecordType.CLR))
                    .boxed()
                    .toList();
            String onlyClrs = "Only a CLR has this field.";
            table.add(
                    clr ? "Undo" : "",
                    clr ? record.change().undoes() : record.lsn(),
                    after,
                    pointer(record.lsn(), ""),
                    Answer.of(
                            record.type(),
                            "Has every transaction in the table been dealt with? What is the largest LSN"
                                    + " that is left to undo?"),
                    Answer.of(record.txn(), "Write down each loser's next LSN, and compare them."),
                    pointer(
                            Objects.requireNonNull(record.prev()),
                            "Find the last record of " + record.txn() + ", in your rows above or else in the log."),
                    pointer(
                            clr ? record.change().undoes() : Lsn.NONE,
                            clr
                                    ? "Follow the chain of " + record.txn() + " back; at a CLR, jump to its undoNext."
                                    : onlyClrs),
                    pointer(
                            clr ? record.change().undoNext() : Lsn.NONE,
                            clr ? "Look at record " + record.change().undoes() + "." : onlyClrs));
        }
        return table;
    }

    private List<AnswerTable> pages() {
        AnswerTable lsns = AnswerTable.fixed(
                Heading.printed("Page"),
                Heading.typed(
                        "pageLSN", "A page's pageLSN is the last record that changed it, and a CLR changes it too."));
        run.pages()
                .forEach((page, image) -> lsns.add(
                        "Done",
                        Lsn.NONE,
                        Answer.printed(names.page(page)),
                        pointer(
                                image.pageLsn(),
                                "Does the restart append a CLR for an update of " + names.page(page) + "?")));
        Map<String, @Nullable String> items = names.items(run.pages());
        AnswerTable values = AnswerTable.finalValues(
                "After recovery an item has its last committed value: redo repeats every change,"
                        + " and undo takes back the losers'.",
                items,
                item -> "Find the last update of " + item + " that no CLR undoes.");
        return items.isEmpty() ? List.of(lsns) : List.of(lsns, values);
    }

    private Answer pointer(Lsn lsn, String hint) {
        return new Answer(lsn.toString(), hint, List.of(), lsn.isAfter(log.last()));
    }
}
