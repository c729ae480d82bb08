package crashlab.writtenlogs.databasefolder;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.file.FolderReader;
import crashlab.engine.file.StorageException;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.EngineLog;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down the log of a database folder. It changes nothing. */
public final class FolderLog {
    private FolderLog() {}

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
            return InputException.inFile(folder, () -> written(reader, method));
        } catch (StorageException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    private static WrittenLog written(FolderReader folder, RecoveryMethod method) {
        List<String> notes = new ArrayList<>();
        List<LogEntry> log = withUsableCheckpoints(NeededLog.of(folder), folder.master(), notes);
        ByteRanges ranges = new ByteRanges(log);
        EngineLog lines = new EngineLog(method, log, ranges::isItem);
        for (PageId page : ranges.pages()) {
            PageImage image = folder.page(page);
            lines.addPageOnDisk(page, image.pageLsn(), ranges.itemsOn(page, image.data()));
        }
        if (!log.isEmpty() && log.get(0).lsn().value() > 0) {
            notes.add("The log is shown from LSN " + log.get(0).lsn() + ", as the restart needs nothing earlier.");
        }
        if (!ranges.allAreItems()) {
            notes.add("Changes are shown without their bytes where ranges overlap, or a page has too many.");
        }
        notes.add("An item such as @4 is the bytes at that offset. Appended records are"
                + " numbered in steps here; on the files their LSNs would be offsets from " + folder.logEnd() + " on.");
        try {
            return lines.written(null, notes, null);
        } catch (LineException e) {
            // The user has never seen these lines, so their numbers would mean nothing.
            String line = Excerpt.of(lines.textOf(e.line()), 120);
            throw new InputException("ARIES cannot have written '" + line + "': " + e.reason(), e);
        }
    }

    // A written log has no master record: its last END_CHECKPOINT counts, and pairs with the BEGIN above it.
    private static List<LogEntry> withUsableCheckpoints(List<LogEntry> log, Lsn master, List<String> notes) {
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
}
