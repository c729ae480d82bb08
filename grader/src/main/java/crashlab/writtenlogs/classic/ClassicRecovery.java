package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.replay.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a classic method's reference does with one log.
 *
 * @param actions each undo, redo and append, in order
 * @param pages every page that is on the disk or that the restart touched, as the restart left it
 */
public record ClassicRecovery(
        List<TxnId> losers, List<Action> actions, SortedMap<PageId, PageImage> pages, Trace trace) {
    /** What was done with a record. */
    public enum Kind {
        REDONE,
        /** An update was undone physically. */
        UNDONE,
        /** The undo of an OPEND was run. */
        UNDONE_LOGICALLY,
        APPENDED
    }

    /** One record, and what was done with it. */
    public record Action(Kind kind, LogEntry entry) {}

    /** Runs the reference's restart. The log's LSNs may have any gaps; new records are ten apart. */
    public static ClassicRecovery of(RecoveryMethod method, List<LogEntry> log, DiskImage disk) {
        // A frame for each page, so that nothing is evicted.
        int frames = Setup.MIN_POOL_FRAMES + log.size() + disk.pages().size();
        Setup setup = new Setup(method, ClassicMethod.RESTART, frames, disk.pageSize(), false);
        Run run = new Run(setup, new Stable(disk, log, Lsn.NONE), Tables.EMPTY, List.of(new Step.Restart()), 0, true);
        List<Trace> traces = new ArrayList<>();
        Reference.runner(method).run(List.of(run), traces::add);
        Trace trace = traces.get(0);
        if (trace.fault() != null) {
            throw new InputException(
                    "the log cannot be recovered: " + trace.fault().summary());
        }
        List<TxnId> losers = List.of();
        SortedMap<PageId, PageImage> pages = new TreeMap<>(disk.pages());
        for (Event event : trace.events()) {
            if (event instanceof Event.LosersNamed named) {
                losers = named.losers();
            } else if (event instanceof Event.Recovered recovered) {
                pages.putAll(recovered.pool());
            }
        }
        return new ClassicRecovery(losers, actions(method.policy(), log, losers, trace), pages, trace);
    }

    /** The records that were dealt with in this way, in order. */
    public List<LogEntry> entries(Kind kind) {
        return actions.stream()
                .filter(action -> action.kind() == kind)
                .map(Action::entry)
                .toList();
    }

    // Every reference deals with a record right after it reads it.
    private static List<Action> actions(Policy method, List<LogEntry> log, List<TxnId> losers, Trace trace) {
        Map<Lsn, LogEntry> entries = log.stream().collect(Collectors.toMap(LogEntry::lsn, entry -> entry));
        List<Action> actions = new ArrayList<>();
        LogEntry read = null;
        for (Event event : trace.events()) {
            if (event instanceof Event.LogRead next) {
                read = entries.get(next.lsn());
            } else if (event instanceof Event.Appended appended) {
                if (read != null
                        && (appended.record() instanceof Compensation
                                || appended.record() instanceof SlotCompensation)) {
                    actions.add(new Action(Kind.UNDONE, read));
                } else if (read != null && read.record() instanceof OpEnd end && losers.contains(end.txn())) {
                    actions.add(new Action(Kind.UNDONE_LOGICALLY, read));
                }
                read = null;
                actions.add(new Action(Kind.APPENDED, new LogEntry(appended.lsn(), appended.record())));
            } else if (event instanceof Event.Changed && read != null) {
                boolean undone = !method.repeatsHistory() && losers.contains(((TxnRecord) read.record()).txn());
                actions.add(new Action(undone ? Kind.UNDONE : Kind.REDONE, read));
            }
        }
        return actions;
    }
}
