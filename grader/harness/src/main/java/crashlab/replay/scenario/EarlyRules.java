package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Update;
import java.util.ArrayList;
import java.util.BitSet;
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
    private final List<Step.Write> ofThisRun = new ArrayList<>();
    private final Set<TxnId> committed = new HashSet<>();
    private final Map<PageId, BitSet> ofPossibleLosers = new HashMap<>();
    private @Nullable Step previous;
    private boolean undoing;

    EarlyRules(InitialState initial) {
        for (LogEntry entry : initial.log()) {
            if (entry.record() instanceof Update update) {
                reserve(update.page(), update.offset(), update.after());
            }
        }
    }

    /** Throws {@link StepRefused} if the step cannot come next. */
    void require(Step step) {
        if ((step == Step.Early.UNDO_STEP || step == Step.Early.UNDO_REST) && !undoing) {
            throw new StepRefused("'" + step + "' must follow 'restart early', and come before 'undo rest'");
        } else if (undoing && step instanceof Step.Write write && isReserved(write)) {
            throw new StepRefused("a loser may have these bytes of " + write.page() + " locked until 'undo rest'");
        }
    }

    void take(Step step) {
        if (step instanceof Step.Write write) {
            ofThisRun.add(write);
        } else if (step instanceof Step.Commit commit) {
            committed.add(commit.txn());
        } else if (step instanceof Step.Crash crash) {
            if (crash.after() != Step.Crash.AT_END && previous instanceof Step.Commit cut) {
                committed.remove(cut.txn());
            }
            if (crash.after() != Step.Crash.ANYWHERE) {
                ofThisRun.removeIf(write -> committed.contains(write.txn()));
            }
            ofThisRun.forEach(write -> reserve(write.page(), write.offset(), write.bytes()));
            ofThisRun.clear();
        }
        undoing = step == Step.Early.RESTART
                || (undoing && step != Step.Early.UNDO_REST && !(step instanceof Step.Crash));
        previous = step;
    }

    private boolean isReserved(Step.Write write) {
        int reserved = bytesOf(write.page()).nextSetBit(write.offset());
        return reserved >= 0 && reserved - write.offset() < write.length();
    }

    private void reserve(PageId page, int offset, Bytes bytes) {
        bytesOf(page).set(offset, offset + bytes.length());
    }

    private BitSet bytesOf(PageId page) {
        return ofPossibleLosers.computeIfAbsent(page, unused -> new BitSet());
    }
}
