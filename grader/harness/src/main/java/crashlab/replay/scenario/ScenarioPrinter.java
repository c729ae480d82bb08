package crashlab.replay.scenario;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.device.PageImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a scenario as text, leaving out whatever has its default. */
public final class ScenarioPrinter {
    private static final int MAX_BYTES_SHOWN_SINGLY = 16;

    private ScenarioPrinter() {}

    static String print(Scenario scenario) {
        List<String> lines = new ArrayList<>();
        Setup setup = scenario.setup();
        lines.add("algorithm " + setup.method().name());
        lines.add("test " + setup.test());
        if (setup.poolFrames() != Setup.MIN_POOL_FRAMES) {
            lines.add("pool " + setup.poolFrames());
        }
        if (setup.pageSize() != Setup.DEFAULT_PAGE_SIZE) {
            lines.add("page-size " + setup.pageSize());
        }
        if (setup.eagerFlusher()) {
            lines.add("flusher eager");
        }
        if (setup.lsns().first() != Setup.Lsns.DEFAULT.first()) {
            lines.add("first-lsn " + setup.lsns().first());
        }
        if (setup.lsns().step() != Setup.Lsns.DEFAULT.step()) {
            lines.add("lsn-step " + setup.lsns().step());
        }
        scenario.initial().log().forEach(entry -> lines.add(entry.toString()));
        lines.addAll(initialState(scenario.initial()));
        scenario.steps().forEach(step -> lines.add(step.toString()));
        addExpected(scenario.expected(), lines);
        return String.join("\n", lines) + "\n";
    }

    /** The lines for all that is given but the log. */
    public static List<String> initialState(InitialState initial) {
        List<String> lines = new ArrayList<>();
        if (!initial.master().isNone()) {
            lines.add("master " + initial.master());
        }
        initial.disk().forEach((page, image) -> lines.add("disk " + page + " " + page(image)));
        if (!initial.tables().transactions().isEmpty()) {
            lines.add("given txns=" + Tables.text(initial.tables().transactions()));
        }
        if (!initial.tables().dirtyPages().isEmpty()) {
            lines.add("given dpt=" + Tables.text(initial.tables().dirtyPages()));
        }
        return lines;
    }

    /** A page as its pageLSN and its bytes that are not zero: {@code pageLSN=20 @0=5}. */
    public static String page(PageImage image) {
        StringBuilder text = new StringBuilder("pageLSN=" + image.pageLsn());
        nonZero(image.data()).forEach((offset, value) -> text.append(" @" + offset + "=" + value));
        return text.toString();
    }

    /** The values that a disk line shows, by offset. */
    public static Map<Integer, Bytes> nonZero(Bytes data) {
        Map<Integer, Bytes> values = new TreeMap<>();
        int offset = 0;
        while (offset < data.length()) {
            int end = offset;
            while (end < data.length() && data.get(end) != 0) {
                end++;
            }
            int length = end - offset > MAX_BYTES_SHOWN_SINGLY ? end - offset : 1;
            if (end > offset) {
                values.put(offset, data.slice(offset, length));
            }
            offset += length;
        }
        return values;
    }

    private static void addExpected(Expected expected, List<String> lines) {
        if (expected.transactions() != null) {
            lines.add("expect txns=" + Tables.text(new TreeMap<>(expected.transactions())));
        }
        if (expected.dirtyPages() != null) {
            lines.add("expect dpt=" + Expected.text(expected.dirtyPages()));
        }
        if (expected.redone() != null) {
            lines.add("expect redone={"
                    + expected.redone().stream().map(Lsn::toString).collect(joining(", ")) + "}");
        }
        if (expected.reads() != null) {
            lines.add("expect reads=" + Tables.text(new TreeMap<>(expected.reads())));
        }
    }
}
