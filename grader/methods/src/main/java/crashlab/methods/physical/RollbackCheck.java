package crashlab.methods.physical;

import static java.util.stream.Collectors.joining;

import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.Image;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Violation;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Under repeated history, a rollback's CLRs: each restores an old value, each update has one, and the oldest is last.
 */
final class RollbackCheck implements Check.OfOneCall {
    private final History history;
    private final Policy policy;
    // A transaction that is rolling back makes no more updates.
    private final Map<TxnId, Set<Compensation>> possibleClrs = new HashMap<>();

    RollbackCheck(History history, Policy policy) {
        this.history = history;
        this.policy = policy;
    }

    @Override
    public void see(Event event) {
        if (policy.repeatsHistory() && event instanceof Event.Appended appended) {
            if (appended.record() instanceof Compensation clr) {
                check(clr);
            } else if (appended.record() instanceof Aborted abort) {
                List<LogEntry> own = history.txn(abort.txn()).records();
                checkLastWords(abort, own);
                checkCount(abort, own);
            }
        }
    }

    private void check(Compensation clr) {
        TxnId txn = history.step() instanceof Step.Abort abort ? abort.txn() : clr.txn();
        Set<Compensation> possible = possibleClrs.computeIfAbsent(
                txn,
                unused -> Image.before(history.txn(txn).records()).stream()
                        .map(RollbackCheck::clrFor)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
        if (!possible.contains(clr)) {
            String choices = possible.stream().map(Compensation::toString).collect(joining("; "));
            throw ClassicRules.CLR_FIELDS.broken(
                    possible.isEmpty() ? "no CLR: " + txn + " has no update" : "one of: " + choices, clr);
        }
    }

    private static void checkLastWords(Aborted abort, List<LogEntry> own) {
        Map<Cell, Image> lastWords = Image.lastOfEachByte(Image.after(own));
        Image.firstOfEachByte(Image.before(own)).forEach((cell, old) -> {
            Image last = Objects.requireNonNull(lastWords.get(cell));
            if (!last.at(cell).equals(old.at(cell))) {
                boolean logged = own.stream().anyMatch(entry -> entry.record().equals(clrFor(old)));
                throw logged
                        ? ClassicRules.UNDO_ORDER.broken(
                                clrFor(old) + " is the last record for " + Image.name(cell),
                                "the last is " + last.entry())
                        : missing(old, abort);
            }
        });
    }

    /** Updates with equal old values need as many CLRs as they are. */
    private static void checkCount(Aborted abort, List<LogEntry> own) {
        Map<LogRecord, Integer> unused = new HashMap<>();
        own.forEach(entry -> unused.merge(entry.record(), 1, Integer::sum));
        List<Image> olds = Image.before(own);
        Collections.reverse(olds);
        for (Image old : olds) {
            if (unused.merge(clrFor(old), -1, Integer::sum) < 0) {
                throw missing(old, abort)
                        .hint("Each update gets a CLR of its own, even if it changed nothing, or if an equal"
                                + " CLR is in the log already.");
            }
        }
    }

    private static Violation missing(Image old, Aborted abort) {
        return ClassicRules.CLR_FOR_EACH.broken(
                clrFor(old) + ", for the update at " + old.entry().lsn(), abort + " came without it");
    }

    private static Compensation clrFor(Image old) {
        return new Compensation(old.txn(), old.page(), old.offset(), old.bytes());
    }
}
