package crashlab.engine.table;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The pages whose copy on disk may lack a logged change, each with its recLSN: no earlier record can be missing.
 * You add pages. The buffer pool removes a page whenever it writes it to disk.
 */
public final class DirtyPageTable {
    private final SortedMap<PageId, Lsn> recLsns = new TreeMap<>();
    private final BiConsumer<PageId, Optional<Lsn>> onChange;

    public DirtyPageTable() {
        this((page, recLsn) -> {});
    }

    /** A table that reports each row that is added, changed or removed. */
    public DirtyPageTable(BiConsumer<PageId, Optional<Lsn>> onChange) {
        this.onChange = onChange;
    }

    public boolean contains(PageId page) {
        return recLsns.containsKey(page);
    }

    /** Throws if the page is not in the table. */
    public Lsn recLsn(PageId page) {
        Lsn recLsn = recLsns.get(page);
        if (recLsn == null) {
            throw new NoSuchElementException(page + " is not in the dirty page table");
        }
        return recLsn;
    }

    /** Adds the page, or replaces its recLSN. */
    public void put(PageId page, Lsn recLsn) {
        Objects.requireNonNull(recLsn, "recLsn is null");
        if (!recLsn.equals(recLsns.put(page, recLsn))) {
            onChange.accept(page, Optional.of(recLsn));
        }
    }

    /** Adds the page unless it is in the table already. */
    public void putIfAbsent(PageId page, Lsn recLsn) {
        if (!contains(page)) {
            put(page, recLsn);
        }
    }

    /** Removes the page if it is there. */
    public void remove(PageId page) {
        if (recLsns.remove(page) != null) {
            onChange.accept(page, Optional.empty());
        }
    }

    /** A copy of all rows, which later changes to the table do not touch. */
    public SortedMap<PageId, Lsn> snapshot() {
        return new TreeMap<>(recLsns);
    }

    @Override
    public String toString() {
        return recLsns.toString();
    }
}
