package crashlab.replay.scenario;

import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.text.InputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which steps can follow {@code restart early}. A script cannot know who lost a crash, so until {@code undo rest} it
 * keeps off every byte that a transaction wrote before one, unless that transaction surely committed.
 */
final class EarlyRules {
    private final Map<TxnId, Set<Cell>> ofThisRun = new HashMap<>();
    private final Set<TxnId> committed = new HashSet<>();
    private final Set<Cell> ofPossibleLosers = new HashSet<>();
    private @Nullable Step previous;
    private boolean undoing;

    EarlyRules(Given given) {
        for (LogEntry entry : given.log()) {
            if (entry.record() instanceof Update update) {
                ofPossibleLosers.addAll(Cell.covering(
                        update.page(), update.offset(), update.after().length()));
            }
        }
    }

    /** Throws {@link InputException} if the step cannot come next. */
    void require(Step step) {
        if ((step == Step.Early.UNDO_STEP || step == Step.Early.UNDO_REST) && !undoing) {
            throw new InputException("'" + step + "' must follow 'restart early', and come before 'undo rest'");
        } else if (undoing
                && step instanceof Step.Write write
                && !Collections.disjoint(ofPossibleLosers, cells(write))) {
            throw new InputException("a loser may have these bytes of " + write.page() + " locked until 'undo rest'");
        }
    }

    void take(Step step) {
        if (step instanceof Step.Write write) {
            ofThisRun.computeIfAbsent(write.txn(), unused -> new HashSet<>()).addAll(cells(write));
        } else if (step instanceof Step.Commit commit) {
            committed.add(commit.txn());
        } else if (step instanceof Step.Crash crash) {
            if (crash.after() != Step.Crash.AT_END && previous instanceof Step.Commit cut) {
                committed.remove(cut.txn());
            }
            if (crash.after() != Step.Crash.ANYWHERE) {
                ofThisRun.keySet().removeAll(committed);
            }
            ofThisRun.values().forEach(ofPossibleLosers::addAll);
            ofThisRun.clear();
        }
        undoing = step == Step.Early.RESTART
                || (undoing && step != Step.Early.UNDO_REST && !(step instanceof Step.Crash));
        previous = step;
    }

    private static List<Cell> cells(Step.Write write) {
        return Cell.covering(write.page(), write.offset(), write.bytes().length());
    }
}
