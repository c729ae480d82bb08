package crashlab.tests.histories;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Work at the limits, each in variants of which the first matters most. Steps that a method lacks are left out later.
 */
final class LargeScripts {
    static final int COUNT = 1_200;

    private static final int PAGES_IN_A_MEGABYTE = 12;
    private static final int RECORDS = 30;
    private static final int OPERATIONS = 300;
    private static final int BYTES_OF_A_LONG_VALUE = 130;
    private static final int WRITES_OF_A_SHORT_SCRIPT = 30;
    private static final int[] RANGE_STARTS = {0, 1, 2, 0, 1, 0};
    private static final int[] RANGE_ENDS = {1, 2, 3, 2, 3, 3};
    private static final TxnId T1 = new TxnId(1);
    private static final TxnId T2 = new TxnId(2);
    private static final PageId P1 = new PageId(1);

    private LargeScripts() {}

    /** Each byte of a long value in turn is the only one to change. */
    static List<List<Step>> singleBytes() {
        Bytes value = ExtremeRenamings.filled(BYTES_OF_A_LONG_VALUE, () -> 7);
        List<Step> work = then(List.of(new Step.Write(T2, P1, 0, value)), "T2 commit", "T2 end");
        for (int index = 0; index < value.length(); index++) {
            value = value.with(index, Bytes.of((byte) 8));
            work.add(new Step.Write(T1, P1, 0, value));
        }
        return endings(work);
    }

    /** One value replaces another with the same hash code, on a page that is written and on one that is not. */
    static List<List<Step>> equalHashCodes() {
        return endings(then(
                List.of(),
                "T2 write P1 @0 0x001f",
                "T2 write P2 @0 0x001f",
                "T2 commit",
                "T2 end",
                "flush P2",
                "T1 write P1 @0 0x0100",
                "flush P1",
                "T1 write P2 @0 0x0100"));
    }

    /**
     * Every way in which three writes can lie within three bytes, each at a place of its own. A range has one value, so
     * that a value also comes back after it was overwritten in part.
     */
    static List<List<Step>> threeRanges() {
        List<Step> writes = new ArrayList<>();
        int ranges = RANGE_STARTS.length;
        for (int choice = 0; choice < ranges * ranges * ranges; choice++) {
            int[] three = {choice % ranges, choice / ranges % ranges, choice / ranges / ranges};
            int place = writes.size() % WRITES_OF_A_SHORT_SCRIPT;
            if (IntStream.of(three).anyMatch(range -> RANGE_STARTS[range] == 0) && isOneStretch(three)) {
                for (int range : three) {
                    writes.add(new Step.Write(
                            T1,
                            P1,
                            place + RANGE_STARTS[range],
                            ExtremeRenamings.filled(RANGE_ENDS[range] - RANGE_STARTS[range], () -> 1 + range)));
                }
            }
        }
        List<List<Step>> scripts = new ArrayList<>();
        for (int from = 0; from < writes.size(); from += WRITES_OF_A_SHORT_SCRIPT) {
            List<Step> work = writes.subList(from, Math.min(writes.size(), from + WRITES_OF_A_SHORT_SCRIPT));
            // Undo has work only on a page that was written, and redo only on one that was not.
            scripts.addAll(List.of(then(work, "flush P1"), then(work, "T1 commit"), then(work, "T1 abort")));
        }
        return scripts;
    }

    /** Whether each of the ranges overlaps one of the others. Those that do not are shorter cases over again. */
    private static boolean isOneStretch(int[] three) {
        return IntStream.range(0, three.length)
                .allMatch(one -> IntStream.range(0, three.length)
                        .anyMatch(other -> one != other
                                && RANGE_STARTS[three[one]] < RANGE_ENDS[three[other]]
                                && RANGE_STARTS[three[other]] < RANGE_ENDS[three[one]]));
    }

    /** Whole pages that differ in their last byte, among shorter writes and zeros. */
    static List<List<Step>> wholePages() {
        return endings(then(pagesOfWrites(3), "T1 write P1 @1 3"));
    }

    static List<Step> megabyte() {
        return then(pagesOfWrites(PAGES_IN_A_MEGABYTE), "T1 commit");
    }

    private static List<Step> pagesOfWrites(int count) {
        Bytes page = ExtremeRenamings.filled(Setup.MAX_PAGE_SIZE, () -> 7);
        List<Step> work = new ArrayList<>(List.of(
                new Step.Write(T1, P1, 2, value(1)),
                new Step.Write(T1, P1, 0, page),
                new Step.Write(T1, P1, 0, page.with(page.length() - 1, value(7)))));
        for (int index = 2; index < count; index++) {
            work.add(new Step.Write(
                    T1, P1, index, Bytes.zeros(page.length() - 2 * index).with(0, value(index + 7))));
        }
        return work;
    }

    /**
     * Offsets that collide or turn negative in 8 and in 16 bits, or collide in a key such as page * 1000 + offset or
     * "P112".
     */
    static List<List<Step>> farOffsets() {
        List<Step> work =
                then(List.of(), "T1 write P1 @12 5", "T1 write P11 @2 5", "T1 write P1 @1 1", "T1 write P2 @1 2");
        for (int factor : new int[] {31, 100, 256, 1_000, 1_024, 4_096, 8_192, 10_000, 65_536}) {
            work.add(new Step.Write(T1, P1, factor + 1, value(work.size())));
        }
        return endings(then(work, "T1 write P2 @32768 3", "T1 write P1 @99999 4", "flush P1"));
    }

    /** One transaction's updates, with another's before, among and after them. */
    static List<List<Step>> longTransaction() {
        List<Step> work = then(List.of(), "T2 write P2 @63 1", "T1 write P3 @0 2", "T1 savepoint s1");
        for (int index = 2; index <= COUNT; index++) {
            work.add(new Step.Write(T1, new PageId(1 + index % 2), index % 61, value(index)));
            if (index % (COUNT / 2) == 0) {
                work.add(new Step.Write(T2, P1, 62, value(index)));
            }
        }
        List<List<Step>> scripts = new ArrayList<>(endings(work));
        scripts.add(
                then(work, "T1 rollback s1", "checkpoint begin", "checkpoint snapshot", "checkpoint end", "T2 abort"));
        return scripts;
    }

    /** Exactly so many updates that batches of a usual size all come out full. */
    static List<List<Step>> roundCounts() {
        return IntStream.of(1_000, 1_024)
                .mapToObj(count -> IntStream.range(0, count)
                        .<Step>mapToObj(index -> new Step.Write(T1, P1, index % 61, value(index)))
                        .toList())
                .flatMap(work -> endings(then(work, "flush P1")).stream())
                .toList();
    }

    /** A row in each table for every transaction. Few of them finish, or all commit. */
    static List<List<Step>> fullTables(int pages) {
        List<Step> work = then(List.of(), "T1201 write P1 @9 1", "T1201 commit", "T1201 end");
        for (int index = 1; index <= COUNT; index++) {
            work.add(new Step.Write(
                    new TxnId(index), new PageId(1 + (index - 1) % pages), (index - 1) / pages, value(index)));
        }
        List<Step> allCommit = then(work);

        for (int index = 1; index <= COUNT; index++) {
            allCommit.add(new Step.Commit(inNoOrder(index)));
        }
        return List.of(
                then(
                        work,
                        "T2 commit",
                        "checkpoint",
                        "checkpoint begin",
                        "checkpoint snapshot",
                        "T600 commit",
                        "T1199 abort",
                        "checkpoint end",
                        "T1200 commit"),
                allCommit,
                then(allCommit, "checkpoint"));
    }

    /** One transaction on as many pages as there can be. */
    static List<List<Step>> manyPages(int pages) {
        List<Step> work = new ArrayList<>();
        for (int index = 1; index <= pages; index++) {
            work.add(new Step.Write(T1, new PageId(index), 0, value(index)));
        }
        return List.of(
                then(work, "T1 commit"),
                then(work, "T1 commit", "checkpoint"),
                then(work, "T1 abort"),
                then(work, "checkpoint"));
    }

    /** Transactions that all finish after a checkpoint has listed the first of them. */
    static List<Step> manyFinished() {
        List<Step> work =
                then(List.of(), "T1 write P2 @0 1", "T1201 write P2 @1 2", "checkpoint begin", "checkpoint snapshot");
        for (int index = 1; index <= COUNT; index++) {
            TxnId txn = inNoOrder(index);
            work.add(new Step.Write(txn, P1, index % 61, value(index)));
            work.add(index % 100 == 50 ? new Step.Abort(txn) : new Step.Commit(txn));
            work.add(new Step.End(txn));
        }
        return then(work, "checkpoint end");
    }

    /** A file of many records, and then one transaction that takes them out and puts them back again and again. */
    static List<List<Step>> manyOperations() {
        List<Step> work = new ArrayList<>();
        for (int index = 0; index < RECORDS; index++) {
            work.add(new Step.Operate(T2, true, value(index * 7)));
        }
        work.add(new Step.Commit(T2));
        for (int index = 0; index < OPERATIONS; index++) {
            work.add(new Step.Operate(T1, index / RECORDS % 2 == 1, value(index % RECORDS * 7)));
        }
        return endings(work);
    }

    private static List<List<Step>> endings(List<Step> work) {
        return List.of(then(work), then(work, "T1 commit"), then(work, "T1 abort"));
    }

    private static TxnId inNoOrder(int index) {
        return new TxnId(index * 7 % (COUNT + 1));
    }

    private static Bytes value(int index) {
        return Bytes.of((byte) (1 + index % 255));
    }

    private static List<Step> then(List<Step> work, String... lines) {
        List<Step> steps = new ArrayList<>(work);
        steps.addAll(Step.parseAll(lines));
        return steps;
    }
}
