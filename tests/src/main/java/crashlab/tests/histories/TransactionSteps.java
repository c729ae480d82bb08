package crashlab.tests.histories;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The steps of two transactions on two pages, with flushes and checkpoints. Each restart brings two new transactions.
 * Under a method with operations, the record file takes the place of the second page.
 */
record TransactionSteps(Setup setup, Writes writes, Set<Kind> kinds) implements Alphabet {

    /** What a transaction may write. */
    enum Writes {
        /** A new value to one range of each page. Equal, overlapping and separate ranges take turns. */
        ONE_RANGE,
        /** A new value to each of those three ranges. A transaction may also begin before it has anything to do. */
        EVERY_RANGE,
        /** Either 0 or 5, always to the same byte. */
        TWO_VALUES
    }

    /** The kinds of step that some methods, or some of their tests, do not have. */
    enum Kind {
        LOG_FLUSH(new Step.FlushLog()),
        CHECKPOINT(Step.Checkpoint.BEGIN),
        ABORT(new Step.Abort(new TxnId(1))),
        ROLLBACK(new Step.RollbackTo(new TxnId(1), "s")),
        WHOLE_CHECKPOINT(new Step.WholeCheckpoint()),
        OPERATION(new Step.Operate(new TxnId(1), true, Bytes.zeros(1))),
        UNDO_STEP(Step.Early.UNDO_STEP);

        @SuppressWarnings("ImmutableEnumChecker") // Steps are immutable.
        private final Step example;

        Kind(Step example) {
            this.example = example;
        }

        boolean fits(Setup setup) {
            try {
                setup.method().requireFits(setup.test(), example);
                return true;
            } catch (InputException hasNoPlace) {
                return false;
            }
        }
    }

    TransactionSteps(Setup setup, Writes writes) {
        this(
                setup,
                writes,
                Stream.of(Kind.values())
                        .filter(kind -> kind.fits(setup))
                        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Kind.class))));
    }

    @Override
    public List<Step> next(List<Step> history) {
        return new HistoryState(this, history).next();
    }

    /** Writes multiply the histories most, and random tests have plenty of them. */
    @Override
    public int cheapUpdates() {
        return writes == Writes.ONE_RANGE ? 2 : Integer.MAX_VALUE;
    }

    @Override
    public Step restart() {
        return has(Kind.UNDO_STEP) ? Step.Early.RESTART : new Step.Restart();
    }

    /** A savepoint before each write lets a rollback go back to any of them. */
    @Override
    public List<Step> before(Step step, List<Step> history) {
        return step instanceof Step.Write write && has(Kind.ROLLBACK)
                ? List.of(new Step.Savepoint(write.txn(), "s" + history.size()))
                : List.of();
    }

    @Override
    public List<Step> closing(boolean afterCrash) {
        return afterCrash && has(Kind.UNDO_STEP) ? List.of(Step.Early.UNDO_REST) : List.of();
    }

    @Override
    public boolean reachesDisk(Step step) {
        boolean onlyAppends = step instanceof Step.Begin
                || step instanceof Step.Write
                || step instanceof Step.Operate
                || step instanceof Step.End
                || step instanceof Step.RollbackTo
                || step == Step.Checkpoint.SNAPSHOT
                || (step instanceof Step.Abort && setup.method().logsEnd())
                || (step == Step.Checkpoint.BEGIN && setup.method().keepsTables());
        return !onlyAppends || setup.eagerFlusher();
    }

    /** A torn write is the log manager's business, and other tests'. */
    @Override
    public boolean tries(Survival survival) {
        return survival.logBytes() == 0 || (survival.logBytes() == Survival.ALL_BYTES && !survival.garbled());
    }

    TransactionSteps without(Kind kind) {
        Set<Kind> fewer = EnumSet.copyOf(kinds);
        fewer.remove(kind);
        return new TransactionSteps(setup, writes, fewer);
    }

    boolean has(Kind kind) {
        return kinds.contains(kind);
    }
}
