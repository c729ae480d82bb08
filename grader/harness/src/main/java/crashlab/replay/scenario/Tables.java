package crashlab.replay.scenario;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.table.TxnEntry;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The content of the transaction table and the dirty page table. */
public record Tables(Map<TxnId, TxnEntry> transactions, Map<PageId, Lsn> dirtyPages) {
    public static final Tables EMPTY = new Tables(Map.of(), Map.of());

    public Tables {
        transactions = Collections.unmodifiableMap(new TreeMap<>(transactions));
        dirtyPages = Collections.unmodifiableMap(new TreeMap<>(dirtyPages));
    }

    /** A table as scenarios and reports write it: {@code {P1:10, P2:30}}. */
    public static String text(Map<?, ?> table) {
        return table.entrySet().stream()
                .map(row -> row.getKey() + ":" + row.getValue())
                .collect(joining(", ", "{", "}"));
    }
}
