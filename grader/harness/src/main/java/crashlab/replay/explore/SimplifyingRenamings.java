package crashlab.replay.explore;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Renaming;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The renamings that make a script's numbers small. */
final class SimplifyingRenamings {
    private SimplifyingRenamings() {}

    /** Numbers transactions, pages, savepoints and records from 1, in the order in which they appear. */
    static Scenario names(Scenario script) {
        Scenario tidy = Renaming.txns(script, numbering(TxnId::new));
        tidy = Renaming.pages(tidy, numbering(PageId::new));
        tidy = Renaming.records(tidy, numbering(SimplifyingRenamings::oneByte));
        return Renaming.savepoints(tidy, numbering(number -> "s" + number));
    }

    /** Numbers the transactions from 1, and keeps their order. */
    static Scenario smallTxns(Scenario script) {
        List<TxnId> inOrder = txns(script);
        return Renaming.txns(script, txn -> new TxnId(1L + Collections.binarySearch(inOrder, txn)));
    }

    static Scenario smallPages(Scenario script) {
        List<PageId> inOrder = pages(script);
        return Renaming.pages(script, page -> new PageId(1 + Collections.binarySearch(inOrder, page)));
    }

    /** Moves all writes down to the start of their pages, and makes the pages no larger than they need. */
    static Scenario smallOffsets(Scenario script) {
        int lowest = writes(script).mapToInt(Step.Write::offset).min().orElse(0);
        return smallPageSize(Renaming.offsets(script, offset -> offset - lowest));
    }

    static Scenario smallPageSize(Scenario script) {
        int needed = writes(script)
                .mapToInt(write -> write.offset() + write.length())
                .max()
                .orElse(0);
        return script.withSetup(script.setup().withPageSize(Math.max(needed, Setup.DEFAULT_PAGE_SIZE)));
    }

    static Scenario smallLsns(Scenario script) {
        return script.withSetup(script.setup().withLsns(Setup.Lsns.DEFAULT));
    }

    /** Each write becomes a new small number at a small offset. */
    static Scenario newSingleBytes(Scenario script) {
        AtomicInteger writes = new AtomicInteger();
        return singleBytes(Renaming.values(script, value -> oneByte(writes.incrementAndGet())));
    }

    /** The same, but equal values stay equal, and zeros stay zero. */
    static Scenario singleBytes(Scenario script) {
        UnaryOperator<Bytes> values = numbering(SimplifyingRenamings::oneByte);
        UnaryOperator<Integer> offsets = numbering(number -> number - 1);
        Scenario small = Renaming.values(
                script, value -> value.equals(Bytes.zeros(value.length())) ? Bytes.zeros(1) : values.apply(value));
        return smallPageSize(Renaming.offsets(small, offsets::apply));
    }

    /** Every value and every large record at half its length. */
    static Scenario halved(Scenario script) {
        return Renaming.steps(
                Renaming.values(script, value -> value.slice(0, (value.length() + 1) / 2)),
                step -> step instanceof Step.AppendLarge large
                        ? new Step.AppendLarge(Math.max(2, large.bytes() / 2))
                        : step);
    }

    static Stream<Step.Write> writes(Scenario script) {
        return script.steps().stream().filter(Step.Write.class::isInstance).map(Step.Write.class::cast);
    }

    /** The script's transactions, smallest first. */
    static List<TxnId> txns(Scenario script) {
        Set<TxnId> txns = new TreeSet<>();
        Renaming.txns(script, noting(txns));
        return List.copyOf(txns);
    }

    static List<PageId> pages(Scenario script) {
        Set<PageId> pages = new TreeSet<>();
        Renaming.pages(script, noting(pages));
        return List.copyOf(pages);
    }

    private static <T> UnaryOperator<T> noting(Set<T> seen) {
        return name -> {
            seen.add(name);
            return name;
        };
    }

    private static <T> UnaryOperator<T> numbering(IntFunction<T> nameOf) {
        Map<T, T> names = new HashMap<>();
        return old -> names.computeIfAbsent(old, unused -> nameOf.apply(names.size() + 1));
    }

    private static Bytes oneByte(int number) {
        return Bytes.of((byte) (1 + (number - 1) % 255));
    }
}
