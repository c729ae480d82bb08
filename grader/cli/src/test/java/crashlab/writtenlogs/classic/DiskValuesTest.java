package crashlab.writtenlogs.classic;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskValuesTest {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            undo-only | UPDATE T1 a 1 ?; UPDATE T1 a 2 ? | 1, 2, what 2 wrote
            undo-only | UPDATE T1 a 1 ?; COMMIT T1; UPDATE T2 a 2 ? | 2, what 3 wrote
            undo-only | UPDATE T1 a 1 ?; ABORT T1 | 1
            redo-only | UPDATE T1 a ? 2 | its value before the log
            redo-only | UPDATE T1 a ? 2; CHECKPOINT T1; COMMIT T1 | its value before the log, 2
            redo-only | UPDATE T1 a ? 2; COMMIT T1; START_CKPT; UPDATE T2 a ? 3; END_CKPT | 2
            undo-redo | UPDATE T1 a 1 2; START_CKPT T1; UPDATE T1 a 2 3; COMMIT T1 | 1, 2, 3
            undo-redo | UPDATE T1 a 1 2; START_CKPT T1; UPDATE T1 a 2 3; END_CKPT; COMMIT T1 | 2, 3
            undo-redo | UPDATE T1 a 1 2; CHECKPOINT T1 | 2; if rolling back, also 1
            undo-redo | UPDATE T1 a 1 2; COMMIT T1; UPDATE T2 a 2 3; ABORT T2 | 2
            fast-rollback | UPDATE T1 a 1 2; CHECKPOINT | 1
            repeat-history | UPDATE T1 a 1 2; CHECKPOINT T1 | 2
            repeat-history | UPDATE T1 a 1 2; CHECKPOINT T1; CLR T1 a 1; ABORT T1 | 2, 1
            """)
    void listsNoMoreThanThePolicyAllows(String method, String records, String values) {
        WrittenLog log = READER.parse(records.replace(';', '\n'), Fixtures.method(method));
        assertThat(new DiskValues(new ClassicLog(log)).text("a")).isEqualTo(values);
    }
}
