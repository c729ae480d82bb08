package crashlab.replay.judge;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.replay.scenario.Cell;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The truth about final values: a plain map of the bytes that committed transactions wrote. It is worked out from
 * the script, and shares nothing with any recovery.
 *
 * @param records the set that committed transactions left in the record file
 */
public record CommittedValues(Map<Cell, Byte> bytes, Set<Bytes> records) {
    public static final CommittedValues EMPTY = new CommittedValues(Map.of(), Set.of());

    /** The values after a run with this script, of whose log these records survived. */
    public CommittedValues after(List<Step> steps, List<LogEntry> survivingLog) {
        Set<TxnId> winners = new HashSet<>();
        for (LogEntry entry : survivingLog) {
            if (entry.record() instanceof Commit commit) {
                winners.add(commit.txn());
            } else if (entry.record() instanceof Committed commit) {
                winners.add(commit.txn());
            }
        }
        Map<Cell, Byte> values = new HashMap<>(bytes);
        Set<Bytes> file = new HashSet<>(records);
        Map<TxnId, List<Step>> pending = new HashMap<>();
        for (Step step : steps) {
            if (step instanceof Step.OfTxn ofTxn && winners.contains(ofTxn.txn())) {
                List<Step> own = pending.computeIfAbsent(ofTxn.txn(), unused -> new ArrayList<>());
                if (step instanceof Step.RollbackTo rollback) {
                    own.subList(own.lastIndexOf(new Step.Savepoint(rollback.txn(), rollback.name())) + 1, own.size())
                            .clear();
                } else if (step instanceof Step.Commit) {
                    own.forEach(each -> enter(each, values, file));
                } else {
                    own.add(step);
                }
            }
        }
        return new CommittedValues(values, file);
    }

    private static void enter(Step step, Map<Cell, Byte> values, Set<Bytes> file) {
        if (step instanceof Step.Operate operate) {
            if (operate.inserts()) {
                file.add(operate.record());
            } else {
                file.remove(operate.record());
            }
        } else if (step instanceof Step.Write write) {
            for (int i = 0; i < write.length(); i++) {
                values.put(
                        new Cell(write.page(), write.offset() + i),
                        write.bytes().get(i));
            }
        }
    }
}
