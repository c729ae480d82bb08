package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The steps of a classic log's trace page. */
final class ClassicStory {
    private static final String TRANSACTIONS = "Transactions";
    private static final String POSSIBLE = "Could be on disk at the first crash";
    private static final String POOL = "Changed in memory";
    private static final String DISK = "Disk";

    private final RecoveredLog recovered;
    private final Storyboard board;
    private int records;

    ClassicStory(RecoveredLog recovered, Storyboard board) {
        this.recovered = recovered;
        this.board = board;
    }

    void tell() {
        board.note(((ClassicMethod) recovered.log.written.algorithm().method()).inBrief());
        board.table(TRANSACTIONS, "Transaction", "Outcome");
        board.table(POSSIBLE, "Item", "Values");
        board.table(POOL, "Item", "Value");
        board.table(DISK, "Item", "Value");
        recovered.log.written.records().forEach(this::show);
        recovered.log.items.forEach(item -> board.put(POSSIBLE, item, recovered.disk.text(item)));
        String crash = "The power has failed: the log and the disk are all that is left.";
        for (RestartRun run : recovered.restarts) {
            List.of(TRANSACTIONS, POOL).forEach(board::clear);
            run.diskBefore.forEach((item, value) -> board.put(DISK, item, LogPrinter.word(value)));
            board.divider("crash");
            board.step("Crash", crash, Lsn.NONE);
            crash = Commentary.CRASH_AGAIN;
            restart(run);
        }
        board.step("Done", "Recovery is complete.", Lsn.NONE);
    }

    private void restart(RestartRun run) {
        recovered.statuses(run).forEach((txn, status) -> board.put(TRANSACTIONS, txn, Commentary.verdict(status)));
        board.step("Scan", Commentary.scan(recovered.log, run), recovered.log.lastCheckpoint());
        Map<String, String> changed = new TreeMap<>();
        for (Commentary.Line line : Commentary.of(recovered.log.method, run)) {
            RestartRun.Act act = line.act();
            if (act == null) {
                changed.forEach((item, value) -> board.put(DISK, item, value));
                board.step(line.phase(), line.sentence(), Lsn.NONE);
                continue;
            }
            WrittenRecord record = act.record();
            if (act.kind() == ClassicRecovery.Kind.APPENDED) {
                show(record);
            }
            if (record.type().isChange()) {
                changed.put(ClassicLog.item(record), Commentary.valueAfter(act));
                board.put(POOL, ClassicLog.item(record), Commentary.valueAfter(act));
            } else if (record.type() == RecordType.ABORT) {
                board.put(TRANSACTIONS, record.txn(), Commentary.verdict("aborted"));
            }
            board.step(line.phase(), line.sentence(), record.lsn());
        }
    }

    private void show(WrittenRecord record) {
        if (record.afterCrash()) {
            board.divider("crash");
        }
        board.record(record.lsn(), LogPrinter.record(record), Lsn.NONE, Lsn.NONE);
        board.durableRecords(++records);
    }
}
