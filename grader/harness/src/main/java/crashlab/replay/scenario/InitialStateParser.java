package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.Undoable;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.Operation;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the lines that give a scenario its starting state and its recorded answers. */
final class InitialStateParser {
    private final List<LogEntry> log = new ArrayList<>();
    private final Map<TxnId, Lsn> lastLsns = new HashMap<>();
    private final Set<Lsn> lsns = new HashSet<>();
    private final SortedMap<PageId, PageImage> disk = new TreeMap<>();
    private Lsn master = Lsn.NONE;
    private Tables tables = Tables.EMPTY;
    private Expected expected = Expected.NOTHING;

    static boolean reads(String firstWord) {
        return Values.isNumber(firstWord) || List.of("master", "disk", "given").contains(firstWord);
    }

    /** Returns how an {@link Impossibility} names the line. */
    String read(Words words, Setup setup) {
        int pageSize = setup.pageSize();
        boolean chained = setup.method().chainsRecords();
        String first = words.next("a word");
        switch (first) {
            case "master" -> master = knownLsn(words.next("an LSN"));
            case "disk" -> {
                return first + " " + readPage(words, pageSize);
            }
            case "given" ->
                tables = new Tables(
                        words.option("txns")
                                .map(rows -> Values.table(rows, Values::txn, Values::txnEntry))
                                .orElse(tables.transactions()),
                        words.option("dpt")
                                .map(rows -> Values.table(rows, Values::page, this::knownLsn))
                                .orElse(tables.dirtyPages()));
            default ->
                add(
                        new LogEntry(
                                Values.lsn(first),
                                chained ? RecordParser.parse(words) : ClassicRecordParser.parse(words)),
                        pageSize);
        }
        return Values.isNumber(first) ? Values.lsn(first).toString() : first;
    }

    void readExpectation(Words words) {
        words.next("expect");
        expected = new Expected(
                words.option("txns")
                        .map(rows -> Values.table(rows, Values::txn, Values::txnEntry))
                        .orElse(expected.transactions()),
                words.option("dpt")
                        .map(rows -> Values.table(rows, Values::page, InitialStateParser::choices))
                        .orElse(expected.dirtyPages()),
                words.option("redone")
                        .map(list ->
                                Values.list(list).stream().map(this::knownLsn).toList())
                        .orElse(expected.redone()),
                words.option("reads")
                        .map(rows ->
                                Values.table(rows, Values::page, count -> Values.number(count, 0, Integer.MAX_VALUE)))
                        .orElse(expected.reads()));
    }

    InitialState initial() {
        return new InitialState(log, master, disk, tables);
    }

    Expected expected() {
        return expected;
    }

    private void add(LogEntry entry, int pageSize) {
        if (!log.isEmpty() && !entry.lsn().isAfter(log.get(log.size() - 1).lsn())) {
            throw new InputException("LSN " + entry.lsn() + " is not larger than the one before");
        }
        if (entry.record() instanceof PageRecord change) {
            ScriptRules.requireOnPage(change.offset(), change.after(), pageSize);
        } else if (entry.record() instanceof Undoable change) {
            ScriptRules.requireOnPage(change.offset(), change.before(), pageSize);
        } else if (entry.record() instanceof Redoable change) {
            ScriptRules.requireOnPage(change.offset(), change.after(), pageSize);
        } else if (entry.record() instanceof OpEnd end && end.undo() instanceof Operation.Add add) {
            ScriptRules.requireOnPage(add.offset(), add.amount(), pageSize);
        }
        if (entry.record() instanceof TxnRecord record && !(record instanceof ClassicRecord)) {
            Lsn last = lastLsns.put(record.txn(), entry.lsn());
            if (last != null && !last.equals(record.prevLsn())) {
                throw new InputException(
                        "prev=" + record.prevLsn() + ", but the last record of " + record.txn() + " is " + last);
            }
        }
        log.add(entry);
        lsns.add(entry.lsn());
    }

    private PageId readPage(Words words, int pageSize) {
        PageId page = Values.page(words.next("a page"));
        Lsn pageLsn = Values.lsn(words.field("pageLSN"));
        Bytes data = Bytes.zeros(pageSize);
        while (!words.isEmpty()) {
            String word = words.next("a value");
            if (!word.contains("=")) {
                throw Values.unexpected("an offset and its value, such as @0=5", word);
            }
            int offset = Values.offset(word.substring(0, word.indexOf('=')));
            Bytes bytes = Values.bytes(word.substring(word.indexOf('=') + 1));
            ScriptRules.requireOnPage(offset, bytes, pageSize);
            data = data.with(offset, bytes);
        }
        if (disk.put(page, new PageImage(pageLsn, data)) != null) {
            throw new InputException(page + " has a disk line already");
        }
        return page;
    }

    private Lsn knownLsn(String word) {
        Lsn lsn = Values.lsn(word);
        if (!lsns.contains(lsn)) {
            throw new InputException("no record above has the LSN " + lsn);
        }
        return lsn;
    }

    private static SortedSet<Lsn> choices(String word) {
        return Stream.of(word.split("\\|", -1)).map(Values::lsn).collect(Collectors.toCollection(TreeSet::new));
    }
}
