package crashlab.methods.logical;

import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What one transaction has done and not taken back, by its records so far: finished operations and loose updates. */
final class StandingWork {
    private final Deque<LogEntry> stack = new ArrayDeque<>();

    private int taken;

    /** Takes in those of the transaction's records that it has not seen yet. */
    StandingWork upTo(List<LogEntry> records) {
        for (; taken < records.size(); taken++) {
            take(records.get(taken));
        }
        return this;
    }

    /** The first of {@link #entries}. */
    Optional<LogEntry> newest() {
        return stack.stream()
                .filter(entry -> !(entry.record() instanceof OpBegin))
                .findFirst();
    }

    /** The OPENDs and the updates outside a finished operation, newest first. */
    List<LogEntry> entries() {
        return stack.stream()
                .filter(entry -> !(entry.record() instanceof OpBegin))
                .toList();
    }

    /** Takes in the next record, and returns those that it closes or takes back, oldest first. */
    List<LogEntry> take(LogEntry entry) {
        LogRecord record = entry.record();
        List<LogEntry> dropped = List.of();
        if (record instanceof Compensation || record instanceof SlotCompensation) {
            dropped = dropThrough(OfPage.class::isInstance);
        } else if (record instanceof OpAbort abort) {
            dropped = dropThrough(other -> other instanceof OpEnd end && end.operation() == abort.operation());
        } else if (record instanceof OpEnd end) {
            dropped = dropThrough(new OpBegin(end.txn(), end.operation())::equals);
            stack.push(entry);
        } else if (record instanceof OfPage || record instanceof OpBegin) {
            stack.push(entry);
        }
        return dropped;
    }

    private List<LogEntry> dropThrough(Predicate<LogRecord> last) {
        List<LogEntry> dropped = new ArrayList<>();
        while (!stack.isEmpty()
                && (dropped.isEmpty()
                        || !last.test(dropped.get(dropped.size() - 1).record()))) {
            dropped.add(stack.pop());
        }
        Collections.reverse(dropped);
        return dropped;
    }
}
