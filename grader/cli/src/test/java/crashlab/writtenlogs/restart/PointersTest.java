package crashlab.writtenlogs.restart;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PointersTest {
    @Test
    void replacesEveryPointerAndDropsARowThatIsLeftWithNone() {
        List<LogEntry> log = Scenario.parse("""
                test recovery
                1 UPDATE T1 P1 @0 0 5 prev=-
                2 UPDATE T2 P2 @0 0 5 prev=-
                3 UPDATE T2 P2 @0 5 6 prev=2
                4 BEGIN_CHECKPOINT
                5 END_CHECKPOINT txns={T1:running:1, T2:running:3} dpt={P2:2}
                6 ABORT T2 prev=3
                7 CLR T2 P2 @0 5 undoes=3 undoNext=2 prev=6
                8 COMMIT T1 prev=1
                9 END T1 prev=8
                restart
                """).initial().log();
        UnaryOperator<Lsn> by = lsn -> lsn.value() <= 1 ? Lsn.NONE : new Lsn(lsn.value() * 10);
        assertThat(log)
                .map(entry -> Pointers.replaced(entry.record(), by).toString())
                .containsExactly(
                        "UPDATE T1 P1 @0 0 5 prev=-",
                        "UPDATE T2 P2 @0 0 5 prev=-",
                        "UPDATE T2 P2 @0 5 6 prev=20",
                        "BEGIN_CHECKPOINT",
                        "END_CHECKPOINT txns={T2:running:30} dpt={P2:20}",
                        "ABORT T2 prev=30",
                        "CLR T2 P2 @0 5 undoes=30 undoNext=20 prev=60",
                        "COMMIT T1 prev=-",
                        "END T1 prev=80");
    }
}
