package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the algorithm of a log that names none, where its records leave only one. */
final class Inference {
    private Inference() {}

    static LogAlgorithm of(List<Draft> drafts) {
        if (drafts.stream().anyMatch(Inference::onlyAries)) {
            return LogAlgorithm.ARIES;
        }
        if (drafts.stream().anyMatch(draft -> draft.type.isOperation())) {
            return LogAlgorithm.LOGICAL;
        }
        if (drafts.stream().anyMatch(draft -> draft.type == RecordType.CLR)) {
            return LogAlgorithm.REPEAT_HISTORY;
        }
        Set<LogAlgorithm> fit = EnumSet.complementOf(EnumSet.of(LogAlgorithm.LOGICAL));
        Set<String> writers = new HashSet<>();
        Draft oneValue = null;
        boolean bothValues = false;
        for (Draft draft : drafts) {
            if (draft.type == RecordType.UPDATE) {
                fit.remove(LogAlgorithm.ARIES);
                writers.add(draft.txn);
                boolean old = draft.operands.size() == 3 ? draft.operands.get(1).value() != null : draft.before != null;
                boolean next =
                        draft.operands.size() == 3 ? draft.operands.get(2).value() != null : draft.after != null;
                bothValues |= old && next;
                oneValue = oneValue == null && draft.operands.size() == 2 ? draft : oneValue;
                if (old != next) {
                    fit.retainAll(Set.of(old ? LogAlgorithm.UNDO_ONLY : LogAlgorithm.REDO_ONLY));
                }
            } else if (draft.type == RecordType.START_CKPT) {
                fit.removeAll(Set.of(LogAlgorithm.FAST_ROLLBACK, LogAlgorithm.REPEAT_HISTORY));
            } else if (draft.type == RecordType.ABORT && writers.contains(draft.txn) && oneValue == null) {
                fit.remove(LogAlgorithm.REPEAT_HISTORY);
            }
        }
        if (bothValues) {
            // Beside updates with both values, <T, X, v> can only be a CLR.
            fit.removeIf(oneValue == null ? LogAlgorithm::logsOneValue : other -> !other.compensates());
        } else if (oneValue != null) {
            fit.removeIf(algorithm -> !algorithm.logsOneValue());
        }
        if (fit.size() == 1) {
            return fit.iterator().next();
        }
        String fix = "; add a line such as 'algorithm "
                + fit.stream().findFirst().orElse(LogAlgorithm.UNDO_REDO) + "', or pass --algorithm NAME";
        if (oneValue != null && !bothValues) {
            throw oneValue.fault("this update is ambiguous: its one value is the old one"
                    + " under undo-only, and the new one under redo-only" + fix);
        }
        throw new InputException((fit.isEmpty()
                        ? "no one algorithm writes all of these records"
                        : "the log fits several algorithms (" + LogAlgorithm.list(fit) + ")")
                + fix);
    }

    private static boolean onlyAries(Draft draft) {
        int operands = draft.operands.size();
        boolean paged = !draft.page.isEmpty()
                || operands == 1
                || operands > 3
                || (operands > 0 && !draft.bare && draft.operands.get(0).text().matches("[pP][0-9]+"));
        return draft.prev != null
                || draft.undoes != null
                || draft.undoNext != null
                || (draft.type.isChange() && paged)
                || draft.type == RecordType.END
                || draft.type == RecordType.BEGIN_CHECKPOINT
                || draft.transactions != null
                || draft.dirtyPages != null;
    }
}
