package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.RestartRun;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The steps of a classic log's trace page. */
final class ClassicStory {
    private static final String TRANSACTIONS = "Transactions";
    private static final String POSSIBLE = "Could be on disk at the first crash";
    private static final String POOL = "Changed in memory";
    private static final String DISK = "Disk";
    private static final String TO_UNDO = "LSNs still to undo";

    private final ClassicExplanation answer;
    private final Storyboard board;
    private int records;

    ClassicStory(ClassicExplanation answer, Storyboard board) {
        this.answer = answer;
        this.board = board;
    }

    void tell() {

        board.table(TRANSACTIONS, "Transaction", "Outcome");
        board.table(POSSIBLE, "Item", "Values");
        board.table(POOL, "Item", "Value");
        board.table(DISK, "Item", "Value");
        if (answer.log.policy.steals()) {
            board.table(TO_UNDO, "LSN", "Transaction");
        }
        answer.written().records().forEach(this::show);
        answer.log.items.forEach(item -> board.put(POSSIBLE, item, answer.disk.text(item)));
        answer.tellRestarts(board, this::powerOn, this::restart);
        board.step("Done", "Recovery is complete.", Lsn.NONE);
    }

    private void powerOn(ClassicRestartRun run) {
        List.of(TRANSACTIONS, POOL).forEach(board::clear);
        Map<String, @Nullable String> onDisk =
                answer.names.items(run.start().disk().pages());
        onDisk.forEach((item, value) -> board.put(DISK, item, LogPrinter.word(value)));
    }

    private void restart(ClassicRestartRun run) {
        ClassicSentences sentences = new ClassicSentences(answer, run);
        answer.outcomes(run).forEach((txn, outcome) -> board.put(TRANSACTIONS, txn, outcome.text));
        List<WrittenRecord> toUndo = run.actions().stream()
                .filter(ClassicStory::undoes)
                .map(action -> answer.names.decode(action.entry()))
                .toList();
        toUndo.forEach(record -> board.put(TO_UNDO, record.lsn().toString(), record.txn()));
        board.step("Scan", sentences.scan(), answer.checkpoint());
        Map<String, String> changed = new TreeMap<>();
        for (ClassicSentences.Line line : sentences.lines()) {
            RestartRun.Action action = line.action();
            if (action == null) {
                changed.forEach((item, value) -> board.put(DISK, item, value));
                board.step(line.phase(), line.sentence(), Lsn.NONE);
                continue;
            }
            WrittenRecord record = answer.names.decode(action.entry());
            if (action.kind() == RestartRun.Kind.APPENDED) {
                show(record);
            } else if (undoes(action)) {
                board.remove(TO_UNDO, record.lsn().toString());
            }
            if (record.type().isChange()) {
                String value = ClassicSentences.valueAfter(action.kind(), record);
                changed.put(record.item(), value);
                board.put(POOL, record.item(), value);
            } else if (record.type() == RecordType.ABORT) {
                board.put(TRANSACTIONS, record.txn(), ClassicExplanation.Outcome.ABORTED.text);
            }
            board.step(line.phase(), line.sentence(), record.lsn());
        }
    }

    private static boolean undoes(RestartRun.Action action) {
        return action.kind() == RestartRun.Kind.UNDONE || action.kind() == RestartRun.Kind.UNDONE_LOGICALLY;
    }

    private void show(WrittenRecord record) {
        if (record.afterCrash()) {
            board.divider("crash");
        }
        board.record(record.lsn(), LogPrinter.record(record), Lsn.NONE, Lsn.NONE);
        board.durableRecords(++records);
    }
}
