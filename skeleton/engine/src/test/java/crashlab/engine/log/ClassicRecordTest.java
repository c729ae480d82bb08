package crashlab.engine.log;

import static org.assertj.core.api.Assertions.assertThat;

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
import crashlab.engine.records.Operation.Add;
import crashlab.engine.records.Operation.Delete;
import crashlab.engine.records.Operation.Insert;
import crashlab.engine.records.SlotEdit;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicRecordTest {
    private static final TxnId T1 = new TxnId(1);
    private static final TxnId BIG = new TxnId(1L << 32);
    private static final PageId P2 = new PageId(2);
    private static final Bytes FIVE = Bytes.of((byte) 5);
    private static final Bytes SIX = Bytes.of((byte) 6);

    static Stream<Arguments> records() {
        return Stream.of(
                Arguments.of(new LogRecord.Start(T1), "START T1"),
                Arguments.of(new OldValue(T1, P2, 3, FIVE), "UPDATE T1 P2 @3 5 ?"),
                Arguments.of(new NewValue(T1, P2, 3, SIX), "UPDATE T1 P2 @3 ? 6"),
                Arguments.of(new Change(T1, P2, 3, FIVE, SIX), "UPDATE T1 P2 @3 5 6"),
                Arguments.of(new Compensation(T1, P2, 3, Bytes.zeros(2)), "CLR T1 P2 @3 0x0000"),
                Arguments.of(new SlotChange(T1, P2, new SlotEdit(true, 1, FIVE)), "UPDATE T1 P2 insert 5 slot=1"),
                Arguments.of(new SlotCompensation(T1, P2, new SlotEdit(false, 2, FIVE)), "CLR T1 P2 delete 5 slot=2"),
                Arguments.of(new Committed(BIG), "COMMIT T4294967296"),
                Arguments.of(new Aborted(T1), "ABORT T1"),
                Arguments.of(new OpBegin(T1, 4), "OPBEGIN T1 O4"),
                Arguments.of(new OpEnd(T1, 4, new Insert(FIVE)), "OPEND T1 O4 undo=insert(5)"),
                Arguments.of(new OpEnd(T1, 4, new Delete(FIVE)), "OPEND T1 O4 undo=delete(5)"),
                Arguments.of(new OpEnd(T1, 4, new Add(P2, 3, FIVE)), "OPEND T1 O4 undo=add(P2,@3,5)"),
                Arguments.of(new OpAbort(T1, 4), "OPABORT T1 O4"),
                Arguments.of(new Checkpoint(Set.of()), "CHECKPOINT"),
                Arguments.of(new Checkpoint(Set.of(T1)), "CHECKPOINT T1"),
                Arguments.of(new StartCkpt(Set.of(BIG, T1)), "START_CKPT T1 T4294967296"),
                Arguments.of(new EndCkpt(), "END_CKPT"));
    }

    @ParameterizedTest
    @MethodSource("records")
    void aRecordPrintsAsInAReportAndComesBackFromItsFrame(LogRecord record, String text) {
        assertThat(record).hasToString(text);
        assertThat(LogCodec.decode(LogCodec.encode(record))).contains(record);
    }

    @Test
    void theStoredFormStaysAsItIs() {
        byte[] frame = LogCodec.encode(new Change(T1, P2, 3, FIVE, SIX));

        assertThat(HexFormat.of().formatHex(frame, LogCodec.HEADER_BYTES, frame.length))
                .isEqualTo("4b55%016x%08x%08x%08x05%08x06".formatted(1, 2, 3, 1, 1));
    }
}
