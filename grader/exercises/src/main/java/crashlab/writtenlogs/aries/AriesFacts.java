package crashlab.writtenlogs.aries;

import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Phase;
import crashlab.writtenlogs.explain.Facts;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON answer for an ARIES log. */
record AriesFacts(AriesExplanation answer, AriesEncoding log) {
    Map<String, @Nullable Object> all() {
        Facts pageLsns = new Facts(log);
        answer.last().pages().forEach((page, image) -> pageLsns.lsn(log.page(page), image.pageLsn()));
        return of(answer.restarts())
                .restarts(answer.restarts(), this::of)
                .items(answer.last())
                .put("pageLsns", pageLsns.toMap())
                .put("unfinished", answer.unfinished())
                .lsn("oldestRead", answer.oldestRead())
                .toMap();
    }

    /** The tables and the redo of the first, and what all of them undo and append. */
    private Facts of(List<AriesRestartRun> runs) {
        AriesRestartRun first = runs.get(0);
        Facts dirtyPages = new Facts(log);
        first.afterScan.dirtyPages().forEach((page, recLsn) -> dirtyPages.lsn(log.page(page), recLsn));
        List<Map<String, @Nullable Object>> skipped = first.decisions.values().stream()
                .filter(decision -> !decision.isRedone())
                .map(decision -> new Facts(log).lsn("lsn", decision.lsn()).put("reason", decision.reason().key))
                .map(Facts::toMap)
                .toList();
        return new Facts(log)
                .lsn("checkpoint", first.start().master())
                .put("transactions", transactions(first.afterScan))
                .put("dirtyPages", dirtyPages.toMap())
                .put("transactionsAfterClosing", first.reached(Phase.REDO) ? transactions(first.afterClosing) : null)
                .lsn("redoStart", first.redoStart())
                .lsns("redone", List.of(first), Kind.REDONE)
                .put("skipped", skipped)
                .lsns("undone", runs, Kind.UNDONE)
                .put("losers", answer.losers(first))
                .appended(runs);
    }

    private Map<String, @Nullable Object> transactions(Tables tables) {
        Facts rows = new Facts(log);
        tables.transactions()
                .forEach((txn, row) ->
                        rows.transaction(log.txn(txn), row.status().toString(), row.lastLsn()));
        return rows.toMap();
    }
}
