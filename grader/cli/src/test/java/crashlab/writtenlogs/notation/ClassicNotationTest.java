package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicNotationTest {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            undo-redo      | <T4, X, 3, 8>                          | UPDATE T4 X 3 8
            undo-redo      | [T4 c 3 8]                             | UPDATE T4 c 3 8
            undo-redo      | T4 start, 3, 8                         | UPDATE T4 start 3 8
            undo-redo      | [write_item, T4, X, 3, 8]              | UPDATE T4 X 3 8
            undo-redo      | ⟨T4, X, -3, 8.5⟩                       | UPDATE T4 X -3 8.5
            undo-redo      | <T4 start>                             | START T4
            undo-redo      | <START T4>                             | START T4
            undo-redo      | <START, 4>                             | START T4
            undo-redo      | [T4 s]                                 | START T4
            undo-redo      | [T4 c]                                 | COMMIT T4
            undo-redo      | T4 COMMITS                             | COMMIT T4
            undo-redo      | <ROLLBACK, 4> // done                  | ABORT T4
            undo-redo      | <START CKPT (T4, T6)>                  | START_CKPT T4 T6
            undo-redo      | <END CKPT>                             | END_CKPT
            undo-redo      | <checkpoint {T4}>                      | CHECKPOINT T4
            undo-redo      | <NQCKPT, 4, 6>                         | CHECKPOINT T4 T6
            undo-redo      | <CKPT>                                 | CHECKPOINT
            fast-rollback  | <SETVAL, 27, emp.tbl, 6, 12, 1, 9>     | UPDATE T27 emp_6_12 1 9
            fast-rollback  | <SETVAL, 27, e.tbl, 6, 1, ‘a b’, ‘c’>  | UPDATE T27 e_6_1 "a b" c
            undo-only      | <T4, X, 3>                             | UPDATE T4 X 3 ?
            redo-only      | <T4, X, 3>                             | UPDATE T4 X ? 3
            repeat-history | <T4, X, 3>                             | CLR T4 X 3
            logical        | <T4, O1, operation-begin>              | OPBEGIN T4 O1
            logical        | <T4, O1, operation-end, (X, +7)>       | OPEND T4 O1 undo=add(X,7)
            logical        | OPEND T4 O1 undo=add(X,-7)             | OPEND T4 O1 undo=add(X,-7)
            logical        | <OPEND, T4, OP1, delete R>             | OPEND T4 OP1 undo=delete(R)
            logical        | <OPABORT, T4, OP1>Crash                | OPABORT T4 OP1
            """)
    void readsEachSpelling(String algorithm, String line, String canonical) {
        WrittenLog log = READER.parse(line, Fixtures.method(algorithm));
        assertThat(LogPrinter.print(log)).isEqualTo("algorithm " + algorithm + "\n1 " + canonical + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UPDATE T1 a 1 ?                                  | undo-only
            UPDATE T1 a ? 1                                  | redo-only
            <T1, a, 1, 2> <T1, a, 1>                         | repeat-history
            <T1, a, 1, 2>; <START CKPT (T1)>                 | undo-redo
            <OPBEGIN, T1, O1> <T1, a, 1, 2>                  | logical
            <T1, a, 1, 2> <T1 commit> <T1 end>               | aries
            """)
    void infersTheOnlyAlgorithmThatFits(String line, String algorithm) {
        assertThat(READER.parse(line, null).method()).hasToString(algorithm);
    }

    @Test
    void namesTheFlagWhereSeveralFit() {
        assertThatThrownBy(() -> READER.parse("<START T1>\n<T1, X, 5>\n", null))
                .hasMessageContainingAll("line 2", "ambiguous", "undo-only", "redo-only", "--algorithm");
        assertThatThrownBy(() -> READER.parse("<T1, X, 5, 6>\n", null))
                .hasMessageContainingAll("undo-redo, fast-rollback, repeat-history", "--algorithm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            undo-redo      | START T1 / COMMIT T1 / UPDATE T1 a 1 2 | line 3: T1 finished
            undo-redo      | START T1 / START T1                    | line 2: T1 starts here
            undo-redo      | START T1 / CHECKPOINT T2               | line 2: the checkpoint leaves out T1
            undo-redo      | START T1 / END_CKPT                    | line 2: END_CKPT has no START_CKPT
            undo-redo      | START T1 / CLR T1 a 1                  | line 2: CLR has no place
            undo-redo      | START T1 / <T1, a, 1>                  | line 2: under undo-redo, expected
            repeat-history | START T1 / CLR T1 a 1                  | line 2: a CLR for no update
            logical        | START T1 / OPEND T1 O1 undo=add(a,1)   | line 2: O1 of T1 has no OPBEGIN
            """)
    void refusesImpossibleLogs(String algorithm, String lines, String message) {
        assertThatThrownBy(() -> READER.parse(lines.replace(" / ", "\n"), Fixtures.method(algorithm)))
                .isInstanceOf(LineException.class)
                .hasMessageStartingWith(message);
    }
}
