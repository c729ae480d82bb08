package crashlab.methods.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.EarlyOpening;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.FewForcesCheck;
import crashlab.replay.judge.History;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.judge.LogLayoutCheck;
import crashlab.replay.judge.OutcomeCheck;
import crashlab.replay.judge.PinCheck;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import crashlab.replay.method.Notation;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.Driver;
import crashlab.replay.run.LogDriver;
import crashlab.replay.run.Machine;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * ARIES: a log manager, forward processing and three passes, with early opening as an option. */
public final class Aries extends RecoveryMethod {

    public static final String RECOVERY_TEST = "recovery";

    public static final Part LOG = new Part(
            LogChecks.TEST,
            "crashlab.aries.AriesLogManager",
            LogManager.class,
            List.of(LogDevice.class, MasterDevice.class));
    public static final Part FORWARD = part("forward", "crashlab.aries.AriesForward", ForwardProcessing.class);
    public static final Part ANALYSIS = part("analysis", "crashlab.aries.AriesAnalysis", AnalysisPass.class);
    public static final Part REDO = part("redo", "crashlab.aries.AriesRedo", RedoPass.class);
    public static final Part UNDO = part("undo", "crashlab.aries.AriesUndo", UndoPass.class);

    public static final Part EARLY_OPENING =
            part("early-opening", "crashlab.aries.AriesEarlyOpening", EarlyOpening.class);
    private static final List<Part> PARTS = List.of(LOG, FORWARD, ANALYSIS, REDO, UNDO);
    private static final List<String> SINGLE_PASSES = List.of(ANALYSIS.name(), REDO.name(), UNDO.name());

    public Aries() {
        super(
                "aries",
                Notation.CHAINED,
                Policy.stealNoForce(Policy.RollbackStyle.LOGS_CLRS),
                PARTS,
                new TestKind(RECOVERY_TEST, List.of(FORWARD, ANALYSIS, REDO, UNDO)),
                new TestKind(Setup.CRASH_TEST, PARTS),
                new TestKind(EARLY_OPENING.name(), List.of(FORWARD, ANALYSIS, REDO, UNDO, EARLY_OPENING)));
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String recoveryTest() {
        return RECOVERY_TEST;
    }

    @Override
    public List<Part> optionalParts() {
        return List.of(EARLY_OPENING);
    }

    @Override
    public boolean logsStart() {
        return false;
    }

    @Override
    public boolean logsEnd() {
        return true;
    }

    @Override
    public boolean keepsTables() {
        return true;
    }

    @Override
    public boolean hasSavepoints() {
        return true;
    }

    @Override
    public List<String> specificEngineFiles() {
        return List.of("/recovery/", "/table/", "/AriesRestart");
    }

    @Override
    public Optional<String> bankDemo() {
        return Optional.of("crashlab.methods.aries.bankdemo.KillLoop");
    }

    @Override
    public boolean usesLogDevice(String test) {
        return test.equals(Setup.CRASH_TEST) || test.equals(LOG.name());
    }

    @Override
    public void requireFits(String test, Step step) {
        partsUsedBy(test);
        if (step instanceof Step.WholeCheckpoint || step instanceof Step.Operate) {
            throw new InputException(
                    step instanceof Step.Operate
                            ? "'" + Excerpt.of(step.toString(), 40) + "' has no place in " + name()
                            : "a checkpoint of " + name() + " has three steps; add begin, snapshot or end");
        }
        boolean crash = step instanceof Step.Crash;
        boolean fits = test.equals(LOG.name())
                ? crash || step instanceof Step.OfLog
                : !(step instanceof Step.OfLog)
                        && !SINGLE_PASSES.contains(test)
                        && !(crash && test.equals(FORWARD.name()));
        if (!fits || (step instanceof Step.Early && !test.equals(EARLY_OPENING.name()))) {
            throw new InputException("'" + Excerpt.of(step.toString(), 40) + "' has no place in 'test " + test + "'");
        }
    }

    @Override
    public void validate(Scenario scenario) {
        String test = scenario.setup().test();
        partsUsedBy(test);
        InitialState initial = scenario.initial();
        boolean takesLog =
                SINGLE_PASSES.contains(test) || test.equals(RECOVERY_TEST) || test.equals(EARLY_OPENING.name());
        if (!takesLog
                && !(initial.equals(InitialState.NOTHING) && scenario.expected().equals(Expected.NOTHING))) {
            throw new InputException("'test " + test + "' starts on a new database; a given log or answer"
                    + " needs test analysis, redo, undo or recovery");
        }
        if (!initial.tables().equals(Tables.EMPTY) && !test.equals(REDO.name()) && !test.equals(UNDO.name())) {
            throw new InputException("only 'test redo' and 'test undo' take given tables");
        }
        if (test.equals(FORWARD.name()) && scenario.steps().contains(new Step.Restart())) {
            throw new InputException("'restart' has no place in 'test forward'");
        }
        if (test.equals(UNDO.name())) {
            initial.tables().transactions().forEach((txn, row) -> requireLoser(txn, row, initial.log()));
        }
    }

    @Override
    public void requirePossible(Scenario scenario) {
        new AriesLogValidator(scenario, partsUsedBy(scenario.setup().test())).requirePossible();
    }

    /** Undo starts from the state after redo: every record is on its page. */
    @Override
    public SortedMap<PageId, PageImage> initialPages(Scenario scenario) {
        SortedMap<PageId, PageImage> pages = new TreeMap<>(scenario.initial().disk());
        if (scenario.setup().test().equals(UNDO.name())) {
            PageImage blank = PageImage.blank(scenario.setup().pageSize());
            for (LogEntry entry : scenario.initial().log()) {
                if (entry.record() instanceof PageRecord change) {
                    Bytes data = pages.getOrDefault(change.page(), blank).data();
                    pages.put(change.page(), new PageImage(entry.lsn(), data.with(change.offset(), change.after())));
                }
            }
        }
        return pages;
    }

    @Override
    public Driver driver(Machine machine) {
        return machine.run().setup().test().equals(LOG.name())
                ? new LogDriver(machine, LOG)
                : new AriesDriver(machine, partsUsedBy(machine.run().setup().test()));
    }

    @Override
    public List<Check> checks(History history) {
        if (history.run().setup().test().equals(LOG.name())) {
            return LogChecks.of(history);
        }
        List<Check> checks = new ArrayList<>();
        if (history.storage().onDevice()) {
            checks.add(new LogLayoutCheck(history));
        }
        if (history.run().setup().test().equals(EARLY_OPENING.name())) {
            checks.add(new EarlyOpeningCheck(history));
        }
        checks.add(new RecordsCheck(history));
        if (history.run().restarts()) {
            Collections.addAll(
                    checks, new RestartRecordsCheck(history), new AnalysisCheck(history), new RedoCheck(history));
        }
        Collections.addAll(
                checks,
                new CompensationCheck(history),
                new ChainCheck(history),
                new PageCheck(history),
                new ForceCheck(history),
                new FewForcesCheck(history),
                new CheckpointCheck(history),
                new PinCheck(history),
                new LockCheck(history),
                new OutcomeCheck(history));
        return checks;
    }

    @Override
    public List<Rule> rules() {
        List<Rule> shared = List.of(
                Rules.WRITE_AHEAD,
                Rules.COMMIT_DURABLE,
                Rules.EMPTY_COMMIT,
                Rules.NO_FORCE,
                Rules.FEW_FORCES,
                Rules.LOCKS,
                Rules.UNPIN,
                Rules.COMMITTED_VALUES);
        return Stream.of(Rules.GENERAL, Rules.OF_THE_LOG, shared, AriesRules.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Rule> optionalRules() {
        return EarlyOpeningCheck.RULES;
    }

    private static void requireLoser(TxnId txn, TxnEntry row, List<LogEntry> log) {
        Lsn last = log.stream()
                .filter(entry -> entry.record() instanceof TxnRecord record
                        && record.txn().equals(txn))
                .map(LogEntry::lsn)
                .reduce(Lsn.NONE, Lsn::max);
        if (last.isNone() || !row.equals(new TxnEntry(TxnStatus.ABORTING, last))) {
            throw new InputException("undo is given only losers, each with its last record: " + txn + ":" + row
                    + " must read " + txn + ":aborting:" + (last.isNone() ? "LSN, with a record in the log" : last));
        }
    }

    private static Part part(String name, String className, Class<?> type) {
        return new Part(name, className, type, List.of(RecoveryContext.class));
    }
}
