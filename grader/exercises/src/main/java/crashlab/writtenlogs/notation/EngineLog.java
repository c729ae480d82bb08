package crashlab.writtenlogs.notation;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.replay.method.RecoveryMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Writes down the engine's log under the engine's own ids. An item, such as {@code @4}, is the bytes at an offset. */
public final class EngineLog extends Names {
    /** As in a printed scenario, three settings come first, then the records, and then the pages. */
    private static final int FIRST_LINE = 4;

    private final RecoveryMethod method;
    private final List<LogEntry> log;
    private final BiPredicate<PageId, Integer> isItem;
    private final List<DiskLine> pages = new ArrayList<>();

    /** A change at an offset that is no item is written without its bytes. */
    public EngineLog(RecoveryMethod method, List<LogEntry> log, BiPredicate<PageId, Integer> isItem) {
        this.method = method;
        this.log = log;
        this.isItem = isItem;
    }

    public void addPageOnDisk(PageId page, Lsn pageLsn, Map<Integer, Bytes> byOffset) {
        boolean paged = method.notation().namesPages();
        Map<String, String> values = new LinkedHashMap<>();
        byOffset.forEach((at, bytes) -> values.put(paged ? "@" + at : itemWithPage(page, at), bytes.toString()));
        pages.add(new DiskLine(
                FIRST_LINE + log.size() + pages.size(), paged ? page(page) : "", paged ? pageLsn : null, values));
    }

    /** Checks it like a log that was read, and adds to the notes. */
    public WrittenLog written(@Nullable Lsn master, List<String> notes, @Nullable ValueOrder order) {
        List<Draft> drafts = new ArrayList<>();
        log.forEach(entry -> drafts.add(draft(FIRST_LINE + drafts.size(), entry)));
        for (Draft draft : drafts) {
            draft.require(Token.of(draft.at().toString()).isLsn(), () -> "an LSN may have at most 15 digits");
            // Only a written log may leave a recLSN to be inferred.
            draft.require(
                    draft.dirtyPages == null || !draft.dirtyPages.containsValue(Lsn.NONE),
                    () -> "a page in its dirty page table has no recLSN");
        }
        List<DiskLine> disk = ByteItems.settle(drafts, pages, !method.notation().namesPages(), notes);
        new OldValues(method, drafts, Map.of()).settle(order, notes);
        return LogReader.checked(method, "", disk, drafts, notes, master, Set.of());
    }

    public String textOf(int line) {
        int at = line - FIRST_LINE;
        return at < log.size() ? log.get(at).toString() : LogPrinter.disk(pages.get(at - log.size()));
    }

    @Override
    public String txn(TxnId txn) {
        return txn.toString();
    }

    @Override
    public String page(PageId page) {
        return page.toString();
    }

    @Override
    public @Nullable String item(PageId page, int offset) {
        return isItem.test(page, offset) ? "@" + offset : null;
    }

    @Override
    protected String itemWithPage(PageId page, int offset) {
        return ItemValues.label(page(page), item(page, offset));
    }

    @Override
    public @Nullable String value(PageId page, int offset, Bytes bytes) {
        return isItem.test(page, offset) ? bytes.toString() : null;
    }
}
