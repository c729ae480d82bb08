package crashlab.writtenlogs.restart;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.Names;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A written log in the engine's ids and bytes, and the way back to its author's names and values. */
public abstract class EncodedLog extends Names {
    private final WrittenLog written;
    private final Collection<String> pageNames;
    private final Numbering transactions;
    private final Numbering pages;
    private final Numbering operations;
    private final Map<Lsn, WrittenRecord> byLsn = new HashMap<>();

    protected EncodedLog(WrittenLog written, Collection<String> pageNames) {
        this.written = written;
        this.pageNames = pageNames;
        List<String> operationNames = new ArrayList<>();
        for (WrittenRecord record : written.records()) {
            byLsn.put(record.lsn(), record);
            if (record.detail() instanceof WrittenRecord.Operation operation) {
                operationNames.add(operation.name());
            }
        }
        transactions = new Numbering('T', written.transactions());
        pages = new Numbering('P', pageNames);
        operations = new Numbering('O', operationNames);
    }

    /** Each item's value on these pages, under the name that answers use; null where it is not known. */
    public abstract Map<String, @Nullable String> items(Map<PageId, PageImage> images);

    /** Whether JSON shows this value as a number. */
    public abstract boolean isInteger(String value);

    protected abstract int pageSize();

    protected abstract PageImage onDisk(String page);

    protected abstract LogRecord encode(WrittenRecord record);

    public final WrittenLog written() {
        return written;
    }

    /** What the crash left. */
    public final Stable stable() {
        SortedMap<PageId, PageImage> disk = new TreeMap<>();
        pageNames.forEach(page -> disk.put(pageId(page), onDisk(page)));
        List<LogEntry> log = written.records().stream()
                .map(record -> new LogEntry(record.lsn(), encode(record)))
                .toList();
        return new Stable(DiskImage.ofPages(pageSize(), disk), log, written.master());
    }

    /** A record of the log, or one that a restart appended, as its author would write it. */
    public final WrittenRecord decode(LogEntry entry) {
        WrittenRecord own = byLsn.get(entry.lsn());
        return own == null ? write(entry, false) : own;
    }

    @Override
    public final String txn(TxnId txn) {
        return transactions.name(txn.value());
    }

    @Override
    public final String page(PageId page) {
        return pages.name(page.value());
    }

    @Override
    public final String operation(int number) {
        return operations.name(number);
    }

    protected final TxnId txnId(String name) {
        return new TxnId(transactions.number(name));
    }

    protected final PageId pageId(String name) {
        return new PageId(pages.number(name));
    }

    protected final int operationNumber(String name) {
        return operations.number(name);
    }
}
