package crashlab.methods.physical;

import static java.util.stream.Collectors.joining;

import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.LogEntry;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.Image;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Under repeated history, a rollback's CLRs: each restores an old value, and together they restore the oldest. */
record RollbackCheck(History history, Policy policy) implements Check {
    @Override
    public void see(Event event) {
        if (policy.repeatsHistory() && event instanceof Event.Appended appended) {
            if (appended.record() instanceof Compensation clr) {
                check(clr);
            } else if (appended.record() instanceof Aborted abort) {
                check(abort);
            }
        }
    }

    @Override
    public boolean remembers() {
        return false;
    }

    private void check(Compensation clr) {
        TxnId txn = history.step() instanceof Step.Abort abort ? abort.txn() : clr.txn();
        List<Image> olds =
                Image.before(LogFacts.recordsOf(txn, history.storage().log()));
        if (olds.stream().map(RollbackCheck::clrFor).noneMatch(clr::equals)) {
            throw ClassicRules.CLR_FIELDS.broken(
                    olds.isEmpty()
                            ? "no CLR: " + txn + " has no update"
                            : "one of: "
                                    + olds.stream()
                                            .map(old -> clrFor(old).toString())
                                            .distinct()
                                            .collect(joining("; ")),
                    clr);
        }
    }

    private void check(Aborted abort) {
        List<LogEntry> own = LogFacts.recordsOf(abort.txn(), history.storage().log());
        Map<Cell, Image> lastWords = Image.lastOfEachByte(Image.after(own));
        Image.firstOfEachByte(Image.before(own)).forEach((cell, old) -> {
            Image last = Objects.requireNonNull(lastWords.get(cell));
            if (!last.at(cell).equals(old.at(cell))) {
                boolean logged = own.stream().anyMatch(entry -> entry.record().equals(clrFor(old)));
                throw logged
                        ? ClassicRules.UNDO_ORDER.broken(
                                clrFor(old) + " is the last record for " + Image.name(cell),
                                "the last is " + last.entry())
                        : ClassicRules.CLR_FOR_EACH.broken(
                                clrFor(old) + ", for the update at "
                                        + old.entry().lsn(),
                                abort + " came without it");
            }
        });
    }

    private static Compensation clrFor(Image old) {
        return new Compensation(old.txn(), old.page(), old.offset(), old.bytes());
    }
}
