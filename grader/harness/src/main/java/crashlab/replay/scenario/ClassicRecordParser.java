package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogRecord;
import crashlab.engine.records.Operation;
import crashlab.engine.records.SlotEdit;
import crashlab.engine.records.SlottedPage;
import crashlab.replay.text.InputException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a record of a classic method as it prints. */
final class ClassicRecordParser {
    private static final Pattern CALL =
            Pattern.compile("(insert|delete)\\(([^,]+)\\)|add\\(([^,]+),([^,]+),([^,]+)\\)");
    private static final String UNKNOWN = "?";

    private ClassicRecordParser() {}

    static LogRecord parse(Words words) {
        String kind = words.next("a record");
        return switch (kind) {
            case "start" -> new LogRecord.Start(words.txn());
            case "update", "clr" -> ofPage(kind.equals("clr"), words);
            case "commit" -> new Committed(words.txn());
            case "abort" -> new Aborted(words.txn());
            case "checkpoint" -> new Checkpoint(txns(words));
            case "start_ckpt" -> new StartCkpt(txns(words));
            case "end_ckpt" -> new EndCkpt();
            case "opbegin" -> new OpBegin(words.txn(), number(words));
            case "opend" -> new OpEnd(words.txn(), number(words), operation(words.field("undo")));
            case "opabort" -> new OpAbort(words.txn(), number(words));
            default ->
                throw Values.unexpected(
                        "START, UPDATE, CLR, COMMIT, ABORT, CHECKPOINT,"
                                + " START_CKPT, END_CKPT, OPBEGIN, OPEND or OPABORT",
                        kind);
        };
    }

    private static LogRecord ofPage(boolean clr, Words words) {
        TxnId txn = words.txn();
        PageId page = Values.page(words.next("a page"));
        boolean inserts = words.take("insert");
        if (inserts || words.take("delete")) {
            int slot = Values.number(words.field("slot"), 0, SlottedPage.SLOTS - 1);
            SlotEdit edit = new SlotEdit(inserts, slot, record(words.next("a record")));
            return clr ? new SlotCompensation(txn, page, edit) : new SlotChange(txn, page, edit);
        }
        int offset = Values.offset(words.next("an offset"));
        String first = words.next("a value");
        if (clr) {
            return new Compensation(txn, page, offset, Values.bytes(first));
        }
        String second = words.next("the new value");
        if (first.equals(UNKNOWN)) {
            return new NewValue(txn, page, offset, Values.bytes(second));
        } else if (second.equals(UNKNOWN)) {
            return new OldValue(txn, page, offset, Values.bytes(first));
        }
        Change change = new Change(txn, page, offset, Values.bytes(first), Values.bytes(second));
        if (change.before().length() != change.after().length()) {
            throw new InputException("the old and the new value differ in length");
        }
        return change;
    }

    /** A record of the record file. */
    static Bytes record(String word) {
        Bytes record = Values.bytes(word);
        if (record.length() > SlottedPage.MAX_RECORD_BYTES) {
            throw Values.unexpected("a record of at most " + SlottedPage.MAX_RECORD_BYTES + " bytes", word);
        }
        return record;
    }

    private static Operation operation(String word) {
        Matcher call = CALL.matcher(word);
        if (!call.matches()) {
            throw Values.unexpected("insert(7), delete(7) or add(P1,@0,5), without spaces", word);
        } else if (call.group(1) == null) {
            return new Operation.Add(
                    Values.page(call.group(3)), Values.offset(call.group(4)), Values.bytes(call.group(5)));
        }
        Bytes record = record(call.group(2));
        return call.group(1).equals("insert") ? new Operation.Insert(record) : new Operation.Delete(record);
    }

    private static int number(Words words) {
        return Values.numbered(words.next("an operation"), 'o', "an operation such as O1");
    }

    private static Set<TxnId> txns(Words words) {
        Set<TxnId> txns = new HashSet<>();
        while (!words.isEmpty()) {
            txns.add(words.txn());
        }
        return txns;
    }
}
