package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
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

    /** Runs work on a file's content, and puts the file's name before any complaint about it. */
    public static <T> T inFile(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    /** {@code method} overrides the text's own; with null, that is used, or inferred. */
    public WrittenLog parse(String text, @Nullable RecoveryMethod method) {
        return parse(text, method, new Inference(catalog.methods())::of);
    }

    /** Reads a log as {@code fallback} unless it has an algorithm line. */
    public WrittenLog parseAssuming(String text, RecoveryMethod fallback) {
        return parse(text, null, drafts -> fallback);
    }

    private WrittenLog parse(
            String text, @Nullable RecoveryMethod forced, Function<List<Draft>, RecoveryMethod> otherwise) {
        LineReader lines = readLines(text);
        List<Draft> drafts = lines.drafts;
        RecoveryMethod declared = lines.declared;
        if (drafts.isEmpty() && (declared == null || !lines.title.isEmpty())) {
            throw new InputException("there is no log record in it; expected lines such as: 10 UPDATE T1 P1");
        }
        RecoveryMethod method = forced != null ? forced : declared != null ? declared : otherwise.apply(drafts);
        if (declared != null && !declared.equals(method)) {
            lines.notes.add("The file says " + declared + ", but is read as " + method + ", as asked.");
        }
        Operands operands = new Operands(method, lines.names);
        drafts.forEach(draft -> atLine(draft.line, () -> operands.bind(draft)));
        List<DiskLine> disk = new ArrayList<>();
        lines.disk.forEach(words -> atLine(words.line(), () -> disk.add(operands.disk(words.line(), words.words()))));
        number(drafts);
        if (method.isClassic()) {
            new ClassicChecks(method.policy()).check(drafts, disk);
        } else {
            new AriesChains(drafts, lines.notes).check();
        }
        List<WrittenRecord> records = drafts.stream().map(Draft::finish).toList();
        String title = String.join(" ", lines.title);
        if (!method.isClassic()) {
            lines.notes.addAll(new ItemValues(new WrittenLog(method, title, disk, records, List.of()), false).notes());
        }
        return new WrittenLog(method, title, List.copyOf(disk), records, List.copyOf(lines.notes));
    }

    private LineReader readLines(String text) {
        if (text.startsWith("PK\u0003\u0004") || text.startsWith("%PDF")) {
            throw new InputException("this is not a text file; save the log as plain text or CSV");
        }
        LineReader reader = new LineReader(this::method);
        Iterator<String> lines =
                Normalizer.normalize(text, Normalizer.Form.NFC).lines().iterator();
        for (int index = 1; lines.hasNext(); index++) {
            int number = index;
            String line = lines.next();
            if (line.length() > MAX_LINE) {
                throw new LineException(number, "it is over the limit of " + MAX_LINE + " characters");
            }
            atLine(number, () -> reader.read(number, line));
        }
        return reader;
    }

    private static void atLine(int line, Runnable work) {
        try {
            work.run();
        } catch (LineException located) {
            throw located;
        } catch (InputException e) {
            throw new LineException(line, String.valueOf(e.getMessage()));
        }
    }

    private static void number(List<Draft> drafts) {
        boolean numbered = !drafts.isEmpty() && drafts.get(0).lsn != null;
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
            if (!draft.at().isAfter(last)) {
                throw draft.fault("LSNs are out of order: " + draft.at() + " follows " + last);
            }
            last = draft.at();
        }
    }
}
