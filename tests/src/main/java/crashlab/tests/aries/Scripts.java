package crashlab.tests.aries;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Written corner cases that several sections use. */
final class Scripts {
    /** The checkpoint's tables are copied first, and then overtaken in every way. */
    static final String STALE_CHECKPOINT = """
            T1 write P1 @0 1
            T2 write P2 @0 2
            T3 write P1 @1 3
            T4 write P2 @1 4
            checkpoint begin
            checkpoint snapshot
            T1 commit
            T2 abort
            T3 write P1 @2 5
            T4 commit
            T4 end
            checkpoint end
            T2 end
            T1 end
            """;

    /** The checkpoint is the only trace that the scan finds of three transactions, one in each status. */
    static final String QUIET_CHECKPOINT = """
            T1 write P1 @0 1
            T2 write P2 @0 2
            T3 write P3 @0 3
            T4 savepoint s1
            T1 commit
            T2 abort
            checkpoint begin
            checkpoint snapshot
            checkpoint end
            T1 end
            T3 commit
            """;

    /** CLRs are the only changes to their pages since a checkpoint that found the pages clean. */
    static final String ROLLBACK_OF_CLEAN_PAGES = """
            T1 write P1 @0 1
            T1 savepoint s1
            T1 write P2 @0 2
            flush P1
            flush P2
            checkpoint begin
            checkpoint snapshot
            checkpoint end
            T1 rollback s1
            T1 abort
            T1 end
            """;

    /** A page is written and dirtied again inside one checkpoint and between two. */
    static final String TWO_CHECKPOINTS = """
            T1 write P1 @0 1
            checkpoint begin
            T1 write P2 @0 2
            flush P2
            T1 write P2 @0 3
            checkpoint snapshot
            checkpoint end
            flush P1
            T2 write P1 @1 4
            checkpoint begin
            checkpoint snapshot
            T1 commit
            T1 end
            checkpoint end
            """;

    /** Rollbacks within rollbacks, which leave CLRs in the middle of the chain. */
    static final String NESTED_SAVEPOINTS = """
            T1 savepoint s0
            T1 write P1 @0 1
            T1 savepoint s1
            T1 write P2 @0 2
            T2 write P1 @1 3
            T1 savepoint s2
            T1 write P1 @0 4
            T1 rollback s2
            T1 write P3 @0 5
            T1 rollback s1
            T1 rollback s1
            T1 write P2 @0 6
            T1 abort
            T1 end
            """;

    /** More pages than frames, each changed more than once. */
    static final String EVICTIONS = """
            T1 write P1 @0 1
            T2 write P2 @0 2
            T1 write P3 @0 3
            T2 write P1 @1 4
            T1 write P2 @1 5
            T2 write P4 @62 0x0607
            T1 write P1 @0 8
            T1 write P1 @0 9
            """;

    private static final int LARGE = 300;

    private Scripts() {}

    /** A checkpoint of hundreds of transactions and dirty pages, larger than any likely buffer. */
    static Scenario largeCheckpoint(Setup setup) {
        List<Step> steps = new ArrayList<>();
        for (int i = 1; i <= LARGE; i++) {
            steps.add(new Step.Write(new TxnId(i), new PageId(i), 0, Bytes.of((byte) (1 + i % 255))));
        }
        steps.add(new Step.Commit(new TxnId(LARGE / 2)));
        Collections.addAll(steps, Step.Checkpoint.values());
        return Scenario.of(setup.withPoolFrames(LARGE).withEagerFlusher(false), steps);
    }
}
