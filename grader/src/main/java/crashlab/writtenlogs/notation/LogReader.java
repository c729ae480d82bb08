package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a log in any notation. A fault is an {@link InputException} that names the line and the cause. */
public final class LogReader {
    public static final int MAX_RECORDS = 200_000;
    public static final int MAX_BYTES = 32 << 20;
    private static final int MAX_LINE = 1 << 20;

    private LogReader() {}

    /** {@code algorithm} overrides the file's own; with null, that is used, or inferred. Errors name the file. */
    public static WrittenLog read(Path file, @Nullable LogAlgorithm algorithm) {
        String text = TextFiles.read(file, MAX_BYTES);
        return inFile(file, () -> parse(text, algorithm));
    }

    /** Runs work on a file's content, and puts the file's name before any complaint about it. */
    public static <T> T inFile(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    public static WrittenLog parse(String text, @Nullable LogAlgorithm algorithm) {
        return parse(text, algorithm, Inference::of);
    }

    /** Reads a log as {@code fallback} unless it has an algorithm line. */
    public static WrittenLog parseAssuming(String text, LogAlgorithm fallback) {
        return parse(text, null, drafts -> fallback);
    }

    private static WrittenLog parse(
            String text, @Nullable LogAlgorithm forced, Function<List<Draft>, LogAlgorithm> otherwise) {
        LineReader lines = readLines(text);
        List<Draft> drafts = lines.drafts;
        LogAlgorithm declared = lines.declared;
        if (drafts.isEmpty() && (declared == null || !lines.title.isEmpty())) {
            throw new InputException("there is no log record in it; expected lines such as: 10 UPDATE T1 P1");
        }
        LogAlgorithm algorithm = forced != null ? forced : declared != null ? declared : otherwise.apply(drafts);
        if (declared != null && declared != algorithm) {
            lines.notes.add("The file says " + declared + ", but is read as " + algorithm + ", as asked.");
        }
        Operands operands = new Operands(algorithm, lines.names);
        drafts.forEach(draft -> atLine(draft.line, () -> operands.bind(draft)));
        List<DiskLine> disk = new ArrayList<>();
        lines.disk.forEach(words -> atLine(words.line(), () -> disk.add(operands.disk(words.line(), words.words()))));
        number(drafts);
        if (algorithm == LogAlgorithm.ARIES) {
            new AriesChains(drafts, lines.notes).check();
        } else {
            new ClassicChecks(algorithm).check(drafts, disk);
        }
        List<WrittenRecord> records = drafts.stream().map(Draft::finish).toList();
        String title = String.join(" ", lines.title);
        if (algorithm == LogAlgorithm.ARIES) {
            lines.notes.addAll(
                    new ItemValues(new WrittenLog(algorithm, title, disk, records, List.of()), false).notes());
        }
        return new WrittenLog(algorithm, title, List.copyOf(disk), records, List.copyOf(lines.notes));
    }

    private static LineReader readLines(String text) {
        if (text.startsWith("PK\u0003\u0004") || text.startsWith("%PDF")) {
            throw new InputException("this is not a text file; save the log as plain text or CSV");
        }
        LineReader reader = new LineReader();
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
