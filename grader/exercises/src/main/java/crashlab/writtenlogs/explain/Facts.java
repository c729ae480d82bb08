package crashlab.writtenlogs.explain;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.EncodedLog;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One object of a log's JSON answer, with its keys in the order in which they are put. */
public final class Facts {
    private final EncodedLog log;
    private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();

    public Facts(EncodedLog log) {
        this.log = log;
    }

    public Map<String, @Nullable Object> toMap() {
        return facts;
    }

    public Facts put(String key, @Nullable Object value) {
        facts.put(key, value);
        return this;
    }

    public Facts lsn(String key, @Nullable Lsn lsn) {
        return put(key, lsn == null || lsn.isNone() ? null : lsn.value());
    }

    /** The LSNs of the records that these restarts deal with in this way. */
    public Facts lsns(String key, List<? extends RestartRun> runs, Kind kind) {
        return put(key, entries(runs, kind).map(entry -> entry.lsn().value()).toList());
    }

    /** A row of a table of transactions. */
    public Facts transaction(String name, String status, @Nullable Lsn lastLsn) {
        return put(name, new Facts(log).put("status", status).lsn("lastLsn", lastLsn).facts);
    }

    public Facts appended(List<? extends RestartRun> runs) {
        return put(
                "appended",
                entries(runs, Kind.APPENDED).map(log::decode).map(this::fields).toList());
    }

    /** Each item's value at the end of a restart. */
    public Facts items(RestartRun run) {
        Facts items = new Facts(log);
        log.items(run.pages()).forEach((item, value) -> items.put(item, json(value)));
        return put("items", items.facts);
    }

    /** What {@code facts} says of each restart by itself, if there are several. */
    public <R> Facts restarts(List<R> runs, Function<List<R>, Facts> facts) {
        return runs.size() == 1
                ? this
                : put(
                        "restarts",
                        runs.stream()
                                .map(run -> facts.apply(List.of(run)).facts)
                                .toList());
    }

    /** An item's value, as a number if it is an integer. */
    public @Nullable Object json(@Nullable String value) {
        return value != null && log.isInteger(value) ? Long.valueOf(value) : value;
    }

    private Map<String, @Nullable Object> fields(WrittenRecord record) {
        Facts fields = new Facts(log).lsn("lsn", record.lsn());
        fields.put("type", record.type().name()).put("txn", record.txn());
        if (record.detail() instanceof WrittenRecord.Operation operation) {
            fields.put("operation", operation.name());
        } else if (record.detail() instanceof WrittenRecord.Change change && record.prev() == null) {
            fields.put("item", change.item()).put("value", json(change.after()));
        } else if (record.detail() instanceof WrittenRecord.Change clr) {
            fields.put("page", clr.page()).lsn("prev", record.prev());
            fields.lsn("undoes", clr.undoes()).lsn("undoNext", clr.undoNext());
        } else if (record.prev() != null) {
            fields.lsn("prev", record.prev());
        }
        return fields.facts;
    }

    private static Stream<LogEntry> entries(List<? extends RestartRun> runs, Kind kind) {
        return runs.stream().flatMap(run -> run.entries(kind).stream());
    }
}
