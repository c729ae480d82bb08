package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.text.Excerpt;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Conventions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a written classic log says by itself, before any recovery. It refuses an undo that cannot be run. */
final class ClassicLog {
    final WrittenLog written;
    final Policy policy;
    final SortedSet<String> items = new TreeSet<>();
    final Set<String> committed;
    /** Each CHECKPOINT, and each START_CKPT that has its END_CKPT. */
    final NavigableSet<Lsn> completeCheckpoints = new TreeSet<>();
    /** The values of the disk lines. */
    final Map<String, String> stated = new TreeMap<>();
    /** Every value that stands anywhere in the log. */
    final List<String> values = new ArrayList<>();

    /** For each item that has one, its first value that is no integer. */
    private final Map<String, String> words = new HashMap<>();

    ClassicLog(WrittenLog written) {
        this.written = written;
        this.policy = written.method().policy();
        this.committed = written.transactionsWith(RecordType.COMMIT);
        written.disk().forEach(line -> stated.putAll(line.values()));
        stated.forEach(this::note);
        Lsn open = Lsn.NONE;
        for (WrittenRecord record : written.records()) {
            if (record.detail() instanceof WrittenRecord.Change change) {
                note(record.item(), change.before());
                note(record.item(), change.after());
            } else if (record.type() == RecordType.OPEND) {
                noteAddition(record);
            } else if (record.type() == RecordType.CHECKPOINT) {
                completeCheckpoints.add(record.lsn());
            } else if (record.type() == RecordType.START_CKPT) {
                open = record.lsn();
            } else if (record.type() == RecordType.END_CKPT && !open.isNone()) {
                completeCheckpoints.add(open);
            }
        }
        written.records().forEach(this::refuseAdditionToAWord);
    }

    /** A log that counts in ones goes on so, unless the course has its own step. */
    Conventions withItsLsnStep(Conventions conventions) {
        return written.countsInOnes() && conventions.lsnStep() == Conventions.DEFAULT.lsnStep()
                ? conventions.withLsnStep(1)
                : conventions;
    }

    private void note(String item, @Nullable String value) {
        items.add(item);
        if (value != null) {
            values.add(value);
            if (!ValueCodec.isInteger(value)) {
                words.putIfAbsent(item, value);
            }
        }
    }

    private void noteAddition(WrittenRecord end) {
        List<String> undo = end.undo();
        if (undo.size() != 3 || !undo.get(0).equals("add") || !ValueCodec.isInteger(undo.get(2))) {
            throw new LineException(
                    end.line(), "the only undo that can be run adds a whole number, as in undo=add(a,-5)");
        }
        note(undo.get(1), undo.get(2));
    }

    private void refuseAdditionToAWord(WrittenRecord record) {
        String word =
                record.type() == RecordType.OPEND ? words.get(record.undo().get(1)) : null;
        if (word != null) {
            String value = Excerpt.of(LogPrinter.word(word), 40);
            throw new LineException(
                    record.line(), "this undo adds to an item whose value " + value + " is no whole number");
        }
    }
}
