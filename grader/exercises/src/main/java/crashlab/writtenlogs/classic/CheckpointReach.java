package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a classic log's checkpoints mean for the log around them: how far back a restart reads, and when each can end.
 */
final class CheckpointReach {
    /**
     * A START_CKPT.
     *
     * @param earliestAfter the first record that its END_CKPT may follow; none if the log has no such record
     */
    record Span(Lsn start, List<String> waitsFor, Lsn earliestAfter) {
        String sentence() {
            String which = "The END_CKPT of the checkpoint at " + start;
            if (waitsFor.isEmpty()) {
                return which + " may go anywhere after it, as it waits for no transaction.";
            }
            return which + " waits until " + String.join(", ", waitsFor) + (waitsFor.size() == 1 ? " has" : " have")
                    + " finished, "
                    + (earliestAfter.isNone()
                            ? "so it can go nowhere in this log."
                            : "so it may go anywhere after record " + earliestAfter + ".");
        }
    }

    private final ClassicLog log;
    private final List<WrittenRecord> records;
    private final Map<String, Lsn> starts = new HashMap<>();
    private final Map<String, Lsn> finishes = new HashMap<>();

    CheckpointReach(ClassicLog log) {
        this.log = log;
        this.records = log.written.records();
        for (WrittenRecord record : records) {
            if (record.type() == RecordType.START) {
                starts.put(record.txn(), record.lsn());
            } else if (record.type() == RecordType.COMMIT || record.type() == RecordType.ABORT) {
                finishes.put(record.txn(), record.lsn());
            }
        }
    }

    /** The last checkpoint that counts, or the START of a transaction that the restart works on, if that is older. */
    Lsn oldestRead(List<String> losers) {
        if (records.isEmpty()) {
            return Lsn.NONE;
        }
        Lsn first = records.get(0).lsn();
        // Where nothing is redone, a checkpoint's list is enough: it need not have ended.
        Lsn checkpoint = records.stream()
                .filter(record -> log.completeCheckpoints.contains(record.lsn())
                        || (log.policy.forces() && record.type() == RecordType.START_CKPT))
                .map(WrittenRecord::lsn)
                .reduce(first, Lsn::max);
        Stream<String> needed = log.policy.steals()
                ? losers.stream()
                : log.committed.stream()
                        .filter(txn -> finishes.getOrDefault(txn, first).isAfter(checkpoint));
        return needed.map(txn -> starts.getOrDefault(txn, first)).reduce(checkpoint, Lsn::min);
    }

    List<Span> spans() {
        return records.stream()
                .filter(record -> record.type() == RecordType.START_CKPT)
                .map(this::span)
                .toList();
    }

    /** A note for the first END_CKPT that stands where it cannot. */
    List<String> earlyEnds() {
        List<String> notes = new ArrayList<>();
        Span open = null;
        for (WrittenRecord record : records) {
            open = record.type() == RecordType.START_CKPT ? span(record) : open;
            if (record.type() == RecordType.END_CKPT
                    && open != null
                    && notes.isEmpty()
                    && (open.earliestAfter().isNone() || open.earliestAfter().isAfter(record.lsn()))) {
                notes.add("The END_CKPT at " + record.lsn() + " comes too early for this method. " + open.sentence());
            }
        }
        return notes;
    }

    Lsn endIfBegunAfter(Lsn lsn) {
        return lastFinish(
                lsn,
                records.stream()
                        .filter(record -> !record.lsn().isAfter(lsn))
                        .flatMap(record ->
                                record.type().isCheckpoint() ? record.listed().stream() : Stream.of(record.txn()))
                        .toList());
    }

    /** Only where a commit forces its pages does a checkpoint wait for transactions; any other writes pages itself. */
    private Span span(WrittenRecord start) {
        List<String> waitsFor = log.policy.forces() ? List.copyOf(start.listed()) : List.of();
        return new Span(start.lsn(), waitsFor, lastFinish(start.lsn(), waitsFor));
    }

    private Lsn lastFinish(Lsn from, List<String> transactions) {
        return finishes.keySet().containsAll(transactions)
                ? transactions.stream()
                        .map(txn -> finishes.getOrDefault(txn, from))
                        .reduce(from, Lsn::max)
                : Lsn.NONE;
    }
}
