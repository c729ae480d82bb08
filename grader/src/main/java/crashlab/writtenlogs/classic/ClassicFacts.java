package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a classic log's JSON answer. */
final class ClassicFacts {
    private ClassicFacts() {}

    static Map<String, @Nullable Object> of(RecoveredLog recovered) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        Lsn checkpoint = recovered.log.lastCheckpoint();
        facts.put("checkpoint", checkpoint.isNone() ? null : checkpoint.value());
        facts.put("transactions", transactions(recovered));
        facts.putAll(restarts(recovered.restarts));
        Map<String, @Nullable Object> items = new LinkedHashMap<>();
        recovered.last().items.forEach((item, value) -> items.put(item, Cells.json(value)));
        facts.put("items", items);
        Map<String, Object> possible = new LinkedHashMap<>();
        for (String item : recovered.log.items) {
            Set<@Nullable Object> values = new LinkedHashSet<>();
            recovered.disk.of(item).forEach(version -> values.add(Cells.json(version.value())));
            possible.put(item, new ArrayList<>(values));
        }
        facts.put("possibleOnDisk", possible);
        if (recovered.restarts.size() > 1) {
            facts.put(
                    "restarts",
                    recovered.restarts.stream()
                            .map(run -> restarts(List.of(run)))
                            .toList());
        }
        return facts;
    }

    private static Map<String, Object> transactions(RecoveredLog recovered) {
        Map<String, Long> lastLsns = new HashMap<>();
        recovered
                .log
                .written
                .records()
                .forEach(record -> lastLsns.put(record.txn(), record.lsn().value()));
        Map<String, Object> table = new LinkedHashMap<>();
        recovered.statuses(recovered.first()).forEach((txn, status) -> {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            row.put("status", status);
            row.put("lastLsn", lastLsns.get(txn));
            table.put(txn, row);
        });
        return table;
    }

    /** The losers and the redo of the first, and what all of them undo and append. */
    private static Map<String, @Nullable Object> restarts(List<RestartRun> runs) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        List<Long> redone = lsns(runs.subList(0, 1), RestartRun::redone);
        facts.put("redoStart", redone.isEmpty() ? null : redone.get(0));
        facts.put("redone", redone);
        facts.put("losers", runs.get(0).losers);
        facts.put("undone", lsns(runs, RestartRun::undone));
        facts.put("undoneLogically", lsns(runs, RestartRun::undoneLogically));
        facts.put(
                "appended",
                runs.stream()
                        .flatMap(run -> run.appended().stream())
                        .map(ClassicFacts::appended)
                        .toList());
        return facts;
    }

    private static List<Long> lsns(List<RestartRun> runs, Function<RestartRun, List<WrittenRecord>> which) {
        return runs.stream()
                .flatMap(run -> which.apply(run).stream())
                .map(record -> record.lsn().value())
                .toList();
    }

    private static Object appended(WrittenRecord record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("lsn", record.lsn().value());
        fields.put("type", record.type().name());
        fields.put("txn", record.txn());
        if (record.detail() instanceof WrittenRecord.Change change) {
            fields.put("item", change.item());
            fields.put("value", Cells.json(change.after()));
        } else if (record.detail() instanceof WrittenRecord.Operation operation) {
            fields.put("operation", operation.name());
        }
        return fields;
    }
}
