package crashlab.replay.scenario;

import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a scenario without its names, values, settings, answers and order.
 *
 * @param lines the kinds of its steps and records, sorted
 * @param groups the same for each transaction, and for each page
 */
public record Outline(List<String> lines, List<String> groups) {
    private static final int PADDING_ALWAYS_OVERLOOKED = 2;
    private static final int LINES_FOR_ONE_OF_PADDING = 4;

    public static Outline of(Scenario scenario) {
        List<String> lines = new ArrayList<>();
        Map<Object, List<String>> groups = new HashMap<>();
        for (LogEntry entry : scenario.initial().log()) {
            LogRecord record = entry.record();
            lines.add(note(record.getClass().getSimpleName() + " record", txnOf(record), pageOf(record), groups));
        }
        for (Step step : scenario.steps()) {
            lines.add(note(kindOf(step), step instanceof Step.OfTxn own ? own.txn() : null, pageOf(step), groups));
        }
        return new Outline(
                sorted(lines),
                sorted(groups.values().stream()
                        .map(group -> sorted(group).toString())
                        .toList()));
    }

    /** Whether this has all the lines of the other, and only a few more. */
    public boolean pads(Outline other) {
        List<String> more = new ArrayList<>(lines);
        return other.lines.stream().allMatch(more::remove)
                && more.size() <= Math.max(PADDING_ALWAYS_OVERLOOKED, other.lines.size() / LINES_FOR_ONE_OF_PADDING);
    }

    private static String note(
            String kind, @Nullable Object txn, @Nullable Object page, Map<Object, List<String>> groups) {
        if (txn != null) {
            groups.computeIfAbsent(txn, unused -> new ArrayList<>(List.of("transaction")))
                    .add(kind);
        }
        if (page != null) {
            groups.computeIfAbsent(page, unused -> new ArrayList<>(List.of("page")))
                    .add(kind);
        }
        return kind;
    }

    private static String kindOf(Step step) {
        if (step instanceof Step.LogCall call) {
            return call.call().name();
        } else if (step instanceof Step.Operate operate) {
            return operate.inserts() ? "insert" : "delete";
        }
        return step instanceof Enum<?> ? step.toString() : step.getClass().getSimpleName();
    }

    private static @Nullable Object txnOf(LogRecord record) {
        return record instanceof LogRecord.TxnRecord own ? own.txn() : null;
    }

    private static @Nullable Object pageOf(Object line) {
        if (line instanceof LogRecord.PageRecord change) {
            return change.page();
        } else if (line instanceof ClassicRecord.OfPage change) {
            return change.page();
        } else if (line instanceof Step.FlushPage flush) {
            return flush.page();
        }
        return line instanceof Step.Write write ? write.page() : null;
    }

    private static List<String> sorted(Collection<String> words) {
        return words.stream().sorted().toList();
    }
}
