package crashlab.methods.classic;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.methods.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogFactsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # log                                                   | checkpoint | listed | losers
            START T2; START T1                                      | - | []       | [T1, T2]
            START T1; START T2; COMMIT T1; ABORT T2                 | - | []       | []
            START T1; CHECKPOINT; START T2                          | 2 | []       | [T2]
            CHECKPOINT T1 T2; COMMIT T2                             | 1 | [T1, T2] | [T1]
            START T1; START_CKPT T1; START T2; END_CKPT             | 2 | [T1]     | [T1, T2]
            CHECKPOINT T1; START T2; START_CKPT T1 T2               | 1 | [T1]     | [T1, T2]
            START_CKPT T1; COMMIT T1; START_CKPT T2; END_CKPT       | 3 | [T2]     | [T2]
            END_CKPT; UPDATE T1 P1 @0 0 1                           | - | []       | [T1]
            """)
    void onlyTheLastCompleteCheckpointCounts(String log, String checkpoint, String listed, String losers) {
        LogFacts facts = new LogFacts(Logs.parse(log));

        assertThat(facts.checkpoint()).hasToString(checkpoint);
        assertThat(facts.listed()).hasToString(listed);
        assertThat(facts.losers()).hasToString(losers);
    }

    @ParameterizedTest
    @CsvSource({"1, was over before the checkpoint at 2", "2, has its COMMIT", "3, has its ABORT", "4, has no COMMIT"})
    void aTransactionsFateIsToldInWords(int txn, String fate) {
        LogFacts facts = new LogFacts(Logs.parse("START T1; CHECKPOINT T2 T3 T4; COMMIT T2; ABORT T3"));

        assertThat(facts.fate(new TxnId(txn))).isEqualTo("T" + txn + " " + fate);
        assertThat(facts.committed(new TxnId(txn))).isEqualTo(txn == 2);
    }

    @Test
    void aTransactionWhoseBeginningIsCutOffHasNoStart() {
        LogFacts facts = new LogFacts(Logs.parse("UPDATE T1 P1 @0 0 1; START T2"));

        assertThat(facts.start(new TxnId(1))).isEqualTo(Lsn.NONE);
        assertThat(facts.start(new TxnId(2))).isEqualTo(new Lsn(2));
    }
}
