package crashlab.methods.classic;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.LogRecord;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.method.Policy;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a restart reads from the log, whom it names as losers, and what it appends. */
public final class RestartLogCheck implements Check {
    private final History history;
    private final Policy policy;
    private final LogFacts facts;
    private final NavigableSet<TxnId> unclosed;
    private final Lsn bound;

    public RestartLogCheck(History history, Policy policy, LogFacts facts) {
        this.history = history;
        this.policy = policy;
        this.facts = facts;
        this.unclosed = new TreeSet<>(facts.losers());
        this.bound = Stream.concat(facts.losers().stream(), policy.steals() ? Stream.empty() : facts.listed().stream())
                .map(facts::start)
                .reduce(facts.checkpoint(), Lsn::min);
    }

    public static boolean isRestarting(History history) {
        return history.phase() == Phase.RESTART || history.phase() == Phase.REDO || history.phase() == Phase.UNDO;
    }

    @Override
    public void see(Event event) {
        if (!isRestarting(history)) {
            return;
        }
        if (event instanceof Event.LogRead read && read.lsn().isBefore(bound)) {
            checkRead(read.lsn());
        } else if (event instanceof Event.LosersNamed named && !named.losers().equals(List.copyOf(facts.losers()))) {
            throw facts.mindingCheckpoint(
                    ClassicRules.LOSERS.broken("the losers are " + facts.losers(), "the answer was " + named.losers()));
        } else if (event instanceof Event.Appended appended) {
            check(appended.record());
        } else if (event instanceof Event.Finished && history.phase() != Phase.REDO && policy.logsAbort()) {
            requireClosed("the restart returned without it");
        }
    }

    // A loop may look at one record too many before it stops.
    private void checkRead(Lsn lsn) {
        if (history.storage().indexOf(lsn) < history.storage().indexOf(bound) - 1) {
            history.depart(ClassicRules.SCAN_BOUND.broken(
                    "nothing before " + bound + " is needed", "the record at " + lsn + " was read"));
        }
    }

    private void check(LogRecord record) {
        if (history.phase() == Phase.REDO) {
            throw ClassicRules.EXPECTED_RECORDS.broken("redo appends nothing", "it appended " + record);
        } else if (record instanceof Checkpoint checkpoint
                && checkpoint.active().isEmpty()
                && !policy.hasOperations()) {
            if (policy.repeatsHistory()) {
                requireClosed(record + " came first");
            }
            unclosed.clear();
        } else if (!(record instanceof ClassicRecord.OfTxn own && mayAppend(own))) {
            throw ClassicRules.EXPECTED_RECORDS
                    .broken("this method's restart appends no such record", "it appended " + record)
                    .hint("See the handout for what a restart appends. The"
                            + " history that it repeats is in the log already.");
        } else if (!unclosed.contains(own.txn())) {
            throw ClassicRules.LOSERS.broken(
                    "no record of " + own.txn() + ": "
                            + (facts.losers().contains(own.txn()) ? "it is closed already" : facts.fate(own.txn())),
                    "it appended " + record);
        } else if (record instanceof Aborted) {
            unclosed.remove(own.txn());
        }
    }

    private boolean mayAppend(LogRecord record) {
        return policy.writes(record)
                && (record instanceof Aborted || record instanceof Compensation || policy.hasOperations());
    }

    private void requireClosed(String otherwise) {
        if (!unclosed.isEmpty()) {
            throw ClassicRules.LOSERS_CLOSED.broken(new Aborted(unclosed.first()), otherwise);
        }
    }
}
