package crashlab.writtenlogs.generate;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes random scripts, and makes small changes to them. Of {@link Random} it uses only what Java fixes for good. */
record ScriptWriter(Setup setup, LogSize size, boolean restarts, Random random) {
    private static final String SAVEPOINT = "s";
    private static final int MAX_OPEN = 4;

    private static final int TRIES_FOR_A_RECORD = 20;
    private static final int NEARBY = 4;

    CrashScript fresh() {
        return new CrashScript(completed(List.of(), size.records()), 0, restarts ? 1 + random.nextInt(2) : 0);
    }

    /** {@code excess} is how many records the script's log has too many; negative if too few. */
    CrashScript changed(CrashScript script, int excess) {
        List<Step> steps = new ArrayList<>(script.steps());
        if (random.nextInt(20) == 0) {
            return new CrashScript(steps, random.nextInt(3), restarts ? 1 + random.nextInt(2) : 0);
        }
        int more = 0;
        if (steps.isEmpty() || (excess < 0 && random.nextInt(3) == 0)) {
            more = Math.max(1, -excess / 2);
        } else if (excess > NEARBY && random.nextInt(3) == 0) {
            steps.subList(Math.max(0, steps.size() - excess / 2), steps.size()).clear();
        } else {
            for (int changes = 1 + random.nextInt(2); changes > 0 && !steps.isEmpty(); changes--) {
                change(steps, excess > 0);
            }
        }
        return new CrashScript(completed(steps, more), script.lostRecords(), script.restartUndos());
    }

    private void change(List<Step> steps, boolean tooLong) {
        int at = random.nextInt(steps.size());
        TxnId txn = steps.get(at) instanceof Step.OfTxn step && random.nextBoolean() ? step.txn() : anyTxn();
        switch (tooLong && random.nextBoolean() ? 0 : random.nextInt(7)) {
            case 0 -> steps.remove(at);
            case 1 -> {
                Step moved = steps.remove(at);
                steps.add(random.nextInt(steps.size() + 1), moved);
            }
            case 2 -> steps.set(at, write(txn, anyPage()));
            default -> spread(episode(txn), steps, at + random.nextInt(2));
        }
    }

    /** Puts steps into a script in their order, with a few others between them. */
    private void spread(List<Step> episode, List<Step> steps, int from) {
        int at = from;
        for (Step step : episode) {
            steps.add(Math.min(at, steps.size()), step);
            at += 1 + (random.nextBoolean() ? 0 : random.nextInt(NEARBY));
        }
    }

    private List<Step> episode(TxnId txn) {
        return switch (random.nextInt(10)) {
            case 0 -> List.of(Step.Checkpoint.values());
            case 1 ->
                List.of(new Step.Savepoint(txn, SAVEPOINT), write(txn, anyPage()), new Step.RollbackTo(txn, SAVEPOINT));
            case 2 -> List.of(new Step.Commit(txn), new Step.End(txn));
            case 3 -> List.of(new Step.Commit(txn));
            case 4 -> List.of(new Step.Abort(txn), new Step.End(txn));
            case 5 -> List.of(write(txn, anyPage()));
            case 6 -> List.of(Step.Checkpoint.BEGIN);
            default -> List.of(new Step.FlushPage(anyPage()));
        };
    }

    /** The steps that can stand, and new ones for about this many more records. */
    private List<Step> completed(List<Step> steps, int more) {
        ScriptDraft draft = new ScriptDraft(setup);
        steps.forEach(draft::offer);
        int wanted = draft.records() + more;
        for (int tries = TRIES_FOR_A_RECORD * more; tries > 0 && draft.records() < wanted; tries--) {
            continuation(draft).forEach(draft::offer);
        }
        return draft.steps();
    }

    /** Brings transactions and pages in at a pace that has them all there by the end. */
    private List<Step> continuation(ScriptDraft draft) {
        List<TxnId> open = draft.open();
        int newTxn = draft.firstUnusedTxn();
        int newPage = draft.firstUnusedPage();
        PageId page = newPage <= size.pages() && random.nextInt(3) > 0 ? new PageId(newPage) : anyPage();
        boolean mayBegin = newTxn <= size.transactions();
        boolean due = mayBegin && (newTxn - 2) * size.records() <= 2 * draft.records() * size.transactions();
        if (open.isEmpty() || (due && open.size() < MAX_OPEN)) {
            return List.of(write(new TxnId(Math.min(newTxn, size.transactions())), page));
        }
        TxnId txn = open.get(random.nextInt(open.size()));
        int left = size.records() - draft.records();
        boolean mayFinish = (mayBegin && due) || (open.size() > 2 && (left <= 10 || random.nextInt(left) < 10));
        if (mayFinish && random.nextInt(4) < (due ? 3 : 1)) {
            Step outcome = random.nextInt(4) == 0 ? new Step.Abort(txn) : new Step.Commit(txn);
            return due || random.nextBoolean() ? List.of(outcome, new Step.End(txn)) : List.of(outcome);
        }
        return switch (random.nextInt(12)) {
            case 0, 1 -> List.of(new Step.FlushPage(anyPage()));
            case 2, 3 -> List.of(Step.Checkpoint.END, Step.Checkpoint.SNAPSHOT);
            case 4 -> List.of(Step.Checkpoint.BEGIN);
            default -> List.of(write(txn, page));
        };
    }

    private Step write(TxnId txn, PageId page) {
        return new Step.Write(
                txn, page, random.nextInt(Math.min(size.itemsOnAPage(), setup.pageSize())), Bytes.of((byte)
                        (1 + random.nextInt(99))));
    }

    private TxnId anyTxn() {
        return new TxnId(1 + random.nextInt(size.transactions()));
    }

    private PageId anyPage() {
        return new PageId(1 + random.nextInt(size.pages()));
    }
}
