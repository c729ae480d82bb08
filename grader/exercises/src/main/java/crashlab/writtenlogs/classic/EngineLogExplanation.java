package crashlab.writtenlogs.classic;

import static java.util.stream.Collectors.joining;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.RecordFile;
import crashlab.engine.records.SlottedPage;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A log with changes of slotted pages, or additions to bytes. Those are no items, so it is read as a scenario, and its
 * answer is in the engine's own terms.
 */
public final class EngineLogExplanation implements Explanation {
    private static final Pattern SLOT =
            Pattern.compile("(?m)^[^#\\n]*\\b(?:(?:insert|delete) \\S++ slot=[0-9]|undo=add\\(P[0-9]++, ?@)");
    // What a scenario has room for beside its settings and its restart.
    private static final int MAX_RECORDS_AND_PAGES = 4_995;
    private static final String PAGES = "Pages after recovery";

    private final ClassicMethod method;
    private final ClassicRestartRun run;

    private EngineLogExplanation(ClassicMethod method, Stable left, Conventions conventions) {
        this.method = method;
        this.run = new ClassicRestartRun(method, left, conventions, 0);
    }

    public static boolean isNeededFor(List<LogEntry> log) {
        return log.stream().anyMatch(entry -> entry.record() instanceof OfSlot || entry.record() instanceof OpEnd);
    }

    public static void requireShort(Stable left) {
        if (left.log().size() + left.disk().pages().size() > MAX_RECORDS_AND_PAGES) {
            throw new InputException("the log that this scenario leaves works on bytes and slots,"
                    + " and is over the limit of " + MAX_RECORDS_AND_PAGES + " records and pages");
        }
    }

    public static boolean isNeededFor(String text) {
        return (text.contains("slot=") || text.contains("undo=add(P"))
                && SLOT.matcher(text).find();
    }

    /** The text may be a handout's example, a report's log or a scenario. */
    public static Explained of(String name, String text, Catalog catalog, Conventions conventions) {
        RecoveryMethod method = catalog.methods().stream()
                .filter(each -> each.policy().hasOperations())
                .findFirst()
                .orElseThrow();
        // A scenario with no test line is one of the whole engine.
        String lines = text.replaceAll("(?m)^\\h*+(?:-{5} crash.*|restart\\h*+|test .*|algorithm .*)$", "")
                .replaceAll("(?m)^\\h*+\\((disk .*)\\)$", "$1");
        Scenario scenario = parse("algorithm " + method + "\n" + lines + "\nrestart", method);
        DiskImage disk = DiskImage.ofPages(
                scenario.setup().pageSize(), scenario.initial().disk());
        return of(name, method, new Stable(disk, scenario.initial().log(), Lsn.NONE), conventions);
    }

    public static Explained of(String name, RecoveryMethod method, Stable left, Conventions conventions) {
        Explanation answer = new EngineLogExplanation((ClassicMethod) method, left, conventions);
        return new Explained(name, name, method.name(), left.log().size(), answer);
    }

    private static Scenario parse(String withALineMore, RecoveryMethod method) {
        try {
            return Scenario.parsePossible(withALineMore, KnownMethods.only(method));
        } catch (InputException e) {
            Matcher line = Pattern.compile("^line ([0-9]++)").matcher(String.valueOf(e.getMessage()));
            throw new InputException(line.replaceFirst(found -> "line " + (Integer.parseInt(found.group(1)) - 1)), e);
        }
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("redone", lsns(Kind.REDONE));
        facts.put("losers", run.losers().stream().map(TxnId::toString).toList());
        facts.put("undone", lsns(Kind.UNDONE));
        facts.put("undoneLogically", lsns(Kind.UNDONE_LOGICALLY));
        facts.put(
                "appended",
                run.entries(Kind.APPENDED).stream()
                        .map(EngineLogExplanation::fields)
                        .toList());
        facts.put("pages", pages());
        return facts;
    }

    private List<Long> lsns(Kind kind) {
        return run.entries(kind).stream().map(entry -> entry.lsn().value()).toList();
    }

    private static Map<String, Object> fields(LogEntry entry) {
        TxnRecord record = (TxnRecord) entry.record();
        Map<String, Object> fields = new TreeMap<>();
        fields.put("lsn", entry.lsn().value());
        fields.put("type", RecordType.of(record).name());
        fields.put("txn", record.txn().toString());
        fields.put("record", record.toString());
        return fields;
    }

    @Override
    public void report(Document answer) {
        answer.paragraph(method.inBrief()).heading(2, "The log");
        answer.table(
                run.start().log(),
                entry -> List.of(entry.lsn().toString(), entry.record().toString()),
                "LSN",
                "Record");
        answer.heading(2, "Steps")
                .paragraph(losers())
                .steps(run.actions().stream()
                        .map(EngineLogExplanation::sentence)
                        .toList());
        answer.heading(2, PAGES).table(pages(), (page, content) -> List.of(page, content), "Page", "Content");
    }

    @Override
    public void tell(Storyboard board) {
        int shown = 0;
        board.table(PAGES, "Page", "Content");
        for (LogEntry entry : run.start().log()) {
            board.record(entry.lsn(), entry.record().toString(), Lsn.NONE, Lsn.NONE);
            board.durableRecords(++shown);
        }
        board.divider("crash");
        board.step("Scan", losers(), Lsn.NONE);
        for (RestartRun.Action action : run.actions()) {
            LogEntry entry = action.entry();
            if (action.kind() == Kind.APPENDED) {
                board.record(entry.lsn(), entry.record().toString(), Lsn.NONE, Lsn.NONE);
                board.durableRecords(++shown);
            }
            board.step(action.kind() == Kind.REDONE ? "Redo" : "Undo", sentence(action), entry.lsn());
        }
        pages().forEach((page, content) -> board.put(PAGES, page, content));
        board.step("Done", "Recovery is complete.", Lsn.NONE);
    }

    @Override
    public Exercise exercise() {
        throw new InputException("a practice page needs a log of items, and this one works on bytes");
    }

    @Override
    public List<String> notes() {
        return List.of(
                "This log works on bytes and slots, so it is read as a scenario: a page with no disk line is blank.");
    }

    private String losers() {
        return run.losers().isEmpty()
                ? "There is no loser."
                : "Losers: " + run.losers().stream().map(TxnId::toString).collect(joining(", ")) + ".";
    }

    private static String sentence(RestartRun.Action action) {
        return switch (action.kind()) {
            case REDONE -> "Redo " + action.entry() + ".";
            case UNDONE -> "Undo " + action.entry() + ".";
            case UNDONE_LOGICALLY -> "Run the undo of " + action.entry() + ", and skip back to its OPBEGIN.";
            case APPENDED -> "Append " + action.entry() + ".";
        };
    }

    private Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        run.pages()
                .forEach((page, image) -> pages.put(
                        page.toString(),
                        RecordFile.owns(page) && !page.equals(RecordFile.HEADER)
                                ? "pageLSN=" + image.pageLsn() + " records=" + SlottedPage.records(image.data())
                                : ScenarioPrinter.page(image)));
        return pages;
    }
}
