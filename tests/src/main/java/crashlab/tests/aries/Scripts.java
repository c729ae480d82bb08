package crashlab.tests.aries;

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

    private Scripts() {}
}
