package crashlab.cli;

import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.roster.Roster;
import crashlab.writtenlogs.LogFamilies;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFeature;
import crashlab.writtenlogs.generate.ExamFiles;
import crashlab.writtenlogs.generate.ExamRoster;
import crashlab.writtenlogs.generate.LogBatch;
import crashlab.writtenlogs.generate.LogRequest;
import crashlab.writtenlogs.generate.LogSize;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.restart.Conventions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code crashlab generate}. */
@Command(
        name = "generate",
        description = "Makes new logs by running the engine, each with its answers, a question sheet and a key.")
final class GenerateCommand extends Subcommand {
    private static final int MAX_COUNT = 2_000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            required = true,
            description = "The same seed and options give the same files.")
    private long seed;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder to write to. No file in it is replaced.")
    private Path out = Path.of("");

    @Option(names = "--count", paramLabel = "K", description = "How many logs. Default: 1.")
    private @Nullable Integer count;

    @Option(
            names = "--roster",
            paramLabel = "CSV",
            description = "In place of --count: a different log for each student, all with the same features.")
    private @Nullable Path roster;

    @Option(
            names = "--roster-column",
            paramLabel = "NAME",
            description = "The heading of the roster's ids. Default: id, email, name or the like.")
    private @Nullable String rosterColumn;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "The recovery method. Default: ${DEFAULT-VALUE}.")
    private String algorithm;

    @Option(
            names = "--require",
            paramLabel = "FEATURE",
            split = ",",
            description = "What every log must exercise; see below.")
    private List<String> required = new ArrayList<>();

    @Option(
            names = "--records",
            paramLabel = "N",
            description = "The length of each log. Default: 15, or more if the features need it.")
    private @Nullable Integer records;

    @Option(
            names = "--transactions",
            paramLabel = "N",
            description = "The transactions in each log. Default: one for five records.")
    private @Nullable Integer transactions;

    @Option(
            names = "--pages",
            paramLabel = "N",
            description = "The pages in each log, or a classic log's items. Default: one for four records.")
    private @Nullable Integer pages;

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            description =
                    "How sheets show the log: table, crashlab, or a textbook's; see below. Default: ${DEFAULT-VALUE}.")
    private String notation = LogStyle.TABLE;

    @Option(names = "--points", paramLabel = "N", split = ",", description = "The points of each question, in order.")
    private List<Integer> points = new ArrayList<>();

    @Option(
            names = "--practice",
            description = "Also write a page for each log, on which students work it and get hints.")
    private boolean practice;

    @Mixin
    private ConventionOptions course = new ConventionOptions();

    GenerateCommand(Catalog catalog) {
        super(catalog);
        this.algorithm = catalog.defaultMethod().name();
    }

    @Override
    public Integer call() {
        LogReader reader = new LogReader(catalog);
        RecoveryMethod method = reader.method(algorithm);
        LogSource<?> source = new LogSource<>(LogFamilies.of(method, catalog), course.conventions(catalog, stderr()));
        LogRequest request = LogRequest.of(source.features().named(required), records, transactions, pages);
        LogBatch batch = new LogBatch(source, request, seed, reader);
        LogStyle.named(notation, method);
        List<LogBatch.Made> made =
                batch.write(recipients(method), roster != null, new LogBatch.Sheets(notation, points, practice), out);
        PrintWriter report = stdout();
        if (roster == null) {
            made.forEach(log -> report.println(log.file() + ": " + String.join(", ", log.features())));
        } else {
            report.println("Every log has: " + String.join(", ", made.get(0).features()));
        }
        report.println("Wrote " + made.size() + " log(s) to " + out + ", each with its answers as JSON.");
        report.println(
                batch.hasSheets()
                        ? "Question sheets are in questions/ and keys in keys/; print/ has each set as one LaTeX file."
                        : "Logs of over " + ExamFiles.MAX_RECORDS_ON_A_SHEET + " records get no question sheet.");
        if (practice) {
            report.println("Pages to post are in practice/. Each holds its answers, so it is no exam.");
        }
        List<String> idle = made.stream()
                .filter(log -> !log.hasCommittedWork())
                .map(LogBatch.Made::file)
                .toList();
        if (!idle.isEmpty()) {
            report.println(
                    "No update is committed in " + String.join(", ", idle) + ", so every item ends as it began there."
                            + " --require " + FeatureTable.COMMITTED_WORK + " rules that out.");
        }
        return 0;
    }

    private List<ExamRoster.Recipient> recipients(RecoveryMethod method) {
        if (roster != null && count != null) {
            throw new InputException("--roster sets the number of logs, so leave out --count");
        } else if (roster != null) {
            Roster students = Roster.read(roster, rosterColumn);
            students.sheet().guess().ifPresent(this::warn);
            return ExamRoster.of(students);
        } else if (rosterColumn != null) {
            throw new InputException("--roster-column needs --roster");
        }
        int logs = count == null ? 1 : count;
        LogSize.requireWithin("--count", logs, MAX_COUNT);
        return IntStream.rangeClosed(1, logs)
                .mapToObj(number -> String.format(Locale.ROOT, "%s-%d-%03d", method, seed, number))
                .map(name -> new ExamRoster.Recipient(name, name))
                .toList();
    }

    /** Lists every method's features below the options. */
    @Spec
    void describe(CommandSpec command) {
        List<String> lines = new ArrayList<>();
        for (RecoveryMethod method : catalog.methods()) {
            lines.add("%nFeatures of " + method + ":");
            for (LogFeature feature : LogFamilies.of(method, catalog)
                    .features(Conventions.DEFAULT)
                    .all()) {
                lines.add(String.format(Locale.ROOT, "  %-23s%s", feature.name(), feature.description()));
            }
            lines.add("Notations: " + String.join(", ", LogStyle.names(method)));
        }
        lines.add("%nExample:%n  crashlab generate --seed 7 --count 3 --require committed-work,stolen-page --out exam");
        command.usageMessage().width(100).footer(lines.toArray(String[]::new));
    }
}
