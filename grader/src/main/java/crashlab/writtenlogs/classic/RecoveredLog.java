package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A written classic log with each of its restarts. */
final class RecoveredLog {
    final ClassicLog log;
    final DiskValues disk;
    final List<RestartRun> restarts = new ArrayList<>();

    RecoveredLog(WrittenLog written, ExplainOptions options) {
        log = new ClassicLog(written);
        disk = new DiskValues(log);
        ItemPages pages = new ItemPages(log, Cells.exact());
        long step = log.lsnStep(options.conventions());
        Stable start = new Stable(pages.disk(disk::assumed), pages.entries(), Lsn.NONE);
        for (int count : options.crashAfter()) {
            RestartRun run = new RestartRun(log.written.algorithm().method(), pages, start, step, count);
            restarts.add(run);
            if (!run.crashed) {
                throw new InputException("--crash-after " + count + " is never reached: restart " + restarts.size()
                        + " appends " + run.appended().size() + " record(s)");
            }
            start = run.left;
        }
        restarts.add(new RestartRun(log.written.algorithm().method(), pages, start, step, 0));
    }

    RestartRun first() {
        return restarts.get(0);
    }

    RestartRun last() {
        return restarts.get(restarts.size() - 1);
    }

    /** What a restart takes each transaction for: committed, aborted or running. */
    Map<String, String> statuses(RestartRun run) {
        Map<String, String> statuses = new LinkedHashMap<>();
        log.transactions.forEach(txn -> statuses.put(txn, log.committed.contains(txn) ? "committed" : "aborted"));
        run.losers.forEach(txn -> statuses.put(txn, "running"));
        return statuses;
    }
}
