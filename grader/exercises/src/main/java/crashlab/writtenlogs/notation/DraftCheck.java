package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.methods.aries.AriesLogOrder;
import crashlab.methods.aries.CheckpointValidator;
import crashlab.methods.aries.TxnChain;
import crashlab.methods.classic.ClassicLogOrder;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.scenario.Impossibility;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Completes each record of a written log by inference, and then hands it to the check that scenarios get too. */
final class DraftCheck {
    private final List<Draft> drafts;
    private final List<String> notes;
    /** The BEGIN_CHECKPOINT that has no END_CHECKPOINT yet. */
    private Lsn begin = Lsn.NONE;

    DraftCheck(List<Draft> drafts, List<String> notes) {
        this.drafts = drafts;
        this.notes = notes;
    }

    void ofAries() {
        AriesLogOrder log =
                new AriesLogOrder(drafts.isEmpty() ? Lsn.NONE : drafts.get(0).at(), LogFault.OF_WRITTEN_LOGS);
        PointerInference pointers = new PointerInference(log);
        TableInference tables = new TableInference(log, drafts, notes);
        forEach(draft -> {
            Lsn lsn = draft.at();
            if (draft.afterCrash) {
                log.addCrash();
                begin = Lsn.NONE;
            }
            pointers.complete(draft);
            if (draft.type == RecordType.BEGIN_CHECKPOINT) {
                begin = lsn;
            } else if (draft.type == RecordType.END_CHECKPOINT) {
                tables.complete(draft);
                check(draft.snapshot(), new CheckpointValidator(log, begin.isNone() ? lsn : begin, lsn), tables);
                begin = Lsn.NONE;
            } else {
                log.add(
                        draft.txn,
                        new TxnChain.Link(
                                lsn, draft.type, draft.prev, draft.page, draft.item, draft.undoes, draft.undoNext));
                tables.learnFromTransaction(draft);
            }
            Stream.of(draft.prev, draft.undoes, draft.undoNext).forEach(to -> log.requireOneOwner(lsn, to, draft.txn));
            draft.rows().forEach(row -> log.requireOneOwner(lsn, row.lastLsn(), row.txn()));
        });
    }

    private static void check(WrittenRecord.Snapshot stated, CheckpointValidator checkpoint, TableInference tables) {
        stated.transactions().forEach(checkpoint::requireRow);
        tables.open.stream()
                .filter(txn -> !stated.transactions().containsKey(txn))
                .forEach(checkpoint::requireMayLeaveOut);
        stated.dirtyPages().forEach(checkpoint::requireRecLsn);
        tables.learnFromCheckpoint(stated, checkpoint.begin(), checkpoint.end());
    }

    void ofClassic(Policy policy) {
        ClassicLogOrder log = new ClassicLogOrder(policy, LogFault.OF_WRITTEN_LOGS);
        ListInference lists = new ListInference(policy, drafts, notes);
        forEach(draft -> {
            Lsn lsn = draft.at();
            if (draft.afterCrash) {
                log.addCrash();
            }
            if (draft.type == RecordType.END_CKPT) {
                log.addEndCkpt(lsn);
            } else if (draft.type.isCheckpoint()) {
                if (draft.active.isEmpty()) {
                    lists.complete(draft, log.active());
                }
                for (String txn : log.addList(lsn, draft.type, draft.active)) {
                    if (draft.foreign) {
                        notes.add("The checkpoint at " + lsn + " does not list " + txn
                                + ", which is taken to have rolled back before it.");
                    }
                }
            } else {
                log.add(lsn, draft.type, draft.txn);
            }
            if (draft.type.isChange()) {
                log.addChange(lsn, draft.type, draft.txn, String.valueOf(draft.item));
            } else if (draft.type.isOperation()) {
                log.addOperation(lsn, draft.type, draft.txn, draft.operation);
            }
        });
    }

    private void forEach(Consumer<Draft> check) {
        for (Draft draft : drafts) {
            try {
                check.accept(draft);
            } catch (Impossibility e) {
                throw draft.fault(String.valueOf(e.getMessage()));
            }
        }
    }
}
