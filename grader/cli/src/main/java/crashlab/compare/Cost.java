package crashlab.compare;

import java.util.EnumSet;
import java.util.List;

/** What is counted. */
enum Cost {
    LOG_FORCES("logForces", "Log forces"),
    GROUPED_LOG_FORCES("logForcesWithGroupCommit", "With group commit"),
    PAGE_WRITES("pageWrites", "Page writes"),
    PAGE_SYNCS("pageSyncs", "Page syncs"),
    LOG_BYTES("logBytes", "Log bytes"),
    RECORDS_READ("restartRecordsRead", "Records read"),
    CHANGES("restartChanges", "Redos and undos"),
    PAGES_READ("restartPageReads", "Page reads"),
    PAGES_WRITTEN("restartPageWrites", "Page writes");

    final String key;
    final String title;

    Cost(String key, String title) {
        this.key = key;
        this.title = title;
    }

    static List<Cost> running() {
        return List.copyOf(EnumSet.range(LOG_FORCES, LOG_BYTES));
    }

    static List<Cost> restart() {
        return List.copyOf(EnumSet.range(RECORDS_READ, PAGES_WRITTEN));
    }
}
