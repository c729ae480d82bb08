package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.text.InputException;

/** Reads a log record as {@link LogRecord} prints it, with every field present. */
final class RecordParser {
    private RecordParser() {}

    static LogRecord parse(Words words) {
        String kind = words.next("a record");
        return switch (kind) {
            case "update", "clr" -> pageRecord(kind, words);
            case "commit" -> new Commit(words.txn(), lsn(words, "prev"));
            case "abort" -> new Abort(words.txn(), lsn(words, "prev"));
            case "end" -> new End(words.txn(), lsn(words, "prev"));
            case "start" -> new LogRecord.Start(words.txn());
            case "begin_checkpoint" -> new BeginCheckpoint();
            case "end_checkpoint" ->
                new EndCheckpoint(
                        Values.table(words.field("txns"), Values::txn, Values::txnEntry),
                        Values.table(words.field("dpt"), Values::page, Values::lsn));
            default ->
                throw Values.unexpected("UPDATE, CLR, COMMIT, ABORT, END, BEGIN_CHECKPOINT or END_CHECKPOINT", kind);
        };
    }

    private static PageRecord pageRecord(String kind, Words words) {
        TxnId txn = words.txn();
        PageId page = Values.page(words.next("a page"));
        int offset = Values.offset(words.next("an offset"));
        Bytes first = Values.bytes(words.next("a value"));
        if (kind.equals("clr")) {
            return new Clr(txn, lsn(words, "prev"), page, offset, first, lsn(words, "undoes"), lsn(words, "undoNext"));
        }
        Bytes after = Values.bytes(words.next("the new value"));
        if (first.length() != after.length()) {
            throw new InputException("the old and the new value differ in length");
        }
        return new Update(txn, lsn(words, "prev"), page, offset, first, after);
    }

    private static Lsn lsn(Words words, String key) {
        return Values.lsn(words.field(key));
    }
}
