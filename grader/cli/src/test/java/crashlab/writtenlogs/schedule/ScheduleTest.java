package crashlab.writtenlogs.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.Database;
import crashlab.engine.db.EngineObserver;
import crashlab.engine.db.LockConflictException;
import crashlab.engine.db.Transaction;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.SimulatedDisk;
import crashlab.replay.scenario.Setup;
import crashlab.writtenlogs.schedule.Classification.Guarantee;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "w1(x) r2[x] c1 a2",
                "S1: W1(x); R2(x); C1; A2.",
                "H = w\u2081[x] \u2192 r\u2082[x] -> c\u2081 -> a\u2082",
                "$w_1(x, 5), r_{2}(x), c_1, a_2$",
                "w1(x)r2(x)c1 a2",
                "T1 W x\nT2 R x\nT1 C\nT2 A",
                "schedule\n1. T1: begin\n2. T1: Write(x) # dirty\n3. T2: Read(x)\n4. T1 commit\n5. T2: rollback",
                "write(T1, x) read(T2, x) commit(T1) abort T2",
                "T1 writes x, T2 reads x, T1 commits, T2 aborts"
            })
    void readsEachNotation(String text) {
        assertThat(ScheduleReader.parse(text)).hasToString("[w1(x), r2(x), c1, a2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w1(x) c1 r2(x) c2             |     |     |
            w1(x) a1 r2(x) c2             |     |     |
            r1(x) w2(x) c2 c1             |     |     |
            w1(x) r1(x) w1(x) c1          |     |     |
            w1(x) w2(x) c1 c2             |     |     | 1 2
            w1(x) w2(x) r2(x) c2 c1       |     |     | 1 2
            w1(x) r2(x) c1 c2             |     | 1 2 | 1 2
            w1(x) r2(x) a1 a2             |     | 1 2 | 1 2
            w1(x) r2(x) c2 c1             | 1 2 | 1 2 | 1 2
            w1(x) r2(x) a1 c2             | 1 2 | 1 2 | 1 2
            w1(x) w2(x) a2 r3(x) c3 c1    | 1 4 | 1 4 | 1 2
            """)
    void namesTheOffendingPair(
            String text, @Nullable String recoverable, @Nullable String cascadeless, @Nullable String strict) {
        Classification classes = new Classification(ScheduleReader.parse(text));
        assertThat(Stream.of(Guarantee.values())
                        .map(each -> classes.breach(each)
                                .map(it -> it.write().step() + " " + it.access().step())
                                .orElse(null)))
                .containsExactly(recoverable, cascadeless, strict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w1(x) c1 r1(x)  | r1(x) follows c1 at step 2
            w1(x) r2 c1     | 'r2' needs an item
            w1(x) c1(x)     | takes no item
            T1: R(x), W(x)  | 'W(x)' is no operation
            """, quoteCharacter = '"')
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> ScheduleReader.parse(text))
                .hasMessageStartingWith("line 1: ")
                .hasMessageContaining(cause);
    }

    /** The same attempts without the locks show that the property can fail. */
    @Property(tries = 100, seed = "6")
    void theEnginesHistoriesAreStrict(@ForAll long seed) {
        SimulatedDisk disk = new SimulatedDisk(DiskImage.blank(Setup.DEFAULT_PAGE_SIZE), op -> {});
        Database database = new Database(
                new AriesLogManager(disk.log(), disk.master()), disk.data(), 2, AriesForward::new, EngineObserver.NONE);
        Random random = new Random(seed);
        Map<Long, Transaction> open = new HashMap<>();
        long[] running = {1, 2, 3};
        List<Access> allowed = new ArrayList<>();
        List<Access> attempted = new ArrayList<>();
        for (int step = 1; step <= 200; step++) {
            int client = random.nextInt(running.length);
            Transaction txn = open.computeIfAbsent(running[client], id -> database.begin(new TxnId(id)));
            Access.Kind kind = Access.Kind.values()[random.nextInt(2) + (random.nextInt(5) == 0 ? 2 : 0)];
            boolean ends = kind == Access.Kind.COMMIT || kind == Access.Kind.ABORT;
            int item = random.nextInt(6);
            Access access = new Access(step, kind, running[client], ends ? "" : "x" + item);
            attempted.add(access);
            if (performs(txn, kind, new PageId(1 + item / 2), item % 2)) {
                allowed.add(access);
            }
            if (ends) {
                txn.end();
                running[client] += running.length;
            }
        }
        assertThat(new Classification(attempted).breach(Guarantee.STRICT)).isPresent();
        assertThat(Stream.of(Guarantee.values()).flatMap(each -> new Classification(allowed).breach(each).stream()))
                .isEmpty();
        assertThat(new Classification(allowed).sources()).isNotEmpty();
    }

    private static boolean performs(Transaction txn, Access.Kind kind, PageId page, int offset) {
        try {
            switch (kind) {
                case READ -> txn.read(page, offset, 1);
                case WRITE -> txn.write(page, offset, Bytes.of((byte) 1));
                case COMMIT -> txn.commit();
                case ABORT -> txn.abort();
            }
            return true;
        } catch (LockConflictException refused) {
            return false;
        }
    }
}
