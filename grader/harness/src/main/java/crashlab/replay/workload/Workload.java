package crashlab.replay.workload;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds a script of interleaved transactions, flushes, checkpoints and crashes, step by step. */
public final class Workload {
    private static final int WRITES = 10;
    private static final int COMMITS = 2;
    private static final int ABORTS = 1;
    private static final int ENDS = 5;
    // Few offsets, so that transactions overwrite each other and themselves.
    private static final int OFFSETS = 6;
    private static final int MAX_LENGTH = 3;
    private static final int RECORDS = 8;
    private static final int TRIES_FOR_A_STEP = 20;

    private final Setup setup;
    private final Random random;
    private final ScriptRules rules;
    private final List<Step> steps = new ArrayList<>();
    private final List<TxnId> open = new ArrayList<>();
    private final Set<Bytes> recordsInserted = new HashSet<>();
    private long txnsBegun;
    private int bytesWritten;

    public Workload(Setup setup, Random random) {
        this.setup = setup;
        this.random = random;
        this.rules = new ScriptRules(setup, InitialState.NOTHING);
    }

    /** Adds random steps. There are fewer than the mix asks for if locks leave none that can stand. */
    public Workload run(Mix mix) {
        int target = steps.size() + mix.steps();
        for (int tries = TRIES_FOR_A_STEP * mix.steps(); steps.size() < target && tries > 0; tries--) {
            propose(mix).stream().filter(rules::tryAccept).findFirst().ifPresent(this::keep);
        }
        return this;
    }

    /** Adds these steps, which must be able to stand here. */
    public Workload then(Step... more) {
        for (Step step : more) {
            rules.accept(step);
            keep(step);
        }
        return this;
    }

    /** Adds {@code crash anywhere} and {@code restart}. */
    public Workload crashAnywhere() {
        return then(Step.Crash.anywhere(), new Step.Restart());
    }

    public Scenario scenario() {
        return Scenario.of(setup, steps);
    }

    private void keep(Step step) {
        steps.add(step);
        if (step instanceof Step.Operate operate) {
            recordsInserted.add(operate.record());
        }
        if (step instanceof Step.Crash) {
            open.clear();
        } else if (step instanceof Step.End end) {
            open.remove(end.txn());
        } else if (step instanceof Step.OfTxn ofTxn && ofTxn.txn().value() > txnsBegun) {
            txnsBegun = ofTxn.txn().value();
            open.add(ofTxn.txn());
        }
    }

    /** Steps of one kind; the first that can stand here is taken. */
    private List<? extends Step> propose(Mix mix) {
        int slot = random.nextInt(mix.concurrent());
        TxnId txn = slot < open.size() ? open.get(slot) : new TxnId(txnsBegun + 1);
        PageId page = new PageId(1 + random.nextInt(mix.pages()));
        String savepoint = "s" + (1 + random.nextInt(2));
        return switch (pick(
                WRITES,
                COMMITS * mix.haste(),
                ABORTS * mix.haste(),
                ENDS * mix.haste(),
                mix.savepoints(),
                mix.savepoints(),
                mix.checkpoints(),
                mix.pageFlushes(),
                mix.wholeCheckpoints(),
                mix.operations())) {
            case 0 -> List.of(write(txn, page));
            case 1 -> List.of(new Step.Commit(txn));
            case 2 -> List.of(new Step.Abort(txn));
            case 3 -> List.of(new Step.End(txn));
            case 4 -> random.nextBoolean() ? List.of(new Step.Savepoint(txn, savepoint)) : List.of();
            case 5 ->
                List.of(
                        new Step.RollbackTo(txn, savepoint),
                        new Step.RollbackTo(txn, "s1"),
                        new Step.RollbackTo(txn, "s2"));
            case 6 -> List.of(Step.Checkpoint.values());
            case 7 -> List.of(new Step.FlushPage(page));
            case 8 -> List.of(new Step.WholeCheckpoint());
            default -> List.of(operation(txn));
        };
    }

    private Step write(TxnId txn, PageId page) {
        byte[] bytes = new byte[1 + random.nextInt(MAX_LENGTH)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (1 + bytesWritten++ * 7 % 255);
        }
        int slot = random.nextInt(OFFSETS + 1);
        return new Step.Write(txn, page, slot < OFFSETS ? slot : setup.pageSize() - bytes.length, Bytes.of(bytes));
    }

    private Step operation(TxnId txn) {
        int name = 1 + random.nextInt(RECORDS);
        Bytes record = name % 2 == 0 ? Bytes.of((byte) name, (byte) name) : Bytes.of((byte) name);
        return new Step.Operate(txn, !recordsInserted.contains(record) || random.nextInt(3) == 0, record);
    }

    private int pick(int... weights) {
        int roll = random.nextInt(IntStream.of(weights).sum());
        int index = 0;
        for (; roll >= weights[index]; index++) {
            roll -= weights[index];
        }
        return index;
    }
}
