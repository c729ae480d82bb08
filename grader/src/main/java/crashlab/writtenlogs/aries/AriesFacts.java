package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JSON answer for an ARIES log. */
final class AriesFacts {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,14}");

    private final EncodedLog names;

    AriesFacts(EncodedLog names) {
        this.names = names;
    }

    /** The tables and redo are those of the first restart; undo, the appended records and the pages cover all. */
    Map<String, @Nullable Object> of(List<AriesRecovery> restarts) {
        Map<String, @Nullable Object> facts = of(restarts.get(0));
        AriesRecovery last = restarts.get(restarts.size() - 1);
        if (restarts.size() > 1) {
            facts.put(
                    "undone",
                    numbers(restarts.stream()
                            .flatMap(each -> each.undone.stream())
                            .toList()));
            facts.put(
                    "appended",
                    restarts.stream()
                            .flatMap(each -> each.appended.stream())
                            .map(this::record)
                            .toList());
            facts.put("restarts", restarts.stream().map(this::of).toList());
        }
        Map<String, @Nullable Object> items = new LinkedHashMap<>();
        Map<String, @Nullable Object> pageLsns = new LinkedHashMap<>();
        last.pages.forEach((page, image) -> {
            pageLsns.put(names.page(page), number(image.pageLsn()));
            names.values(page, image.data())
                    .forEach((item, text) -> items.put(ItemValues.label(names.page(page), item), value(text)));
        });
        facts.put("items", items);
        facts.put("pageLsns", pageLsns);
        facts.put(
                "unfinished",
                last.transactions.keySet().stream().map(names::txn).toList());
        return facts;
    }

    private Map<String, @Nullable Object> of(AriesRecovery recovery) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        Map<String, @Nullable Object> dirtyPages = new LinkedHashMap<>();
        recovery.afterScan.dirtyPages().forEach((page, recLsn) -> dirtyPages.put(names.page(page), number(recLsn)));
        facts.put("checkpoint", number(recovery.start.master()));
        facts.put("transactions", transactions(recovery.afterScan));
        facts.put("dirtyPages", dirtyPages);
        facts.put(
                "transactionsAfterClosing", recovery.reached(Phase.REDO) ? transactions(recovery.afterClosing) : null);
        facts.put("redoStart", number(recovery.redoStart()));
        facts.put("redone", numbers(recovery.redone()));
        facts.put(
                "skipped",
                recovery.decisions.values().stream()
                        .filter(decision -> decision.reason() != RedoDecision.Reason.REDONE)
                        .map(decision ->
                                new TreeMap<>(Map.of("lsn", decision.lsn().value(), "reason", decision.reason().key)))
                        .toList());
        facts.put("undone", numbers(recovery.undone));
        facts.put("losers", recovery.losers().stream().map(names::txn).toList());
        facts.put("appended", recovery.appended.stream().map(this::record).toList());
        return facts;
    }

    private Map<String, Object> transactions(Tables tables) {
        Map<String, Object> rows = new LinkedHashMap<>();
        tables.transactions().forEach((txn, row) -> {
            Map<String, @Nullable Object> cells = new LinkedHashMap<>();
            cells.put("status", row.status().toString());
            cells.put("lastLsn", number(row.lastLsn()));
            rows.put(names.txn(txn), cells);
        });
        return rows;
    }

    private Map<String, @Nullable Object> record(LogEntry entry) {
        WrittenRecord record = names.decode(entry);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("lsn", record.lsn().value());
        fields.put("type", record.type().name());
        fields.put("txn", record.txn());
        if (record.type() == RecordType.CLR) {
            fields.put("page", record.change().page());
        }
        fields.put("prev", number(record.prev()));
        if (record.type() == RecordType.CLR) {
            fields.put("undoes", number(record.change().undoes()));
            fields.put("undoNext", number(record.change().undoNext()));
        }
        return fields;
    }

    private static @Nullable Object value(@Nullable String text) {
        return text != null && INTEGER.matcher(text).matches() ? Long.valueOf(text) : text;
    }

    private static @Nullable Long number(@Nullable Lsn lsn) {
        return lsn == null || lsn.isNone() ? null : lsn.value();
    }

    private static List<Long> numbers(List<Lsn> lsns) {
        return lsns.stream().map(Lsn::value).toList();
    }
}
