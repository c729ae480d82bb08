package crashlab.writtenlogs.databasefolder;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.file.FolderReader;
import crashlab.engine.file.StorageException;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a database folder into the log notation, and reads that like any written log. It changes nothing. */
public final class FolderLog {
    private static final Pattern AT_LINE = Pattern.compile("line ([0-9]+): ([^\\n]*).*", Pattern.DOTALL);

    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private FolderLog(FolderReader folder, RecoveryMethod method) {
        List<LogEntry> log = withUsableCheckpoints(NeededLog.of(folder), folder.master());
        ByteRanges ranges = new ByteRanges(log);

        lines.add("algorithm " + method);
        ranges.items().forEach((page, items) -> lines.add(diskLine(page, folder.page(page), items)));
        log.forEach(entry -> lines.add(line(entry, ranges)));
        if (!log.isEmpty() && log.get(0).lsn().value() > 0) {
            notes.add("The log is shown from LSN " + log.get(0).lsn() + ", as the restart needs nothing earlier.");
        }
        if (!ranges.allAreItems()) {
            notes.add("Changes are shown without their bytes where ranges overlap, or a page has too many.");
        }
        notes.add("An item such as @4 is the bytes at that offset. Appended records are"
                + " numbered in steps here; on the files their LSNs would be offsets from " + folder.logEnd() + " on.");
    }

    /** {@code asked} is the method that the user asked for, if any. Errors name the folder. */
    public static WrittenLog read(Path folder, @Nullable RecoveryMethod asked, Catalog catalog) {
        // The engine on files runs only the method whose records have pointers.
        RecoveryMethod method = catalog.methods().stream()
                .filter(RecoveryMethod::chainsRecords)
                .findFirst()
                .orElseThrow();
        if (asked != null && !asked.equals(method)) {
            throw new InputException(
                    folder + " is a folder, and a database folder holds a log of " + method + ", not " + asked);
        }
        try (FolderReader reader = FolderReader.open(folder)) {
            return LogReader.inFile(folder, () -> new FolderLog(reader, method).parse(new LogReader(catalog)));
        } catch (StorageException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    private WrittenLog parse(LogReader reader) {
        try {
            WrittenLog log = reader.parse(String.join("\n", lines), null);
            notes.addAll(log.notes());
            return new WrittenLog(log.method(), log.title(), log.disk(), log.records(), List.copyOf(notes));
        } catch (InputException e) {
            // The user has never seen these lines, so their numbers would mean nothing.
            Matcher at = AT_LINE.matcher(String.valueOf(e.getMessage()));
            throw at.matches()
                    ? new InputException(
                            "ARIES cannot have written '"
                                    + Excerpt.of(lines.get(Integer.parseInt(at.group(1)) - 1), 120) + "': "
                                    + at.group(2),
                            e)
                    : e;
        }
    }

    // A written log has no master record: its last END_CHECKPOINT counts, and pairs with the BEGIN above it.
    private List<LogEntry> withUsableCheckpoints(List<LogEntry> log, Lsn master) {
        List<LogEntry> kept = new ArrayList<>();
        Lsn begin = Lsn.NONE;
        for (LogEntry entry : log) {
            begin = entry.record() instanceof BeginCheckpoint ? entry.lsn() : begin;
            if (entry.record() instanceof EndCheckpoint && (begin.isNone() || begin.isAfter(master))) {
                notes.add("The END_CHECKPOINT at LSN " + entry.lsn() + " is left out: "
                        + (begin.isNone() ? "its BEGIN is not shown." : "the master record was not yet moved to it."));
            } else {
                kept.add(entry);
            }
        }
        return kept;
    }

    private static String diskLine(PageId page, PageImage image, Map<Integer, Integer> items) {
        StringBuilder line = new StringBuilder("disk " + page + " pageLSN=" + image.pageLsn());
        items.forEach((offset, length) -> {
            if (length > image.data().length() - offset) {
                throw new InputException("the log changes " + page + " @" + offset + ", past the end of the page");
            }
            line.append(" @").append(offset).append('=').append(image.data().slice(offset, length));
        });
        return line.toString();
    }

    private static String line(LogEntry entry, ByteRanges ranges) {
        if (entry.record() instanceof PageRecord change && !ranges.isItem(change)) {
            String names = change.txn() + " " + change.page() + " prev=" + change.prevLsn();
            return entry.lsn()
                    + (change instanceof Clr clr
                            ? " CLR " + names + " undoes=" + clr.undoes() + " undoNext=" + clr.undoNext()
                            : " UPDATE " + names);
        }
        return entry.toString();
    }
}
