package crashlab.methods.aries.leaderboard;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Three clients that run one transaction after another. Each has its own bytes on every page. */
final class Clients {
    private static final int COUNT = 3;
    private static final int WRITE_BYTES = 4;

    private final Load.Shape shape;
    private final Random random;
    private final Map<Integer, TxnId> running = new HashMap<>();
    private final Map<TxnId, Integer> writes = new HashMap<>();
    private int begun;

    Clients(Load.Shape shape, Random random) {
        this.shape = shape;
        this.random = random;
    }

    /** Adds one write, and the end of its transaction if that was its last. */
    void writeOnce(List<Step> steps) {
        int client = random.nextInt(COUNT);
        TxnId txn = running.computeIfAbsent(client, unused -> new TxnId(++begun));
        int page = random.nextInt(100) < shape.hotPercent()
                ? random.nextInt(shape.hotPages())
                : shape.hotPages() + random.nextInt(shape.coldPages());
        byte[] bytes = new byte[WRITE_BYTES];
        random.nextBytes(bytes);
        steps.add(new Step.Write(txn, new PageId(1 + page), client * WRITE_BYTES, Bytes.of(bytes)));
        if (writes.merge(txn, 1, Integer::sum) == shape.writesPerTxn()) {
            boolean aborts = shape.abortEvery() > 0 && txn.value() % shape.abortEvery() == 0;
            steps.add(aborts ? new Step.Abort(txn) : new Step.Commit(txn));
            steps.add(new Step.End(txn));
            running.remove(client);
        }
    }

    void crash() {
        running.clear();
    }
}
