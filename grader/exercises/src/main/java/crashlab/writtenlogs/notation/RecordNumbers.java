package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives every record its LSN, and then takes out the records that no restart looks at. */
final class RecordNumbers {
    private RecordNumbers() {}

    static void give(List<Draft> drafts, List<String> notes) {
        boolean numbered = !drafts.isEmpty() && drafts.get(0).lsn != null;
        if (drafts.stream().anyMatch(draft -> draft.inLaterColumn)) {
            if (drafts.stream().allMatch(draft -> draft.lsn != null && !draft.afterCrash)) {
                drafts.sort(Comparator.comparing(Draft::at));
            } else {
                notes.add("Records that stand side by side are read from left to right, and then down.");
            }
        }
        Map<Lsn, Lsn> primed = new HashMap<>();
        Lsn last = Lsn.NONE;
        for (int index = 0; index < drafts.size(); index++) {
            Draft draft = drafts.get(index);
            draft.require(
                    numbered == (draft.lsn != null),
                    () -> "this record has "
                            + (numbered ? "no LSN, but the first has one" : "an LSN, but the first has none")
                            + "; give one to all or to none");
            draft.lsn = numbered ? draft.lsn : new Lsn(index + 1);
            draft.require(!draft.at().isNone(), () -> "a record's own LSN cannot be null");
            if (draft.at().value() >= Token.PRIMED) {
                primed.put(draft.at(), new Lsn(last.value() + 1));
                draft.lsn = primed.get(draft.at());
            }
            draft.prev = draft.prev == null ? null : primed.getOrDefault(draft.prev, draft.prev);
            if (!draft.at().isAfter(last)) {
                throw draft.fault("LSNs are out of order: " + draft.at() + " follows " + last);
            }
            last = draft.at();
        }
        if (!primed.isEmpty()) {
            notes.add("A record with a primed LSN gets the next free number.");
        }
    }

    /** Reads and dumps go; and if the method logs no END, that of a finished transaction. Returns their LSNs. */
    static Set<Lsn> leaveOutIdle(List<Draft> drafts, boolean logsEnd, List<String> notes) {
        Set<String> finished = new HashSet<>();
        Set<Lsn> gone = new HashSet<>();
        Set<RecordType> types = EnumSet.noneOf(RecordType.class);
        boolean crashed = false;
        for (Draft draft : drafts) {
            if (draft.type == RecordType.COMMIT || draft.type == RecordType.ABORT) {
                finished.add(draft.txn);
            }
            draft.afterCrash |= crashed;
            draft.prev = gone.contains(draft.prev) ? null : draft.prev;
            draft.undoNext = gone.contains(draft.undoNext) ? null : draft.undoNext;
            boolean idle = draft.type == RecordType.READ
                    || draft.type == RecordType.DUMP
                    || (!logsEnd && draft.type == RecordType.END && finished.contains(draft.txn));
            crashed = idle && draft.afterCrash;
            if (idle) {
                gone.add(draft.at());
                types.add(draft.type);
            }
        }
        drafts.removeIf(draft -> gone.contains(draft.at()));
        types.forEach(
                type -> notes.add("Each " + type + " is counted and left out, as the restart does nothing with it."));
        return gone;
    }
}
