package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.method.Policy;
import crashlab.replay.text.Excerpt;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a written classic log says by itself, before any recovery. */
final class ClassicLog {
    final WrittenLog written;
    final Policy method;
    final Set<String> transactions = new LinkedHashSet<>();
    final SortedSet<String> items = new TreeSet<>();
    final Set<String> committed = new LinkedHashSet<>();
    /** Each CHECKPOINT, and each START_CKPT that has its END_CKPT. */
    final NavigableSet<Lsn> completeCheckpoints = new TreeSet<>();
    /** The values of the disk lines. */
    final Map<String, String> stated = new TreeMap<>();

    ClassicLog(WrittenLog written) {
        this.written = written;
        this.method = method(written.algorithm());
        written.disk().forEach(line -> stated.putAll(line.values()));
        items.addAll(stated.keySet());
        Lsn open = Lsn.NONE;
        for (WrittenRecord record : written.records()) {
            name(record);
            if (record.type() == RecordType.COMMIT) {
                committed.add(record.txn());
            } else if (record.type() == RecordType.CHECKPOINT) {
                completeCheckpoints.add(record.lsn());
            } else if (record.type() == RecordType.START_CKPT) {
                open = record.lsn();
            } else if (record.type() == RecordType.END_CKPT && !open.isNone()) {
                completeCheckpoints.add(open);
            }
        }
    }

    static Policy method(LogAlgorithm algorithm) {
        return algorithm.method().policy();
    }

    /** The item of an UPDATE or a CLR. */
    static String item(WrittenRecord record) {
        return Objects.requireNonNull(record.change().item());
    }

    /** The transactions that a checkpoint lists. */
    static List<String> listed(WrittenRecord record) {
        return record.detail() instanceof WrittenRecord.Active active ? active.transactions() : List.of();
    }

    /** An OPEND's undo: a function, an item, and the other arguments. Empty for any other record. */
    static List<String> undo(WrittenRecord record) {
        return record.detail() instanceof WrittenRecord.Operation operation ? operation.undo() : List.of();
    }

    Lsn lastCheckpoint() {
        return completeCheckpoints.isEmpty() ? Lsn.NONE : completeCheckpoints.last();
    }

    /** Every value that stands anywhere in the log. */
    List<String> values() {
        List<String> values = new ArrayList<>(stated.values());
        for (WrittenRecord record : written.records()) {
            if (record.detail() instanceof WrittenRecord.Change change) {
                Optional.ofNullable(change.before()).ifPresent(values::add);
                Optional.ofNullable(change.after()).ifPresent(values::add);
            }
            undo(record).stream().skip(2).forEach(values::add);
        }
        return values;
    }

    /** How far apart appended records are. A log that counts in ones goes on so, unless the course has its own step. */
    long lsnStep(Conventions conventions) {
        List<WrittenRecord> all = written.records();
        boolean inOnes = !all.isEmpty()
                && all.get(all.size() - 1).lsn().value() - all.get(0).lsn().value() == all.size() - 1;
        return inOnes && conventions.lsnStep() == Conventions.DEFAULT.lsnStep() ? 1 : conventions.lsnStep();
    }

    private void name(WrittenRecord record) {
        if (!record.txn().isEmpty()) {
            transactions.add(record.txn());
        }
        transactions.addAll(listed(record));
        if (record.type().isChange()) {
            items.add(item(record));
        } else if (record.type() == RecordType.OPEND) {
            List<String> undo = undo(record);
            if (undo.size() != 3 || !undo.get(0).equals("add") || !Cells.isInteger(undo.get(2))) {
                throw new LineException(
                        record.line(), "the only undo that can be run adds a whole number, as in undo=add(a,-5)");
            }
            items.add(undo.get(1));
        }
    }

    /** Refuses an addition to a word. */
    void requireNumericCounters() {
        Map<String, String> words = new HashMap<>();
        stated.forEach((item, value) -> noteWord(words, item, value));
        for (WrittenRecord record : written.records()) {
            if (record.detail() instanceof WrittenRecord.Change change) {
                noteWord(words, item(record), change.before());
                noteWord(words, item(record), change.after());
            }
        }
        for (WrittenRecord record : written.records()) {
            String word =
                    record.type() == RecordType.OPEND ? words.get(undo(record).get(1)) : null;
            if (word != null) {
                throw new LineException(
                        record.line(),
                        "this undo adds to an item whose value " + Excerpt.of(LogPrinter.word(word), 40)
                                + " is no whole number");
            }
        }
    }

    private static void noteWord(Map<String, String> words, String item, @Nullable String value) {
        if (value != null && !Cells.isInteger(value)) {
            words.putIfAbsent(item, value);
        }
    }
}
