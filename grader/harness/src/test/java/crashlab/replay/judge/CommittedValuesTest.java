package crashlab.replay.judge;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommittedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 write P1 @3 0x0708; T1 write P1 @4 9; T1 commit                                       | 3=7 4=9
            T2 write P1 @0 2; T2 commit; T1 write P1 @0 1; T1 commit                                 | 0=1
            T1 write P1 @0 1; T1 commit; T3 write P1 @0 3; T3 commit                                 | 0=1
            T3 write P1 @0 3; T3 abort                                                               | ''
            T1 savepoint s; T1 write P1 @0 1; T1 rollback s; T1 write P1 @1 2; T1 commit             | 1=2
            T1 savepoint s; T1 write P1 @0 1; T1 savepoint s; T1 rollback s; T1 commit               | 0=1
            T1 savepoint s; T1 write P1 @0 1; T1 savepoint t; T1 rollback s; T1 commit               | ''
            T1 savepoint s; T2 write P1 @0 2; T1 rollback s; T1 commit; T2 commit                    | 0=2
            """)
    void aByteIsWhatTheLastTransactionWhoseCommitSurvivedLeftThere(String script, String bytes) {
        assertThat(text(after(CommittedValues.EMPTY, script, 1, 2))).isEqualTo(bytes);
    }

    @Test
    void aLaterRunAddsToTheValuesAndLeavesTheEarlierOnesAsTheyWere() {
        CommittedValues first = after(CommittedValues.EMPTY, "T1 write P1 @0 0x0101; T1 commit", 1);

        assertThat(text(after(first, "T2 write P1 @1 2; T2 commit", 1, 2))).isEqualTo("0=1 1=2");
        assertThat(text(first)).isEqualTo("0=1 1=1");
    }

    @Test
    void theRecordsAreThoseThatWinnersInsertedAndDidNotDelete() {
        CommittedValues first = after(CommittedValues.EMPTY, "T1 insert 5; T1 insert 6; T1 commit", 1);

        assertThat(after(first, "T2 delete 5; T2 commit; T3 delete 6; T3 insert 7; T3 commit", 1, 2)
                        .records())
                .containsExactly(Bytes.of((byte) 6));
    }

    private static CommittedValues after(CommittedValues before, String script, long... winners) {
        List<LogEntry> log = LongStream.of(winners)
                .mapToObj(txn -> new LogEntry(new Lsn(txn), new ClassicRecord.Committed(new TxnId(txn))))
                .toList();
        return before.after(Stream.of(script.split("; ")).map(Step::parse).toList(), log);
    }

    private static String text(CommittedValues values) {
        return values.bytes().entrySet().stream()
                .map(each -> each.getKey().offset() + "=" + each.getValue())
                .sorted()
                .collect(joining(" "));
    }
}
