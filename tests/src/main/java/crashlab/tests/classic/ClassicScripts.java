package crashlab.tests.classic;

import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;

/** The scripts that every classic method is tried on: written corner cases and random histories. */
final class ClassicScripts {
    /** More pages than frames, with overlapping writes. */
    static final String EVICTIONS = """
                T1 write P1 @0 1
                T2 write P2 @0 2
                T1 write P3 @0 3
                T2 write P1 @4 4
                T1 write P2 @1 5
                T2 write P4 @62 0x0607
                T1 write P1 @0 0x0809
                T1 write P1 @1 10
                """;

    /** Commits of pages that are in the pool, evicted or shared, and a commit of nothing. */
    static final String COMMITS = """
                T1 write P1 @0 1
                T1 write P1 @0 2
                T2 write P1 @1 3
                T1 write P2 @0 4
                T1 write P3 @0 5
                T1 commit
                T3 commit
                flush P1
                T2 commit
                T4 write P1 @0 0x0607
                T4 commit
                """;

    /** Rollbacks over committed values, whose bytes a winner then takes. */
    static final String ROLLBACKS = """
                T1 write P1 @0 0x0102
                T1 commit
                T2 write P1 @1 3
                T3 write P2 @0 4
                T2 write P3 @0 5
                T2 write P1 @0 0x0607
                flush P1
                T2 abort
                T4 abort
                T3 write P1 @0 8
                T3 commit
                """;

    /** Whole checkpoints: quiescent, and spanned by a winner, a loser and a rollback. */
    static final String WHOLE_CHECKPOINTS = """
                T1 write P1 @0 1
                T1 commit
                checkpoint
                T2 write P1 @0 2
                T3 write P2 @0 3
                T4 write P3 @0 4
                T5 write P1 @1 5
                T5 abort
                T6 write P1 @1 6
                T6 commit
                checkpoint
                T2 write P2 @1 7
                T2 commit
                T3 abort
                """;

    /** Checkpoints with work between their two records: one ends after its transactions, one before. */
    static final String RUNNING_CHECKPOINTS = """
                T1 write P1 @0 1
                T1 commit
                T2 write P2 @0 2
                checkpoint begin
                T3 write P1 @0 3
                T2 commit
                checkpoint end
                T4 write P3 @0 4
                T4 commit
                T5 write P3 @0 5
                T5 abort
                checkpoint begin
                T3 write P2 @0 6
                checkpoint end
                T3 commit
                checkpoint begin
                """;

    /** Transactions begin, write and finish in three different orders, and a checkpoint lists them all. */
    static final String IDLE_AND_LISTED = """
            T3 begin
            T2 write P1 @0 1
            T1 write P2 @0 2
            T4 begin
            T5 write P1 @1 3
            checkpoint
            T3 write P2 @1 4
            T1 commit
            T3 commit
            T2 commit
            """;

    /** Winners of one byte finish before a checkpoint. They began before and after the transaction that it lists. */
    static final String OLDER_WINNERS = """
            T1 begin
            T2 begin
            T3 write P1 @0 1
            T3 commit
            T1 write P1 @0 2
            T1 commit
            checkpoint
            T2 commit
            """;

    /** A loser's records are moved by a winner, which also changes the header, before they are taken back. */
    static final String SHARED_PAGES = """
                T1 insert 5
                T2 insert 0x0303
                T1 write P1 @0 1
                T2 commit
                T3 insert 4
                T1 delete 0x0303
                flush P1001
                T1 abort
                """;

    /** A winner takes the room of a deleted record, so that the file must grow to get it back. */
    static final String NO_ROOM = """
            T1 insert 1
            T1 insert 2
            T1 insert 3
            T1 commit
            T2 delete 1
            T3 insert 4
            T3 commit
            """;

    /** The file grows to a second page, and a deleted record comes back on another page than it left. */
    static final String GROWTH = """
                T1 insert 1
                T1 insert 2
                T1 insert 3
                T1 commit
                checkpoint
                T2 delete 2
                T3 insert 4
                T3 insert 0x0505
                T3 commit
                T4 delete 1
                T4 insert 1
                """;

    private ClassicScripts() {}

    static Scenario parse(Setup setup, String script) {
        return Scenario.parse(
                        "algorithm " + setup.method().name() + "\ntest " + setup.test() + "\n" + script, setup.method())
                .withSetup(setup);
    }
}
