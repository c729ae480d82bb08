package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.writtenlogs.explain.Facts;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON answer for a classic log. */
record ClassicFacts(ClassicExplanation answer) {
    Map<String, @Nullable Object> all() {
        Map<String, Lsn> lastLsns = new HashMap<>();
        answer.written().records().forEach(record -> lastLsns.put(record.txn(), record.lsn()));
        Facts transactions = new Facts(answer.names);
        answer.outcomes(answer.first())
                .forEach((txn, outcome) -> transactions.transaction(txn, outcome.status, lastLsns.get(txn)));
        Facts possible = new Facts(answer.names);
        for (String item : answer.log.items) {
            Set<@Nullable Object> values = new LinkedHashSet<>();
            answer.disk.of(item).forEach(version -> values.add(possible.json(version.value())));
            possible.put(item, new ArrayList<>(values));
        }
        Facts facts = new Facts(answer.names).lsn("checkpoint", answer.checkpoint());
        return add(facts.put("transactions", transactions.toMap()), answer.restarts())
                .items(answer.last())
                .put("possibleOnDisk", possible.toMap())
                .lsn("oldestRead", answer.oldestRead())
                .put(
                        "endCkpt",
                        new CheckpointReach(answer.log)
                                .spans().stream()
                                        .map(span -> new Facts(answer.names)
                                                .lsn("start", span.start())
                                                .put("waitsFor", span.waitsFor())
                                                .lsn("earliestAfter", span.earliestAfter())
                                                .toMap())
                                        .toList())
                .restarts(answer.restarts(), runs -> add(new Facts(answer.names), runs))
                .toMap();
    }

    /** The losers and the redo of the first, and what all of them undo and append. */
    private Facts add(Facts facts, List<ClassicRestartRun> runs) {
        List<LogEntry> redone = runs.get(0).entries(Kind.REDONE);
        return facts.lsn(
                        "redoStart", redone.isEmpty() ? Lsn.NONE : redone.get(0).lsn())
                .lsns("redone", runs.subList(0, 1), Kind.REDONE)
                .put("losers", answer.losers(runs.get(0)))
                .lsns("undone", runs, Kind.UNDONE)
                .lsns("undoneLogically", runs, Kind.UNDONE_LOGICALLY)
                .appended(runs);
    }
}
