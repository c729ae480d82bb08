package crashlab.tests.histories;

import crashlab.engine.Bytes;
import crashlab.engine.TxnId;
import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The steps of two transactions on two pages, with flushes and checkpoints. Each restart brings two new transactions.
 * Under a method with operations, the record file takes the place of the second page.
 */
record Work(Setup setup, Writes writes, Set<Kind> kinds) implements Alphabet {
    /** What a transaction may write. */
    enum Writes {
        /** A new value to one range of each page. Equal, overlapping and separate ranges take turns. */
        ONE_RANGE,
        /** A new value to each of those three ranges. */
        EVERY_RANGE,
        /** Either 0 or 5, always to the same byte. */
        TWO_VALUES
    }

    /** The kinds of step that some methods, or some of their tests, do not have. */
    enum Kind {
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

    Work(Setup setup, Writes writes) {
        this(
                setup,
                writes,
                Stream.of(Kind.values()).filter(kind -> kind.fits(setup)).collect(Collectors.toSet()));
    }

    @Override
    public List<Step> next(List<Step> history) {
        return new Situation(this, history).next();
    }

    @Override
    public List<Step> script(List<Step> steps, boolean afterCrash) {
        boolean early = afterCrash && has(Kind.UNDO_STEP);
        List<Step> script = new ArrayList<>(steps.size() + 2);
        if (afterCrash) {
            script.add(early ? Step.Early.RESTART : new Step.Restart());
        }
        // Any write may have a savepoint before it. Only those that are rolled back to can make a difference.
        long wanted = 0;
        for (Step step : steps) {
            wanted |= step instanceof Step.RollbackTo rollback ? 1L << positionOf(rollback.name()) : 0;
        }
        for (int position = 0; position < steps.size(); position++) {
            if ((wanted >> position & 1) == 1) {
                script.add(new Step.Savepoint(((Step.Write) steps.get(position)).txn(), savepointAt(position)));
            }
            script.add(steps.get(position));
        }
        if (early) {
            script.add(Step.Early.UNDO_REST);
        }
        return script;
    }

    /** A torn write is the log manager's business, and other tests'. */
    @Override
    public boolean tries(Survival survival) {
        return survival.logBytes() == 0 || (survival.logBytes() == Survival.ALL_BYTES && !survival.garbled());
    }

    boolean has(Kind kind) {
        return kinds.contains(kind);
    }

    /** The name of the savepoint before the write at this position of its run. */
    static String savepointAt(int position) {
        return "s" + position;
    }

    static int positionOf(String savepoint) {
        return Integer.parseInt(savepoint, 1, savepoint.length(), 10);
    }
}
