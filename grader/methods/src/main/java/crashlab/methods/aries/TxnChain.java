package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.method.RecordType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What an ARIES log has said of one transaction so far. */
public final class TxnChain {
    /** One record, in its log's own names. A null is what the log does not tell. */
    public record Link(
            Lsn lsn,
            RecordType type,
            @Nullable Lsn prev,
            String page,
            @Nullable String item,
            @Nullable Lsn undoes,
            @Nullable Lsn undoNext) {}

    /** Its updates that no CLR has undone, newest first. */
    final Deque<Link> standing = new ArrayDeque<>();
    /** Its records, after the last of a beginning that was cut off. */
    final NavigableSet<Lsn> lsns = new TreeSet<>();
    /** Where its rollback goes on in the beginning that was cut off; none if nothing of it is there. */
    Lsn cutOff = Lsn.NONE;

    TxnStatus status = TxnStatus.RUNNING;
    Lsn decidedAt = Lsn.NONE;
    Lsn endedAt = Lsn.NONE;
    /** How many crashes came before its first record. */
    final int run;

    TxnChain(int run) {
        this.run = run;
    }

    public Lsn last() {
        return lsns.isEmpty() ? Lsn.NONE : lsns.last();
    }

    /** The newest update that no CLR has undone; none if there is none. */
    public Lsn nextToUndo() {
        return standing.isEmpty() ? Lsn.NONE : standing.getFirst().lsn();
    }

    public TxnStatus statusAt(Lsn lsn) {
        return decidedAt.isAfter(lsn) ? TxnStatus.RUNNING : status;
    }

    /** Only the first decision to commit or to abort counts. */
    public void decide(TxnStatus outcome, Lsn lsn) {
        if (status == TxnStatus.RUNNING) {
            status = outcome;
            decidedAt = lsn;
        }
    }

    /** Whether recovery would have to roll it back, so that no checkpoint may leave it out. */
    public boolean hasWorkToUndo() {
        return status != TxnStatus.COMMITTING && !standing.isEmpty();
    }

    boolean hasEndedBy(Lsn lsn) {
        return !endedAt.isNone() && !endedAt.isAfter(lsn);
    }

    Lsn lastBefore(Lsn lsn) {
        return Objects.requireNonNullElse(lsns.lower(lsn), Lsn.NONE);
    }
}
