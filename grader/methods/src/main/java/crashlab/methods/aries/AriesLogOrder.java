package crashlab.methods.aries;

import static crashlab.replay.scenario.Impossibility.require;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import crashlab.methods.aries.TxnChain.Link;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.RecordType;
import crashlab.replay.scenario.Impossibility;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What can follow what in an ARIES log, be it a scenario's or a written one. It is told of each record in turn, and
 * throws an {@link Impossibility} in the log's own names. {@link CheckpointValidator} judges the tables.
 */
public final class AriesLogOrder {
    final Lsn first;
    /** The page of each record; empty if it has none. */
    final Map<Lsn, String> pages = new HashMap<>();

    private final Set<LogFault> allowed;
    private final Map<String, TxnChain> chains = new HashMap<>();
    private final Map<Lsn, String> cutOffOwners = new HashMap<>();
    private int run;

    /** What lies before {@code first} was cut off. */
    public AriesLogOrder(Lsn first, Set<LogFault> allowed) {
        this.first = first;
        this.allowed = allowed;
    }

    public TxnChain chain(String txn) {
        return Objects.requireNonNullElseGet(chains.get(txn), () -> new TxnChain(run));
    }

    public boolean isCutOff(@Nullable Lsn lsn) {
        return lsn != null && !lsn.isNone() && lsn.isBefore(first);
    }

    /** Takes a record that was cut off as the transaction's latest, unless a later one is known. */
    public void addCutOff(String name, @Nullable Lsn lsn) {
        if (lsn != null && isCutOff(lsn) && lsn.isAfter(chain(name).last())) {
            TxnChain txn = chains.computeIfAbsent(name, this::chain);
            txn.lsns.add(lsn);
            txn.cutOff = lsn;
        }
    }

    public void addCrash() {
        run++;
    }

    /** A record that was cut off cannot be seen, but it belongs to one transaction all the same. */
    public void requireOneOwner(Lsn lsn, @Nullable Lsn pointer, String txn) {
        String owner = isCutOff(pointer) ? cutOffOwners.putIfAbsent(pointer, txn) : null;
        require(
                owner == null || owner.equals(txn),
                lsn,
                () -> "LSN " + pointer + " cannot be a record of both " + owner + " and " + txn);
    }

    boolean allows(LogFault fault) {
        return allowed.contains(fault);
    }

    public void add(String name, Link record) {
        Lsn lsn = record.lsn();
        TxnChain txn = chains.computeIfAbsent(name, this::chain);
        requireAllowed(name, txn, record.type(), lsn);
        addCutOff(name, record.type() == RecordType.START ? null : record.prev());
        require(
                record.prev() == null || record.prev().equals(txn.last()),
                lsn,
                () -> "the prevLSN chain is broken: prev=" + record.prev() + ", but "
                        + (txn.lsns.isEmpty()
                                ? "this is the first record of " + name
                                : "the previous record of " + name + " is " + txn.last()));
        switch (record.type()) {
            case UPDATE -> txn.standing.push(record);
            case CLR -> {
                if (txn.standing.isEmpty()) {
                    compensateCutOff(name, txn, record);
                } else {
                    compensate(name, txn, record);
                }
            }
            case COMMIT -> txn.decide(TxnStatus.COMMITTING, lsn);
            case ABORT -> txn.decide(TxnStatus.ABORTING, lsn);
            case END -> txn.endedAt = lsn;
            default -> {}
        }
        txn.lsns.add(lsn);
        pages.put(lsn, record.page());
    }

    private void requireAllowed(String name, TxnChain txn, RecordType type, Lsn lsn) {
        require(txn.endedAt.isNone(), lsn, () -> name + " ended at LSN " + txn.endedAt + " and can log nothing more");
        require(
                type != RecordType.START || txn.lsns.isEmpty(),
                lsn,
                () -> name + " starts here, but has a record already, at LSN " + txn.last());
        require(
                txn.status != TxnStatus.COMMITTING || type == RecordType.END,
                lsn,
                () -> name + " committed at LSN " + txn.decidedAt + "; only its END can follow");
        require(
                txn.status != TxnStatus.ABORTING || type == RecordType.END || type == RecordType.CLR,
                lsn,
                () -> name + " is aborting since LSN " + txn.decidedAt + "; only its CLRs and its END can follow");
        require(
                txn.run == run || (type != RecordType.UPDATE && type != RecordType.COMMIT),
                lsn,
                () -> name + " was running at the crash above, so it can only be rolled back");
        require(
                type != RecordType.END || !txn.hasWorkToUndo(),
                lsn,
                () -> name + " ends, but it has no COMMIT, and no CLR undoes its update at LSN " + txn.nextToUndo());
    }

    private void compensate(String name, TxnChain txn, Link clr) {
        Link update = txn.standing.pop();
        Lsn lsn = clr.lsn();
        require(
                update.lsn().equals(clr.undoes()),
                lsn,
                () -> (txn.standing.stream().anyMatch(older -> older.lsn().equals(clr.undoes()))
                                ? "the CLR undoes " + clr.undoes() + " out of turn"
                                : "a CLR for no update: " + clr.undoes() + " is no UPDATE of " + name
                                        + " that is left to undo")
                        + "; the next to undo is " + update.lsn());
        String but = ", but the update that it undoes, " + update.lsn() + ", ";
        require(
                clr.page().equals(update.page()),
                lsn,
                () -> "the CLR is on " + clr.page() + but + "is on " + update.page());
        require(
                update.item() == null || update.item().equals(clr.item()),
                lsn,
                () -> "the CLR is on " + clr.item() + but + "is on " + update.item());
        // Some books point past a START or a CLR, straight at the next update to undo.
        Lsn shortcut =
                txn.standing.isEmpty() && !allows(LogFault.CUT_OFF_CHAIN_IGNORED) ? txn.cutOff : txn.nextToUndo();
        require(
                Objects.equals(clr.undoNext(), update.prev()) || shortcut.equals(clr.undoNext()),
                lsn,
                () -> "undoNext=" + clr.undoNext() + but + "has prev=" + update.prev());
    }

    private void compensateCutOff(String name, TxnChain txn, Link clr) {
        Lsn undoes = clr.undoes();
        Lsn undoNext = clr.undoNext();
        boolean ignored = allows(LogFault.CUT_OFF_CHAIN_IGNORED);
        require(
                (!txn.cutOff.isNone() || clr.prev() == null)
                        && (undoes == null || isCutOff(undoes) || (ignored && undoes.isNone())),
                clr.lsn(),
                () -> "a CLR for no update: " + name + " has nothing left to undo");
        if (undoes == null || undoNext == null || clr.page().isEmpty()) {
            throw Impossibility.ofRecord(
                    clr.lsn(),
                    "the CLR undoes an update from before the log's first record,"
                            + " so it needs its page, undoes= and undoNext=");
        } else if (!ignored) {
            require(
                    undoNext.isBefore(undoes),
                    clr.lsn(),
                    () -> "undoNext=" + undoNext + " must lie before undoes=" + undoes);
            txn.cutOff = undoNext;
        }
    }
}
