package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One restart by the reference, under the written log's names. */
final class RestartRun {
    /** What was done with a record. */
    record Act(ClassicRecovery.Kind kind, WrittenRecord record) {}

    final List<String> losers;
    final List<Act> acts = new ArrayList<>();
    final Map<String, @Nullable String> diskBefore;
    /** The items after a restart that runs to its end. */
    final Map<String, @Nullable String> items;
    /** The log and the disk when the restart ends, or crashes. */
    final Stable left;

    final boolean crashed;

    /** The power fails once {@code crashAfter} records are appended; with 0, never. */
    RestartRun(RecoveryMethod method, ItemPages names, Stable start, long lsnStep, int crashAfter) {
        ClassicRecovery recovery = ClassicRecovery.of(method, start.log(), start.disk());
        losers = recovery.losers().stream().map(names::txn).toList();
        diskBefore = names.values(start.disk().pages());
        items = names.values(recovery.pages());
        List<LogEntry> log = new ArrayList<>(start.log());
        int appended = 0;
        for (ClassicRecovery.Action action : recovery.actions()) {
            LogEntry entry = action.entry();
            if (crashAfter > 0 && appended == crashAfter) {
                break;
            } else if (action.kind() == ClassicRecovery.Kind.APPENDED) {
                entry = new LogEntry(new Lsn(log.get(log.size() - 1).lsn().value() + lsnStep), entry.record());
                log.add(entry);
                appended++;
            }
            acts.add(new Act(action.kind(), names.written(entry.lsn(), entry.record())));
        }
        crashed = crashAfter > 0 && appended == crashAfter;
        left = new Stable(Remains.disk(start.disk(), recovery.trace().events(), appended), log, Lsn.NONE);
    }

    List<WrittenRecord> redone() {
        return records(ClassicRecovery.Kind.REDONE);
    }

    List<WrittenRecord> undone() {
        return records(ClassicRecovery.Kind.UNDONE);
    }

    List<WrittenRecord> undoneLogically() {
        return records(ClassicRecovery.Kind.UNDONE_LOGICALLY);
    }

    List<WrittenRecord> appended() {
        return records(ClassicRecovery.Kind.APPENDED);
    }

    private List<WrittenRecord> records(ClassicRecovery.Kind kind) {
        return acts.stream().filter(act -> act.kind() == kind).map(Act::record).toList();
    }
}
