package crashlab.writtenlogs.notation;

import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the method of a log that names none, where its records leave only one. */
final class MethodInference {
    private final List<RecoveryMethod> methods;
    private final List<RecoveryMethod> fit;
    /** The first update of the form {@code <T, X, v>}. */
    private @Nullable Draft oneValue;

    private boolean bothValues;

    MethodInference(List<RecoveryMethod> methods) {
        this.methods = methods;
        this.fit = new ArrayList<>(methods);
    }

    RecoveryMethod of(List<Draft> drafts) {
        if (drafts.stream().anyMatch(MethodInference::onlyAries)) {
            fit.removeIf(method -> !method.chainsRecords());
        } else if (drafts.stream().anyMatch(draft -> draft.type.isOperation())) {
            keep(Policy::hasOperations);
        } else if (drafts.stream().anyMatch(draft -> draft.type == RecordType.CLR)) {
            fit.removeIf(RecoveryMethod::chainsRecords);
            keep(policy -> policy.repeatsHistory() && !policy.hasOperations());
        } else {
            keep(policy -> !policy.hasOperations());
            narrow(drafts);
        }
        if (fit.size() != 1) {
            throw undecided();
        }
        return fit.get(0);
    }

    private void narrow(List<Draft> drafts) {
        Set<String> writers = new HashSet<>();
        for (Draft draft : drafts) {
            if (draft.type == RecordType.UPDATE) {
                fit.removeIf(method -> method.notation().namesPages());
                writers.add(draft.txn);
                boolean old = draft.operands.size() == 3 ? draft.operands.get(1).value() != null : draft.before != null;
                boolean next =
                        draft.operands.size() == 3 ? draft.operands.get(2).value() != null : draft.after != null;
                bothValues |= old && next;
                oneValue = oneValue == null && draft.operands.size() == 2 ? draft : oneValue;
                if (old != next) {
                    keep(policy -> old ? policy.forces() : !policy.steals());
                }
            } else if (draft.type == RecordType.START_CKPT) {
                fit.removeIf(method -> method.notation() == Notation.CLASSIC_WHOLE_CHECKPOINTS);
            } else if (draft.type == RecordType.ABORT && writers.contains(draft.txn) && oneValue == null) {
                keep(policy -> !policy.repeatsHistory());
            }
        }
        if (bothValues) {
            // Beside updates with both values, <T, X, v> can only be a CLR.
            keep(policy -> oneValue == null ? !policy.logsOneValue() : policy.repeatsHistory());
        } else if (oneValue != null) {
            keep(Policy::logsOneValue);
        }
    }

    private void keep(Predicate<Policy> fits) {
        fit.removeIf(method -> !fits.test(method.policy()));
    }

    private InputException undecided() {
        List<String> names = fit.stream().map(RecoveryMethod::name).toList();
        String example = names.isEmpty() ? firstWithoutPages(policy -> !policy.logsOneValue()) : names.get(0);
        String fix = "; add a line such as 'algorithm " + example + "', or pass --algorithm NAME";
        if (oneValue != null && !bothValues) {
            return oneValue.fault(
                    "this update is ambiguous: its one value is the old one under " + firstWithoutPages(Policy::forces)
                            + ", and the new one under " + firstWithoutPages(policy -> !policy.steals()) + fix);
        }
        String several = "the log fits several algorithms (" + String.join(", ", names) + ")";
        return new InputException((names.isEmpty() ? "no one algorithm writes all of these records" : several) + fix);
    }

    private String firstWithoutPages(Predicate<Policy> wanted) {
        return methods.stream()
                .filter(method -> !method.notation().namesPages() && wanted.test(method.policy()))
                .map(RecoveryMethod::name)
                .findFirst()
                .orElse("NAME");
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
                || draft.hasTables();
    }
}
