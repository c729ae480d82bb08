package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A log that has been read and found possible.
 *
 * @param title the text above the first record, if any
 * @param notes what the reader had to assume, for the answer to repeat
 * @param statedMaster what the master record names, if the log says so
 * @param idle the LSNs of the reads and the other records that were left out
 */
public record WrittenLog(
        RecoveryMethod method,
        String title,
        List<DiskLine> disk,
        List<WrittenRecord> records,
        List<String> notes,
        @Nullable Lsn statedMaster,
        Set<Lsn> idle) {

    /** The same log with these notes after its own. */
    public WrittenLog withNotes(List<String> more) {
        return new WrittenLog(
                method,
                title,
                disk,
                records,
                Stream.concat(notes.stream(), more.stream()).toList(),
                statedMaster,
                idle);
    }

    /** Whether each record's LSN is one more than the last, counting those that were left out. */
    public boolean countsInOnes() {
        if (records.isEmpty()) {
            return false;
        }
        Lsn first = records.get(0).lsn();
        long between = idle.stream()
                .filter(lsn -> lsn.isAfter(first) && lsn.isBefore(last()))
                .count();
        return last().value() - first.value() == records.size() + between - 1;
    }

    /** Every transaction, in the order in which the log first names it. */
    public Set<String> transactions() {
        Set<String> names = new LinkedHashSet<>();
        records.forEach(record -> names.addAll(record.type().isCheckpoint() ? record.listed() : List.of(record.txn())));
        return names;
    }

    /** The transactions that have a record of this type. */
    public Set<String> transactionsWith(RecordType type) {
        return records.stream()
                .filter(record -> record.type() == type)
                .map(WrittenRecord::txn)
                .collect(Collectors.toSet());
    }

    /** The LSN of the last record; none if there is no record. */
    public Lsn last() {
        return records.isEmpty() ? Lsn.NONE : records.get(records.size() - 1).lsn();
    }

    /** How many UPDATEs and CLRs there are. */
    public int changes() {
        return (int) records.stream().filter(record -> record.type().isChange()).count();
    }

    public boolean has(RecordType type, Predicate<WrittenRecord> wanted) {
        return records.stream().anyMatch(record -> record.type() == type && wanted.test(record));
    }

    public boolean has(RecordType type) {
        return has(type, record -> true);
    }

    /** Where ARIES analysis starts: as stated, or at the BEGIN of the last complete checkpoint, or its lone END. */
    public Lsn master() {
        if (statedMaster != null) {
            return statedMaster;
        }
        Lsn master = Lsn.NONE;
        for (Lsn begin : checkpointBegins().values()) {
            master = begin;
        }
        return master;
    }

    /** For the LSN of each END_CHECKPOINT, in order, that of its BEGIN; its own if it has none. */
    public Map<Lsn, Lsn> checkpointBegins() {
        Map<Lsn, Lsn> begins = new LinkedHashMap<>();
        Lsn open = Lsn.NONE;
        for (WrittenRecord record : records) {
            open = record.afterCrash() ? Lsn.NONE : open;
            if (record.type() == RecordType.BEGIN_CHECKPOINT) {
                open = record.lsn();
            } else if (record.type() == RecordType.END_CHECKPOINT) {
                begins.put(record.lsn(), open.isNone() ? record.lsn() : open);
                open = Lsn.NONE;
            }
        }
        return begins;
    }

    /** Whether this LSN lies before the log's first record, in a beginning that was cut off. */
    public boolean isCutOff(Lsn lsn) {
        return !lsn.isNone()
                && (records.isEmpty() || lsn.isBefore(records.get(0).lsn()));
    }
}
