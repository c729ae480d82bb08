package crashlab.methods.logical;

import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.LogRecord;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The records of an insert or a delete. */
final class OperationCheck implements Check {
    private final History history;
    private final LoggedPages pages;
    private final Map<TxnId, Integer> operations = new HashMap<>();
    private final Deque<LogRecord> due = new ArrayDeque<>();

    OperationCheck(History history, LoggedPages pages) {
        this.history = history;
        this.pages = pages;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began began
                && began.phase() == Phase.STEP
                && history.run().steps().get(began.step()) instanceof Step.Operate step) {
            int number = operations.merge(step.txn(), 1, Integer::sum);
            due.add(new OpBegin(step.txn(), number));
            due.addAll(pages.plan(step.txn(), step.operation()));
            due.add(new OpEnd(step.txn(), number, step.operation().inverse()));
        } else if (event instanceof Event.Appended appended && history.step() instanceof Step.Operate) {
            LogRecord wanted = due.poll();
            if (!appended.record().equals(wanted)) {
                throw LogicalRules.OPERATION_RECORDS.broken(
                        wanted == null ? "nothing after the OPEND" : wanted, appended.record());
            }
        } else if (event instanceof Event.Finished && !due.isEmpty()) {
            throw LogicalRules.OPERATION_RECORDS.broken(due.getFirst(), history.call() + " returned without it");
        }
    }
}
