package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.records.RecordFile;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** A script with other names, places or values in its steps. Each function meets them in the script's order. */
public final class Renaming {
    private Renaming() {}

    public static Scenario txns(Scenario script, UnaryOperator<TxnId> names) {
        return steps(script, step -> step instanceof Step.OfTxn own ? of(names.apply(own.txn()), own) : step);
    }

    /** The record file's pages keep their names. */
    public static Scenario pages(Scenario script, UnaryOperator<PageId> names) {
        boolean hasRecordFile = script.steps().stream().anyMatch(Step.Operate.class::isInstance);
        return steps(script, step -> {
            if (step instanceof Step.FlushPage flush && !(hasRecordFile && RecordFile.owns(flush.page()))) {
                return new Step.FlushPage(names.apply(flush.page()));
            }
            return step instanceof Step.Write it
                    ? new Step.Write(it.txn(), names.apply(it.page()), it.offset(), it.bytes())
                    : step;
        });
    }

    public static Scenario offsets(Scenario script, IntUnaryOperator places) {
        return writes(script, it -> new Step.Write(it.txn(), it.page(), places.applyAsInt(it.offset()), it.bytes()));
    }

    public static Scenario values(Scenario script, UnaryOperator<Bytes> values) {
        return writes(script, it -> new Step.Write(it.txn(), it.page(), it.offset(), values.apply(it.bytes())));
    }

    public static Scenario records(Scenario script, UnaryOperator<Bytes> records) {
        return steps(
                script,
                step -> step instanceof Step.Operate it
                        ? new Step.Operate(it.txn(), it.inserts(), records.apply(it.record()))
                        : step);
    }

    public static Scenario savepoints(Scenario script, UnaryOperator<String> names) {
        return steps(script, step -> {
            if (step instanceof Step.Savepoint it) {
                return new Step.Savepoint(it.txn(), names.apply(it.name()));
            }
            return step instanceof Step.RollbackTo it ? new Step.RollbackTo(it.txn(), names.apply(it.name())) : step;
        });
    }

    public static Scenario steps(Scenario script, UnaryOperator<Step> change) {
        return script.withSteps(script.steps().stream().map(change).toList());
    }

    private static Scenario writes(Scenario script, UnaryOperator<Step.Write> change) {
        return steps(script, step -> step instanceof Step.Write write ? change.apply(write) : step);
    }

    private static Step of(TxnId txn, Step.OfTxn step) {
        if (step instanceof Step.Write it) {
            return new Step.Write(txn, it.page(), it.offset(), it.bytes());
        } else if (step instanceof Step.Operate it) {
            return new Step.Operate(txn, it.inserts(), it.record());
        } else if (step instanceof Step.Savepoint it) {
            return new Step.Savepoint(txn, it.name());
        } else if (step instanceof Step.RollbackTo it) {
            return new Step.RollbackTo(txn, it.name());
        } else if (step instanceof Step.Begin) {
            return new Step.Begin(txn);
        } else if (step instanceof Step.Commit) {
            return new Step.Commit(txn);
        }
        return step instanceof Step.Abort ? new Step.Abort(txn) : new Step.End(txn);
    }
}
