package crashlab.replay.judge;

import crashlab.engine.Lsn;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the log says about one transaction. */
public final class TxnHistory {
    private final NavigableMap<Lsn, TxnStatus> statusAfter = new TreeMap<>();
    private final NavigableMap<Lsn, Update> standing = new TreeMap<>();
    private final Map<String, Lsn> savepoints = new HashMap<>();
    private final List<LogEntry> records = new ArrayList<>();
    private TxnEntry row = new TxnEntry(TxnStatus.RUNNING, Lsn.NONE);
    private boolean ended;
    private boolean holdsLocks;
    private boolean beganBeforeCrash;

    void apply(Lsn lsn, TxnRecord record) {
        TxnStatus status = record instanceof Commit || record instanceof Committed
                ? TxnStatus.COMMITTING
                : record instanceof Abort || record instanceof Aborted ? TxnStatus.ABORTING : row.status();
        records.add(new LogEntry(lsn, record));
        assume(new TxnEntry(status, lsn));
        ended = record instanceof End || record instanceof Committed || record instanceof Aborted;
        if (record instanceof Update update) {
            standing.put(lsn, update);
        } else if (record instanceof Clr clr) {
            standing.tailMap(clr.undoNext(), false).clear();
        }
    }

    void assume(TxnEntry assumed) {
        row = assumed;
        ended = false;
        statusAfter.put(assumed.lastLsn(), assumed.status());
    }

    void setBeganBeforeCrash() {
        beganBeforeCrash = true;
    }

    /** Whether a restart found it with nothing to undo, so that forgetting it loses no data. */
    boolean mayBeForgotten() {
        return beganBeforeCrash && (row.status() == TxnStatus.COMMITTING || standing.isEmpty());
    }

    void assumeEnded() {
        ended = true;
    }

    void setSavepoint(String name) {
        savepoints.put(name, row.lastLsn());
    }

    public Lsn savepoint(String name) {
        return savepoints.getOrDefault(name, Lsn.NONE);
    }

    /** Its row in a correct transaction table. */
    public TxnEntry row() {
        return row;
    }

    void setHoldsLocks(boolean holds) {
        holdsLocks = holds;
    }

    public boolean holdsLocks() {
        return holdsLocks;
    }

    public boolean ended() {
        return ended;
    }

    /** Its records, oldest first. */
    public List<LogEntry> records() {
        return Collections.unmodifiableList(records);
    }

    /** Its updates that no CLR has undone. */
    public NavigableMap<Lsn, Update> standingUpdates() {
        return Collections.unmodifiableNavigableMap(standing);
    }

    /** Its lastLSN just before the record at {@code lsn}. */
    public Lsn lastLsnBefore(Lsn lsn) {
        return Objects.requireNonNullElse(statusAfter.lowerKey(lsn), Lsn.NONE);
    }

    /** Whether this was its row at some moment. */
    public boolean hadRow(TxnEntry candidate) {
        return candidate.lastLsn().isNone() || fits(statusAfter.get(candidate.lastLsn()), candidate.status());
    }

    /** Whether this is its row now. */
    public boolean hasRow(@Nullable TxnEntry candidate) {
        return candidate != null && row.lastLsn().equals(candidate.lastLsn()) && fits(row.status(), candidate.status());
    }

    // A loser is aborting, whether or not it gets an ABORT.
    private boolean fits(@Nullable TxnStatus logged, TxnStatus inTable) {
        return logged == inTable || (beganBeforeCrash && logged == TxnStatus.RUNNING && inTable == TxnStatus.ABORTING);
    }
}
