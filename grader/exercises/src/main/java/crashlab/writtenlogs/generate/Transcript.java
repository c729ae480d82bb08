package crashlab.writtenlogs.generate;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.DiskLine;
import crashlab.writtenlogs.notation.Names;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Pointers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes down what the engine left, with transactions numbered in order of appearance and a letter for each item. An
 * ARIES log counts its LSNs in tens, and a classic one in ones.
 */
public final class Transcript extends Names {
    private static final int LETTERS = 26;
    private static final int CHAINED_LSN_STEP = 10;

    private final boolean paged;
    private final Map<Lsn, Lsn> lsns = new HashMap<>();
    private final Map<TxnId, String> transactions = new HashMap<>();
    private final Map<PageId, String> pages = new LinkedHashMap<>();
    private final Map<PageId, SortedSet<Integer>> offsets = new TreeMap<>();

    private Transcript(boolean paged) {
        this.paged = paged;
    }

    /** {@code crashAt} is the position of the first record of an earlier restart, if the log is that long. */
    public static WrittenLog of(RecoveryMethod method, Stable left, int crashAt) {
        Transcript names = new Transcript(method.notation().namesPages());
        List<WrittenRecord> records = new ArrayList<>();
        left.log().forEach(entry -> records.add(names.write(names.renumbered(entry), records.size() == crashAt)));
        List<DiskLine> disk = names.paged ? names.pageLines(left.disk()) : names.itemLines(left.disk());
        return new WrittenLog(method, "", disk, records, List.of(), null, Set.of());
    }

    @Override
    public String txn(TxnId txn) {
        return transactions.computeIfAbsent(txn, unnamed -> "T" + (transactions.size() + 1));
    }

    @Override
    public String page(PageId page) {
        return pages.computeIfAbsent(page, unnamed -> paged ? page.toString() : letter(pages.size()));
    }

    @Override
    public String item(PageId page, int offset) {
        offsets.computeIfAbsent(page, unnamed -> new TreeSet<>()).add(offset);
        return letter(offset);
    }

    @Override
    public String value(PageId page, int offset, Bytes bytes) {
        return new BigInteger(bytes.toArray()).toString();
    }

    private LogEntry renumbered(LogEntry entry) {
        lsns.put(entry.lsn(), new Lsn((lsns.size() + 1L) * (paged ? CHAINED_LSN_STEP : 1)));
        return new LogEntry(shown(entry.lsn()), Pointers.replaced(entry.record(), this::shown));
    }

    private Lsn shown(Lsn lsn) {
        return lsns.getOrDefault(lsn, Lsn.NONE);
    }

    /** One line for all the items that the records name. */
    private List<DiskLine> itemLines(DiskImage disk) {
        Map<String, String> values = new LinkedHashMap<>();
        pages.forEach(
                (page, item) -> values.put(item, value(page, 0, disk.page(page).data())));
        return values.isEmpty() ? List.of() : List.of(new DiskLine(0, "", null, values));
    }

    /** A line for each page that the records name. */
    private List<DiskLine> pageLines(DiskImage disk) {
        List<DiskLine> lines = new ArrayList<>();
        offsets.forEach((page, onPage) -> {
            PageImage image = disk.page(page);
            Map<String, String> values = new LinkedHashMap<>();
            onPage.forEach(at ->
                    values.put(letter(at), value(page, at, image.data().slice(at, 1))));
            lines.add(new DiskLine(0, page(page), shown(image.pageLsn()), values));
        });
        return lines;
    }

    private static String letter(int index) {
        return index < LETTERS ? Character.toString('a' + index) : "x" + (index + 1);
    }
}
