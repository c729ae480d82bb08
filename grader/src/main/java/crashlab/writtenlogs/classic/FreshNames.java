package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.replay.devices.DiskImage;
import crashlab.writtenlogs.notation.DiskLine;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names for a generated log: T1, T2 and a, b, in the order in which they are asked for. */
final class FreshNames implements Names {
    private static final int LETTERS = 26;

    private final Map<TxnId, String> txns = new HashMap<>();
    private final Map<PageId, String> items = new LinkedHashMap<>();

    /** The records, counted from 1, with a disk line for the items that they name. */
    static WrittenLog write(LogAlgorithm algorithm, List<LogRecord> records, DiskImage disk) {
        FreshNames names = new FreshNames();
        List<WrittenRecord> written = new ArrayList<>();
        records.forEach(record -> written.add(names.written(new Lsn(written.size() + 1L), record)));
        Map<String, String> values = new LinkedHashMap<>();
        names.items.forEach(
                (page, item) -> values.put(item, names.value(disk.page(page).data())));
        List<DiskLine> lines = values.isEmpty() ? List.of() : List.of(new DiskLine(0, "", null, values));
        return new WrittenLog(algorithm, "", lines, written, List.of());
    }

    @Override
    public String txn(TxnId txn) {
        return txns.computeIfAbsent(txn, unnamed -> "T" + (txns.size() + 1));
    }

    @Override
    public String item(PageId page) {
        int index = items.size();
        return items.computeIfAbsent(
                page, unnamed -> index < LETTERS ? Character.toString('a' + index) : "x" + (index + 1));
    }

    @Override
    public String operation(int number) {
        return "O" + number;
    }

    @Override
    public String value(Bytes bytes) {
        return new BigInteger(bytes.toArray()).toString();
    }
}
