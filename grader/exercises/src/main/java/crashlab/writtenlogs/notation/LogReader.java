package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a log in any notation. A fault is an {@link InputException} that names the line and the cause. */
public final class LogReader {
    public static final int MAX_RECORDS = 200_000;
    public static final int MAX_BYTES = 32 << 20;
    private static final int MAX_LINE = 1 << 20;

    private final Catalog catalog;

    /** A reader for the logs of these methods. */
    public LogReader(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The method of this name, in any letter case and with any joiner. */
    public RecoveryMethod method(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _/]", "-");
        if (!catalog.names().contains(wanted)) {
            throw new InputException("the algorithm " + Token.cite(name) + " is not known; choose from: "
                    + String.join(", ", catalog.names()));
        }
        return catalog.named(wanted).method();
    }

    /** {@code method} overrides the text's own; with null, that is used, or inferred. */
    public WrittenLog parse(String text, @Nullable RecoveryMethod method) {
        return parse(text, method, null);
    }

    /** With no {@code order}, the text has to show that it writes new values first. */
    public WrittenLog parse(String text, @Nullable RecoveryMethod method, @Nullable ValueOrder order) {
        return parse(text, method, new MethodInference(catalog.methods())::of, order);
    }

    /** Reads a log as {@code fallback} unless it has an algorithm line. */
    public WrittenLog parseAssuming(String text, RecoveryMethod fallback) {
        return parse(text, null, drafts -> fallback, null);
    }

    private WrittenLog parse(
            String text,
            @Nullable RecoveryMethod forced,
            Function<List<Draft>, RecoveryMethod> otherwise,
            @Nullable ValueOrder order) {
        LineReader lines = new LineReader(lines(text), this::method);
        List<Draft> drafts = lines.drafts;
        List<String> notes = lines.notes;
        RecoveryMethod declared = lines.settings.declared;
        lines.leftOut.settle(drafts, notes, lines.misread);
        if (forced == null && declared == null) {
            lines.misread.refuse(null);
        }
        if (drafts.isEmpty() && lines.misread.isEmpty() && (declared == null || lines.leftOut.size() > 0)) {
            throw new InputException("there is no log record in it; expected lines such as: 10 UPDATE T1 P1");
        }
        RecoveryMethod method = forced != null ? forced : declared != null ? declared : otherwise.apply(drafts);
        if (declared != null && !declared.equals(method)) {
            notes.add("The file says " + declared + ", but is read as " + method + ", as asked.");
        }
        List<DiskLine> disk = bind(lines, method);
        disk = InitialValues.apply(
                lines, method, order == null ? lines.leftOut.legend().orElse(null) : order, disk);
        Lsn master = lines.settings.master == null && lines.settings.isScenario ? Lsn.NONE : lines.settings.master;
        WrittenLog log = checked(method, lines.leftOut.title(), disk, drafts, notes, master, Set.copyOf(lines.idle));
        if (lines.settings.master != null && !log.checkpointBegins().containsValue(lines.settings.master)) {
            throw new InputException("the master line names " + lines.settings.master
                    + ", where no complete checkpoint of ARIES begins");
        }
        return log;
    }

    /** The last stage for every log, whether it was read or comes from the engine. */
    static WrittenLog checked(
            RecoveryMethod method,
            String title,
            List<DiskLine> disk,
            List<Draft> drafts,
            List<String> notes,
            @Nullable Lsn master,
            Set<Lsn> idle) {
        if (method.chainsRecords()) {
            new DraftCheck(drafts, notes).ofAries();
        } else {
            new DraftCheck(drafts, notes).ofClassic(method.policy());
            requireEachItemOnce(disk);
        }
        WrittenLog log = new WrittenLog(
                method, title, disk, drafts.stream().map(Draft::finish).toList(), notes, master, idle);
        if (method.notation().namesPages()) {
            notes.addAll(new ItemValues(log, false).notes());
        }
        return log;
    }

    private static void requireEachItemOnce(List<DiskLine> disk) {
        Set<String> items = new HashSet<>();
        for (DiskLine line : disk) {
            for (String item : line.values().keySet()) {
                if (!items.add(item)) {
                    throw new LineException(line.line(), item + " has a value on disk already");
                }
            }
        }
    }

    /** Gives the records their LSNs and their meaning under the method, and returns the disk lines. */
    private static List<DiskLine> bind(LineReader lines, RecoveryMethod method) {
        List<Draft> drafts = lines.drafts;
        if (lines.misread.isEmpty()) {
            RecordNumbers.give(drafts, lines.notes);
            lines.sideTables.giveTo(drafts, lines.notes);
            lines.idle.addAll(RecordNumbers.leaveOutIdle(drafts, method.logsEnd(), lines.notes));
        }
        Operands operands = new Operands(method, lines.names);
        Thousands thousands = new Thousands(method, drafts, lines.notes);
        for (Draft draft : drafts) {
            if (!lines.misread.isFull() && (draft.type != RecordType.END || lines.misread.isEmpty())) {
                thousands.settle(draft);
                lines.misread.attempt(draft.line, () -> operands.bind(draft));
            }
        }
        List<DiskLine> disk = new ArrayList<>();
        lines.settings.disk.forEach(words ->
                lines.misread.attempt(words.line(), () -> disk.add(operands.disk(words.line(), words.words()))));
        lines.misread.refuse(method);
        return ByteItems.settle(
                drafts, disk, lines.settings.isScenario && !method.notation().namesPages(), lines.notes);
    }

    private static List<String> lines(String text) {
        if (text.startsWith("PK\u0003\u0004") || text.startsWith("%PDF")) {
            throw new InputException("this is not a text file; save the log as plain text or CSV");
        }
        List<String> lines =
                Normalizer.normalize(text, Normalizer.Form.NFC).lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index).length() > MAX_LINE) {
                throw new LineException(index + 1, "it is over the limit of " + MAX_LINE + " characters");
            }
        }
        return lines;
    }
}
