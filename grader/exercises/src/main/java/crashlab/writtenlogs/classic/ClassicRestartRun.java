package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Stable;
import crashlab.replay.trace.Trace;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One restart of a classic method. */
public final class ClassicRestartRun extends RestartRun {
    private List<TxnId> losers = List.of();

    ClassicRestartRun(RecoveryMethod method, Stable start, Conventions conventions, int crashAfter) {
        super(start, reference(method, start), conventions, crashAfter);
        for (Event event : events()) {
            losers = event instanceof Event.LosersNamed named ? named.losers() : losers;
        }
        readActions(method.policy());
    }

    private static List<Event> reference(RecoveryMethod method, Stable start) {
        Trace trace = Reference.runner(method).run(restart(method, ClassicMethod.RESTART, start));
        if (trace.fault() != null) {
            throw new InputException(
                    "the log cannot be recovered: " + trace.fault().summary());
        }
        return trace.events();
    }

    @Override
    public List<TxnId> losers() {
        return losers;
    }

    // Every reference deals with a record right after it reads it.
    private void readActions(Policy policy) {
        Map<Lsn, LogEntry> entries = start().log().stream().collect(Collectors.toMap(LogEntry::lsn, entry -> entry));
        Set<TxnId> loserIds = new HashSet<>(losers);
        LogEntry read = null;
        for (Event event : events()) {
            if (crashed()) {
                return;
            } else if (event instanceof Event.LogRead next) {
                read = entries.get(next.lsn());
            } else if (event instanceof Event.Appended appended && read != null) {
                if (appended.record() instanceof Compensation || appended.record() instanceof SlotCompensation) {
                    add(Kind.UNDONE, read);
                } else if (read.record() instanceof OpEnd end && loserIds.contains(end.txn())) {
                    add(Kind.UNDONE_LOGICALLY, read);
                }
                read = null;
            } else if (event instanceof Event.Changed && read != null) {
                boolean undone = !policy.repeatsHistory() && loserIds.contains(((TxnRecord) read.record()).txn());
                add(undone ? Kind.UNDONE : Kind.REDONE, read);
            }
            follow(event);
        }
    }
}
