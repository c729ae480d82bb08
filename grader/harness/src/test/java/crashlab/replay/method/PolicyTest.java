package crashlab.replay.method;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.replay.method.Policy.RollbackStyle;
import crashlab.replay.toy.Toy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyTest {
    private static final TxnId TXN = new TxnId(1);

    @Test
    void anUpdateHoldsTheOldValueToStealAndTheNewValueNotToForce() {
        List<Policy> policies = List.of(
                Policy.stealForce(RollbackStyle.LOGS_ABORT),
                Policy.noStealNoForce(RollbackStyle.LOGS_ABORT),
                Policy.stealNoForce(RollbackStyle.LOGS_ABORT));

        List<LogRecord> updates = policies.stream()
                .<LogRecord>map(policy -> policy.update(TXN, new PageId(2), 3, Bytes.of((byte) 4), Bytes.of((byte) 5)))
                .toList();

        assertThat(updates)
                .map(Object::toString)
                .containsExactly("UPDATE T1 P2 @3 4 ?", "UPDATE T1 P2 @3 ? 5", "UPDATE T1 P2 @3 4 5");
        for (int index = 0; index < policies.size(); index++) {
            assertThat(updates).filteredOn(policies.get(index)::writes).containsExactly(updates.get(index));
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # rollback,              ABORT, flush, CLR
            UNLOGGED,                false, false, false
            LOGS_ABORT,              true,  false, false
            FLUSHES_THEN_LOGS_ABORT, true,  true,  false
            LOGS_CLRS,               true,  false, true
            """)
    void theStyleOfRollbackDecidesWhatItWrites(RollbackStyle style, boolean abort, boolean flush, boolean clr) {
        Policy policy = Policy.stealNoForce(style);

        assertThat(policy.logsAbort())
                .isEqualTo(policy.writes(record("ABORT T1")))
                .isEqualTo(abort);
        assertThat(policy.flushesRollback()).isEqualTo(flush);
        assertThat(policy.repeatsHistory())
                .isEqualTo(policy.writes(record("CLR T1 P1 @0 0")))
                .isEqualTo(clr);
        assertThat(policy.writes(record("COMMIT T1"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"OPBEGIN T1 O1", "OPEND T1 O1 undo=delete(7)", "OPABORT T1 O1", "UPDATE T1 P1 insert slot=0 7"})
    void onlyAPolicyWithOperationsWritesTheirRecords(String text) {
        Policy policy = Policy.stealNoForce(RollbackStyle.LOGS_CLRS);

        assertThat(policy.writes(record(text))).isFalse();
        assertThat(policy.withOperations().writes(record(text))).isTrue();
    }

    private static LogRecord record(String text) {
        return Toy.scenario("10 " + text + "; restart").initial().log().get(0).record();
    }
}
