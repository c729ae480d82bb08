package crashlab.replay.scenario;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.table.TxnEntry;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Recorded answers for the first restart of a given log. A null answer was not recorded.
 *
 * @param dirtyPages for each page, the recLSNs that a correct analysis may arrive at
 * @param reads for each page, how often redo may read it from disk
 */
public record Expected(
        @Nullable Map<TxnId, TxnEntry> transactions,
        @Nullable Map<PageId, SortedSet<Lsn>> dirtyPages,
        @Nullable List<Lsn> redone,
        @Nullable Map<PageId, Integer> reads) {
    public static final Expected NOTHING = new Expected(null, null, null, null);

    /** A dirty page table with choices, as it is written: {@code {P1:10, P2:30|50}}. */
    public static String text(Map<PageId, SortedSet<Lsn>> dirtyPages) {
        Map<PageId, String> rows = new TreeMap<>();
        dirtyPages.forEach((page, choices) ->
                rows.put(page, choices.stream().map(Lsn::toString).collect(joining("|"))));
        return Tables.text(rows);
    }
}
