package crashlab.writtenlogs;

import crashlab.engine.Lsn;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.roster.CodePages;
import crashlab.writtenlogs.classic.EngineLogExplanation;
import crashlab.writtenlogs.databasefolder.FolderLog;
import crashlab.writtenlogs.explain.CrashTable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.family.LogFamily;
import crashlab.writtenlogs.notation.EarlierCrash;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.ValueOrder;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.schedule.Access;
import crashlab.writtenlogs.schedule.ScheduleExplanation;
import crashlab.writtenlogs.schedule.ScheduleReader;
import java.nio.charset.Charset;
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
    private final @Nullable ValueOrder order;
    private final @Nullable String crashAt;

    /** {@code crashAt} is an LSN after which each log is cut, or "each". */
    public Inputs(Catalog catalog, ExplainOptions options, @Nullable ValueOrder order, @Nullable String crashAt) {
        if (crashAt != null && !crashAt.matches("(?i)each|[0-9]{1,15}")) {
            throw new InputException("--crash-at takes an LSN, or 'each'");
        } else if ("each".equalsIgnoreCase(crashAt) && !options.crashAfter().isEmpty()) {
            throw new InputException("--crash-at each does not go with --crash-after");
        }
        this.order = order;
        this.crashAt = crashAt;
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
            return InputException.inFile(path, () -> explain(name, log));
        }
        byte[] bytes = TextFiles.bytes(path, LogReader.MAX_BYTES);
        Optional<Charset> unicode = TextFiles.unicodeOf(bytes);
        Charset charset = unicode.orElseGet(() -> CodePages.guess(bytes, TextFiles.western()));
        String text = TextFiles.decode(bytes, charset);
        List<String> notes = unicode.isPresent()
                ? List.of()
                : List.of("The file is not valid Unicode, and is read as " + charset
                        + ". If a name looks wrong, save it as UTF-8.");
        return InputException.inFile(path, () -> {
            if (!schedule && ScenarioLog.hasSteps(text)) {
                return ofScenario(name, ScenarioLog.of(text, catalog, forced));
            }
            return schedule || (forced == null && isSchedule(text))
                    ? schedule(name, text)
                    : ofText(name, text, forced, notes);
        });
    }

    private Explained ofText(String name, String text, @Nullable RecoveryMethod forced, List<String> notes) {
        if (!EngineLogExplanation.isNeededFor(text)
                || (forced != null && !forced.policy().hasOperations())) {
            return explain(name, reader.parse(text, forced, order).withNotes(notes));
        }
        requireOneCrash();
        return EngineLogExplanation.of(name, text, catalog, options.conventions());
    }

    private void requireOneCrash() {
        if (crashAt != null || !options.crashAfter().isEmpty()) {
            throw new InputException("a log that works on bytes and slots takes neither --crash-at nor --crash-after");
        }
    }

    /** Explains a log by its own method. */
    Explained explain(String name, WrittenLog log) {
        LogFamily<?> family = LogFamilies.of(log.method(), catalog);
        if ("each".equalsIgnoreCase(crashAt)) {
            return new Explained(name, log, new CrashTable(log, cut -> family.explain(cut, options)));
        }
        WrittenLog left = crashAt == null ? log : EarlierCrash.after(new Lsn(Long.parseLong(crashAt)), log);
        return new Explained(name, left, family.explain(left, options));
    }

    private Explained ofScenario(String name, ScenarioLog log) {
        if (EngineLogExplanation.isNeededFor(log.left().log())) {
            requireOneCrash();
            EngineLogExplanation.requireShort(log.left());
            return EngineLogExplanation.of(name, log.method(), log.left(), options.conventions());
        }
        try {
            return explain(name, log.written(order));
        } catch (LineException e) {
            // The user has never seen these lines.
            throw new InputException("the log that this scenario leaves has no written form: " + e.reason(), e);
        }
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
        if (!options.crashAfter().isEmpty() || crashAt != null) {
            throw new InputException("it is a schedule, which has no restart for --crash-after or --crash-at to crash");
        }
        List<Access> accesses = ScheduleReader.parse(text);
        return new Explained(name, name, ScheduleReader.NAME, accesses.size(), new ScheduleExplanation(accesses));
    }
}
