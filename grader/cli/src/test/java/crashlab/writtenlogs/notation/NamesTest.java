package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.scenario.Scenario;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static final Names NAMES = new Names() {
        @Override
        public String txn(TxnId txn) {
            return "t" + txn.value();
        }

        @Override
        public String page(PageId page) {
            return "x" + page.value();
        }

        @Override
        public String operation(int number) {
            return "op" + number;
        }

        @Override
        public String item(PageId page, int offset) {
            return "i" + offset;
        }

        @Override
        public String value(PageId page, int offset, Bytes bytes) {
            return "v" + bytes;
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aries     | UPDATE T1 P2 @3 4 5 prev=-   | UPDATE t1 x2 i3 v4 v5 prev=-
            aries     | COMMIT T1 prev=-             | COMMIT t1 prev=-
            aries     | ABORT T1 prev=-              | ABORT t1 prev=-
            aries     | END T1 prev=-                | END t1 prev=-
            aries     | BEGIN_CHECKPOINT             | BEGIN_CHECKPOINT
            undo-only | UPDATE T1 P2 @0 4 ?          | UPDATE t1 x2 v4 ?
            redo-only | UPDATE T1 P2 @0 ? 5          | UPDATE t1 x2 ? v5
            logical   | UPDATE T1 P2 @0 4 5          | UPDATE t1 x2 v4 v5
            logical   | CLR T1 P2 @0 4               | CLR t1 x2 v4
            logical   | START T1                     | START t1
            logical   | COMMIT T1                    | COMMIT t1
            logical   | ABORT T1                     | ABORT t1
            logical   | OPBEGIN T1 O2                | OPBEGIN t1 op2
            logical   | OPEND T1 O2 undo=add(P3,@0,4) | OPEND t1 op2 undo=add(x3,v4)
            logical   | OPABORT T1 O2                | OPABORT t1 op2
            logical   | CHECKPOINT T10 T2            | CHECKPOINT t2 t10
            logical   | START_CKPT T1                | START_CKPT t1
            logical   | END_CKPT                     | END_CKPT
            """)
    void writesEachRecordUnderItsNames(String method, String record, String written) {
        Scenario scenario = Scenario.parse("algorithm " + method + "\ntest "
                + Fixtures.method(method).recoveryTest() + "\n10 " + record + "\nrestart\n");
        assertThat(written(scenario.initial().log().get(0).record())).isEqualTo(written);
    }

    @Test
    void writesPointersAndTables() {
        TxnId txn = new TxnId(1);
        assertThat(written(
                        new LogRecord.Clr(txn, new Lsn(3), new PageId(2), 1, Bytes.zeros(1), new Lsn(2), new Lsn(1))))
                .isEqualTo("CLR t1 x2 i1 v0 undoes=2 undoNext=1 prev=3");
        Map<PageId, Lsn> dirty = Map.of(new PageId(10), new Lsn(1), new PageId(9), new Lsn(2));
        assertThat(written(
                        new LogRecord.EndCheckpoint(Map.of(txn, new TxnEntry(TxnStatus.RUNNING, new Lsn(2))), dirty)))
                .isEqualTo("END_CHECKPOINT txns={t1:running:2} dpt={x9:2, x10:1}");
    }

    private static String written(LogRecord record) {
        return LogPrinter.record(NAMES.write(new LogEntry(new Lsn(10), record), false));
    }
}
