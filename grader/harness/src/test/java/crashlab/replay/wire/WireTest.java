package crashlab.replay.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.sandbox.Program;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.toy.Toy;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.replay.trace.Trace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    private static final TxnId TXN = new TxnId(1L << 40);
    private static final PageId PAGE = new PageId(7);
    private static final Lsn LSN = new Lsn(1L << 33);
    private static final Bytes BYTES = Bytes.of((byte) -1, (byte) 2);
    private static final TxnEntry ROW = new TxnEntry(TxnStatus.ABORTING, LSN);
    private static final LogEntry ENTRY = new LogEntry(new Lsn(0), new LogRecord.Commit(TXN, Lsn.NONE));
    private static final SortedMap<PageId, PageImage> PAGES = new TreeMap<>(Map.of(PAGE, new PageImage(LSN, BYTES)));
    private static final List<Event> EVENTS = List.of(
            new Event.Began(3, Phase.REDO),
            new Event.Finished(),
            new Event.LockHolder(TXN, true),
            new Event.Appended(Lsn.NONE, ENTRY.record()),
            new Event.LogRead(LSN),
            new Event.LogBytesRead(1L << 35),
            new Event.LogForced(LSN),
            new Event.MasterSet(LSN),
            new Event.Pinned(PAGE),
            new Event.Unpinned(PAGE),
            new Event.Evicted(PAGE),
            new Event.Changed(PAGE, 5, BYTES),
            new Event.PageLsnSet(PAGE, LSN),
            new Event.TxnRow(TXN, ROW),
            new Event.TxnRow(TXN, null),
            new Event.PageRow(PAGE, LSN),
            new Event.PageRow(PAGE, null),
            new Event.LosersNamed(List.of(TXN)),
            new Event.Relocked(TXN, PAGE, 5, 2),
            new Event.Recovered(PAGES),
            new Event.RecordsReturned(List.of(ENTRY)),
            new Event.FlushedLsnReturned(LSN),
            new Event.MasterReturned(Lsn.NONE),
            new Event.FlushReturned(LSN),
            new Event.WriteMasterReturned(LSN),
            new Event.Device(new DeviceOp.PageRead(PAGE)),
            new Event.Device(new DeviceOp.PageWrite(PAGE, PAGES.get(PAGE))),
            new Event.Device(new DeviceOp.DataSync()),
            new Event.Device(new DeviceOp.LogAppend(BYTES)),
            new Event.Device(new DeviceOp.LogTruncate(9)),
            new Event.Device(new DeviceOp.LogSync()),
            new Event.Device(new DeviceOp.MasterWrite(BYTES)),
            new Event.Device(new DeviceOp.MasterSync()));

    @Test
    void everyKindOfEventComesBackAsItWas() throws IOException {
        Trace trace = new Trace(EVENTS, null, "");

        assertThat(EVENTS).<Class<?>>map(Event::getClass).contains(Event.class.getPermittedSubclasses());
        assertThat(Replies.read(sent(out -> Replies.write(trace, Trace.EMPTY, out)), Trace.EMPTY))
                .isEqualTo(trace);
    }

    @Test
    void eventsThatTheTraceBeforeHadAreNotSentAgain() throws IOException {
        Trace before = new Trace(EVENTS, null, "");
        List<Event> events = new ArrayList<>(EVENTS.subList(0, EVENTS.size() - 2));
        events.add(new Event.Finished());
        Trace trace = new Trace(events, null, "");
        WireOut message = new WireOut();

        Replies.write(trace, before, message);
        byte[] bytes = bytesOf(message);

        assertThat(bytes).hasSizeLessThan(EVENTS.size());
        assertThat(Replies.read(receive(bytes), before)).isEqualTo(trace);
    }

    @Test
    void aFaultAndLongOutputComeBackAsTheyWere() throws IOException {
        Fault fault = new Fault(Fault.Kind.RUNAWAY, "no end", List.of("Redo.java:3", "Redo.java:9"));
        Trace trace = new Trace(List.of(), fault, "größer ".repeat(5_000));

        assertThat(Replies.read(sent(out -> Replies.write(trace, Trace.EMPTY, out)), Trace.EMPTY))
                .isEqualTo(trace);
    }

    @Test
    void runsComeBackAsTheyWereAlsoIfTheyShareAScript() throws IOException {
        Scenario first = Toy.scenario("pool 3; page-size 2; flusher eager; T1 write P1 @0 0x0102; T1 commit");
        Scenario second = Toy.scenario("test restart; page-size 2; first-lsn 5000000000; lsn-step 3; restart");
        Stable start = new Stable(new DiskImage(2, BYTES, Bytes.zeros(1), PAGES), List.of(ENTRY), LSN);
        Tables tables = new Tables(Map.of(TXN, ROW), Map.of(PAGE, LSN));
        List<Run> runs = List.of(
                new Run(first.setup(), start, Tables.EMPTY, first.steps(), 4, false),
                new Run(second.setup(), start, tables, second.steps(), 0, true),
                new Run(first.setup(), start, Tables.EMPTY, first.steps(), 5, false),
                new Run(
                        first.setup(),
                        start,
                        Tables.EMPTY,
                        List.of(first.steps().get(0), new Step.FlushLog()),
                        5,
                        false));

        WireIn in = receive(bytesOf(Requests.ofRuns(runs, 250)));

        assertThat(Requests.readKind(in)).isEqualTo(Requests.Kind.RUNS);
        assertThat(in.number()).isEqualTo(250);
        List<Run> read = new ArrayList<>();
        Requests.readRuns(in, Toy.METHOD).forEach(read::add);
        assertThat(read).isEqualTo(runs);
    }

    @Test
    void aProgramComesBackWithItsMethod() throws IOException {
        WireIn in = receive(bytesOf(Requests.ofProgram(Toy.METHOD, new Program(Map.of("a.B", BYTES.toArray()), true))));

        assertThat(Requests.readKind(in)).isEqualTo(Requests.Kind.PROGRAM);
        assertThat(Requests.readMethod(in)).isEqualTo(Toy.METHOD);
        Program program = in.program();
        assertThat(program.classes()).containsOnlyKeys("a.B").containsEntry("a.B", BYTES.toArray());
        assertThat(program.reloadAfterCrash()).isTrue();
    }

    @Test
    void probesComeBackAsThePositionsThatWereHit() throws IOException {
        WireIn in = sent(out -> Requests.writeProbes(Map.of("a.B", new boolean[] {true, false, true}), out));

        assertThat(Requests.readProbes(in)).isEqualTo(Map.of("a.B", List.of(0, 2)));
    }

    @Test
    void sendingStartsANewMessage() throws IOException {
        WireOut out = new WireOut();
        bytesOf(out.text("first"));

        assertThat(receive(bytesOf(out.text("second"))).text()).isEqualTo("second");
    }

    @Test
    void aMessageThatIsCutAnywhereMeansThatTheOtherSideHasGone() throws IOException {
        byte[] whole = bytesOf(new WireOut().text("abc"));

        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> receive(cut)).isInstanceOf(EOFException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, Integer.MAX_VALUE})
    void aMessageOfAnImpossibleLengthIsRefused(int length) {
        assertThatThrownBy(() -> receive(ByteBuffer.allocate(4).putInt(length).array()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(length + " bytes");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 5, Integer.MAX_VALUE})
    void aLengthThatReachesOutsideItsMessageIsRefused(int length) throws IOException {
        List<Consumer<WireIn>> readers =
                List.of(WireIn::text, WireIn::program, WireIn::pages, in -> Replies.read(in, Trace.EMPTY));

        for (Consumer<WireIn> reader : readers) {
            WireIn in = sent(out -> out.number(length).number(0));
            assertThatThrownBy(() -> reader.accept(in)).isInstanceOf(BufferUnderflowException.class);
        }
    }

    private static WireIn sent(Consumer<WireOut> write) throws IOException {
        WireOut out = new WireOut();
        write.accept(out);
        return receive(bytesOf(out));
    }

    private static byte[] bytesOf(WireOut message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        message.sendTo(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static WireIn receive(byte[] bytes) throws IOException {
        return WireIn.receive(new DataInputStream(new ByteArrayInputStream(bytes)));
    }
}
