package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.TreeSet;

/** What an ARIES log has said of one transaction so far. */
final class TxnChain {
    final String name;
    /** Its updates that no CLR has undone, newest first. */
    final Deque<Draft> standing = new ArrayDeque<>();
    /** Its records, after the last of a beginning that was cut off. */
    final NavigableSet<Lsn> lsns = new TreeSet<>();
    /** Where its rollback goes on in the beginning that was cut off; none if nothing of it is there. */
    Lsn cutOff = Lsn.NONE;

    TxnStatus status = TxnStatus.RUNNING;
    Lsn decidedAt = Lsn.NONE;
    Lsn endedAt = Lsn.NONE;
    /** How many crashes came before its first record. */
    final int run;

    TxnChain(String name, int run) {
        this.name = name;
        this.run = run;
    }

    Lsn last() {
        return lsns.isEmpty() ? Lsn.NONE : lsns.last();
    }

    void startsBeforeTheLog(Lsn lsn) {
        lsns.add(lsn);
        cutOff = lsn;
    }

    /** Whether recovery would have to roll it back, so that no checkpoint may leave it out. */
    boolean hasWorkToUndo() {
        return status != TxnStatus.COMMITTING && endedAt.isNone() && !standing.isEmpty();
    }
}
