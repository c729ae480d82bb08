package crashlab.writtenlogs;

import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.writtenlogs.databasefolder.FolderLog;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.schedule.Access;
import crashlab.writtenlogs.schedule.ScheduleExplanation;
import crashlab.writtenlogs.schedule.ScheduleReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds out whether a path is a database folder, a schedule or a log, and explains it. */
public final class Inputs {
    private final Catalog catalog;
    private final LogReader reader;
    private final ExplainOptions options;

    public Inputs(Catalog catalog, ExplainOptions options) {
        this.catalog = catalog;
        this.reader = new LogReader(catalog);
        this.options = options;
    }

    /** {@code algorithm} is the name that the user gave, if any. Errors name the path. */
    public Explained explain(Path path, @Nullable String algorithm) {
        String name = String.valueOf(path.getFileName());
        boolean schedule = algorithm != null && algorithm.strip().equalsIgnoreCase(ScheduleReader.NAME);
        RecoveryMethod forced = algorithm == null || schedule ? null : reader.method(algorithm);
        if (Files.isDirectory(path) && !schedule) {
            WrittenLog log = FolderLog.read(path, forced, catalog);
            return LogReader.inFile(path, () -> explain(name, log));
        }
        String text = TextFiles.read(path, LogReader.MAX_BYTES);
        return LogReader.inFile(
                path,
                () -> schedule || (forced == null && isSchedule(text))
                        ? schedule(name, text)
                        : explain(name, reader.parse(text, forced)));
    }

    /** Explains a log by its own method. */
    Explained explain(String name, WrittenLog log) {
        return new Explained(name, log, LogFamilies.of(log.method(), catalog).explain(log, options));
    }

    private boolean isSchedule(String text) {
        if (ScheduleReader.isDeclared(text)) {
            return true;
        } else if (!ScheduleReader.beginsLikeOne(text)) {
            return false;
        }
        // "T1 writes P5" begins a slide's log just as well, so a text that fits both is a log if it only writes pages.
        Optional<List<Access>> accesses = attempt(() -> ScheduleReader.parse(text));
        return accesses.filter(all -> !all.stream().allMatch(Inputs::fitsALog)).isPresent()
                || attempt(() -> reader.parse(text, null)).isEmpty();
    }

    private static boolean fitsALog(Access access) {
        return access.kind() != Access.Kind.READ && access.item().matches("([pP][0-9]+)?");
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException doesNotFit) {
            return Optional.empty();
        }
    }

    private Explained schedule(String name, String text) {
        if (!options.crashAfter().isEmpty()) {
            throw new InputException("it is a schedule, which has no restart for --crash-after to crash");
        }
        List<Access> accesses = ScheduleReader.parse(text);
        return new Explained(name, name, ScheduleReader.NAME, accesses.size(), new ScheduleExplanation(accesses));
    }
}
