package crashlab.replay.scenario;

import crashlab.engine.TxnId;
import crashlab.replay.devices.Survival;
import crashlab.replay.text.InputException;

/** Reads one line of a script. */
final class StepParser {
    private static final int MAX_LARGE_RECORD_BYTES = 500_000;

    private StepParser() {}

    static Step parse(Words words, boolean hasSavepoints) {
        String first = words.next("a step");
        if (Values.isNumbered(first, 't')) {
            return ofTxn(Values.txn(first), words, hasSavepoints);
        }
        return switch (first) {
            case "restart" -> words.take("early") ? Step.Early.RESTART : new Step.Restart();
            case "undo" -> Values.oneOf(Step.Early.values(), "undo " + words.next("step or rest"));
            case "crash" -> crash(words);
            case "checkpoint" ->
                words.isEmpty()
                        ? new Step.WholeCheckpoint()
                        : Values.oneOf(Step.Checkpoint.values(), "checkpoint " + words.next("begin, snapshot or end"));
            case "flush" -> flush(words);
            case "append" ->
                words.take("large")
                        ? new Step.AppendLarge(Values.number(words.next("a size"), 2, MAX_LARGE_RECORD_BYTES))
                        : new Step.Append(RecordParser.parse(words));
            case "read-master" -> new Step.LogCall(Step.LogCall.Call.READ_MASTER, 0);
            case "read",
                    "scan",
                    "scan-while-flushing",
                    "scan-while-appending",
                    "scan-twice",
                    "scan-by-next",
                    "write-master" -> logCall(first, words);
            default ->
                throw Values.unexpected(
                        "a setting, a log record after its LSN, or a step such as 'T1 commit' or 'crash'", first);
        };
    }

    private static Step ofTxn(TxnId txn, Words words, boolean hasSavepoints) {
        String actions = hasSavepoints
                ? "begin, write, commit, abort, end, savepoint or rollback"
                : "begin, write, commit or abort (on a record file, insert or delete)";
        String action = words.next(actions);
        if (action.equals("rollback") && words.isEmpty()) {
            throw new InputException("a whole rollback is '" + txn + " abort'"
                    + (hasSavepoints ? "; 'rollback' takes a savepoint" : ""));
        }
        return switch (action) {
            case "write" ->
                new Step.Write(
                        txn,
                        Values.page(words.next("a page")),
                        Values.offset(words.next("an offset")),
                        Values.bytes(words.next("a value")));
            case "insert", "delete" ->
                new Step.Operate(txn, action.equals("insert"), ClassicRecordParser.record(words.next("a record")));
            case "begin" -> new Step.Begin(txn);
            case "commit" -> new Step.Commit(txn);
            case "abort" -> new Step.Abort(txn);
            case "end" -> new Step.End(txn);
            case "savepoint" -> new Step.Savepoint(txn, savepointName(words));
            case "rollback" -> new Step.RollbackTo(txn, savepointName(words));
            default -> throw Values.unexpected(actions, action);
        };
    }

    private static String savepointName(Words words) {
        String name = words.next("the savepoint's name");
        if (!name.matches("\\w{1,40}")) {
            throw Values.unexpected("a name of letters and digits", name);
        }
        return name;
    }

    private static Step flush(Words words) {
        if (words.take("log")) {
            return new Step.FlushLog();
        }
        return words.peek().startsWith("p")
                ? new Step.FlushPage(Values.page(words.next("a page")))
                : logCall("flush", words);
    }

    private static Step logCall(String call, Words words) {
        String wanted = "a record's position such as r1";
        int position = words.take("-") ? 0 : Values.numbered(words.next(wanted), 'r', wanted);
        return new Step.LogCall(Values.oneOf(Step.LogCall.Call.values(), call), position);
    }

    private static Step crash(Words words) {
        if (words.take("anywhere")) {
            return Step.Crash.anywhere();
        }
        int after =
                words.take("after") ? Values.number(words.next("a count"), 1, Integer.MAX_VALUE) : Step.Crash.AT_END;
        String log = words.option("log").orElse("lost");
        int logBytes = switch (log) {
            case "lost" -> 0;
            case "kept", "garbled" -> Survival.ALL_BYTES;
            default -> Values.number(log, 0, Integer.MAX_VALUE);
        };
        String writes = Values.oneOf(
                new String[] {"lost", "kept"}, words.option("writes").orElse("lost"));
        return new Step.Crash(after, new Survival(logBytes, log.equals("garbled"), writes.equals("kept")));
    }
}
