package crashlab.replay.judge;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.List;
import java.util.Map;

/** What a log manager answers and promises when it is called directly. */
public final class LogChecks implements Check {
    /** The kind of test that calls the log manager directly. Its records need not make sense together. */
    public static final String TEST = "log";

    private static final int SYNCING_APPENDS_ALLOWED_IN_A_ROW = 2;

    private static final Map<Step.LogCall.Call, String> HINTS = Map.of(
            Step.LogCall.Call.SCAN_TWICE,
                    "This step takes two iterators from one scan, and calls hasNext twice before each next."
                            + " Each iterator needs a position of its own, and hasNext must not move it.",
            Step.LogCall.Call.SCAN_BY_NEXT,
                    "This step never calls hasNext. So next must not count on it for any of its work.",
            Step.LogCall.Call.SCAN_WHILE_APPENDING,
                    "This step appends a record after the scan's first item. The scan must go on as before.");

    private final History history;
    private final Storage storage;
    private Lsn promised;
    private Lsn master;
    private Lsn lastAnswer = Lsn.NONE;
    private boolean syncedInCall;
    private int syncingAppends;

    private LogChecks(History history) {
        this.history = history;
        this.storage = history.storage();
        this.promised = storage.durableLsn();
        this.master = storage.durableMaster();
    }

    public static List<Check> of(History history) {
        return List.of(new LogLayoutCheck(history), new LogChecks(history));
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began) {
            syncedInCall = false;
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.LogSync) {
            syncedInCall = true;
            if (lastAnswer.isAfter(storage.durableLsn())) {
                throw Rules.FLUSHED_LSN.broken(
                        "flushedLsn is at most " + storage.durableLsn() + " until the sync is done",
                        "it was " + lastAnswer + " before the sync");
            }
        } else if (event instanceof Event.FlushedLsnReturned answer) {
            lastAnswer = answer.lsn();
        } else if (event instanceof Event.MasterReturned answer && !answer.lsn().equals(master)) {
            throw Rules.MASTER_RECORD.broken("readMaster returns " + master, "it returned " + answer.lsn());
        } else if (event instanceof Event.RecordsReturned answer && history.step() instanceof Step.LogCall call) {
            checkRecords(call, answer.entries());
        } else if (event instanceof Event.Finished && history.step() != null) {
            finish();
        }
    }

    private void finish() {
        if (history.step() instanceof Step.LogCall call) {
            finish(call);
        }
        syncingAppends = history.step() instanceof Step.Append && syncedInCall ? syncingAppends + 1 : 0;
        if (syncingAppends > SYNCING_APPENDS_ALLOWED_IN_A_ROW) {
            history.depart(Rules.LOG_BUFFERING.broken(
                    "the records wait in the tail", "each of these appends synced the device"));
        }
        boolean namesRecord = lastAnswer.isNone() || storage.indexOf(lastAnswer) >= 0;
        if (lastAnswer.isAfter(storage.durableLsn()) || lastAnswer.isBefore(promised) || !namesRecord) {
            Rule rule = history.step() instanceof Step.Restart && storage.startsTorn()
                    ? Rules.TORN_TAIL
                    : Rules.FLUSHED_LSN;
            throw rule.broken("flushedLsn returns " + storage.durableLsn(), "it returned " + lastAnswer);
        }
    }

    private void finish(Step.LogCall call) {
        Lsn lsn = named(call).stream().findFirst().map(LogEntry::lsn).orElse(Lsn.NONE);
        if (call.call() == Step.LogCall.Call.FLUSH || call.call() == Step.LogCall.Call.WRITE_MASTER) {
            LogLayoutCheck.requireFlushed(
                    storage,
                    lsn,
                    call.call() == Step.LogCall.Call.FLUSH ? "" : ", which this step calls before writeMaster");
            promised = Lsn.max(promised, lsn);
        }
        if (call.call() == Step.LogCall.Call.WRITE_MASTER) {
            master = lsn;
            LogLayoutCheck.requireMaster(storage, lsn);
        }
    }

    private void checkRecords(Step.LogCall call, List<LogEntry> returned) {
        if (call.call() == Step.LogCall.Call.READ) {
            LogEntry wanted = named(call).get(0);
            if (!returned.equals(List.of(wanted))) {
                throw Rules.READ_BACK.broken(wanted.record(), returned.get(0).record());
            }
            return;
        }
        List<LogEntry> wanted = call.position() == 0 ? storage.log() : named(call);
        // A record that is appended during the scan may or may not appear.
        int due = wanted.size() - history.appendedInCall().size();
        for (int index = 0; index < Math.max(due, returned.size()); index++) {
            Object right = index < wanted.size() ? wanted.get(index) : "the end of the scan";
            Object actual = index < returned.size() ? returned.get(index) : "the end of the scan";
            if (!right.equals(actual)) {
                Violation violation = Rules.SCAN_ORDER.broken("as item " + (index + 1) + ": " + right, actual);
                throw violation.hint(HINTS.getOrDefault(call.call(), Rules.SCAN_ORDER.hint()));
            }
        }
    }

    /** The record that a call names, and those after it. */
    private List<LogEntry> named(Step.LogCall call) {
        List<LogEntry> log = storage.log();
        int index = call.index(log.size());
        return index < 0 ? List.of() : log.subList(index, log.size());
    }
}
