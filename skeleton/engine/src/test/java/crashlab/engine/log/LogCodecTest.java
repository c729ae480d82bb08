package crashlab.engine.log;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogCodecTest {
    @Provide
    Arbitrary<LogRecord> records() {
        Arbitrary<Lsn> lsns = Arbitraries.longs().between(-1, Long.MAX_VALUE).map(Lsn::new);
        Arbitrary<TxnId> txns = Arbitraries.longs().greaterOrEqual(0).map(TxnId::new);
        Arbitrary<PageId> pages = Arbitraries.integers().greaterOrEqual(0).map(PageId::new);
        Arbitrary<Integer> offsets = Arbitraries.integers().between(0, 4096);
        Arbitrary<Bytes> images =
                Arbitraries.bytes().array(byte[].class).ofMaxSize(20).map(Bytes::of);
        Arbitrary<TxnEntry> rows =
                Combinators.combine(Arbitraries.of(TxnStatus.class), lsns).as(TxnEntry::new);
        return Arbitraries.oneOf(
                Combinators.combine(txns, lsns, pages, offsets, images, images).as(Update::new),
                Combinators.combine(txns, lsns, pages, offsets, images, lsns, lsns)
                        .as(Clr::new),
                Combinators.combine(txns, lsns).as(Commit::new),
                Combinators.combine(txns, lsns).as(Abort::new),
                Combinators.combine(txns, lsns).as(End::new),
                Arbitraries.just(new BeginCheckpoint()),
                Combinators.combine(
                                Arbitraries.maps(txns, rows).ofMaxSize(5),
                                Arbitraries.maps(pages, lsns).ofMaxSize(5))
                        .as(EndCheckpoint::new));
    }

    @Property(seed = "1", tries = 300)
    void aRecordComesBackAsItWas(@ForAll("records") LogRecord record) {
        byte[] frame = LogCodec.encode(record);

        assertThat(LogCodec.frameLength(frame)).isEqualTo(frame.length);
        assertThat(LogCodec.decode(frame)).contains(record);
    }

    @Property(seed = "2", tries = 300)
    void aCutOrDamagedFrameIsNoRecord(@ForAll("records") LogRecord record, @ForAll @IntRange(max = 9999) int place) {
        byte[] frame = LogCodec.encode(record);
        int index = place % frame.length;
        assertThat(LogCodec.decode(Arrays.copyOf(frame, index))).isEmpty();

        frame[index] ^= (byte) (1 << place % 8);
        assertThat(LogCodec.decode(frame)).isEmpty();
    }

    @Test
    void zerosAreNoRecord() {
        assertThat(LogCodec.decode(new byte[LogCodec.HEADER_BYTES])).isEmpty();
    }

    @Test
    void theStoredFormStaysAsItIs() {
        byte[] frame = LogCodec.encode(new Commit(new TxnId(1), new Lsn(2)));
        CRC32 crc = new CRC32();
        crc.update(frame, 8, 17);

        assertThat(HexFormat.of().formatHex(frame))
                .isEqualTo("00000011%08x43%016x%016x".formatted(crc.getValue(), 1, 2));
    }
}
