package crashlab.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.methods.aries.Aries;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which scenarios each method takes. */
class MethodScenariosTest {
    static Stream<RecoveryMethod> classicMethods() {
        return new Assignments().methods().stream().filter(ClassicMethod.class::isInstance);
    }

    @ParameterizedTest
    @MethodSource("classicMethods")
    void whatACrashLeavesSurvivesTheCodecAndTheNotation(RecoveryMethod method) {
        Setup setup = Setup.of(method, Setup.CRASH_TEST).withEagerFlusher(true);
        Scenario script = new Workload(setup, new Random(7))
                .run(Mix.of(50).withWholeCheckpoints(2).withOperations(8))
                .then(Step.Crash.anywhere())
                .scenario();

        assertThat(Scenario.parse(script.toString())).isEqualTo(script);
        assertThat(Reference.explorer(method).crashStates(script))
                .hasSizeGreaterThan(20)
                .allSatisfy(state -> {
                    List<LogEntry> log = state.remains().log();
                    Scenario initial = new Scenario(
                            setup,
                            new InitialState(
                                    log, Lsn.NONE, state.remains().disk().pages(), Tables.EMPTY),
                            List.of(new Step.Restart()),
                            Expected.NOTHING);
                    assertThat(Scenario.parse(initial.toString())).isEqualTo(initial);
                    log.forEach(entry -> assertThat(LogCodec.decode(LogCodec.encode(entry.record())))
                            .contains(entry.record()));
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    undo-only     | T1 savepoint s1                        | has no place in undo-only
    undo-only     | 1 UPDATE T1 P1 @0 0 5; restart         | is written as 'UPDATE T1 P1 @0 0 ?'
    undo-only     | 1 UPDATE T1 P1 @64 0 ?; restart        | past the end of the page
    fast-rollback | 1 ABORT T1; restart                    | writes no record like '1 ABORT T1'
    undo-redo     | checkpoint end                         | 'checkpoint begin' must come first
    undo-redo     | checkpoint begin; checkpoint           | 'checkpoint end' must come first
    undo-redo     | T1 insert 5                            | has no place in undo-redo
    logical       | T1 insert 5; T2 delete 5               | which T1 has locked
    logical       | T1 write P1000 @0 1                    | use insert and delete
    logical       | 1 CLR T1 P1001 delete 5 slot=0; restart| does not fit its pages
    aries         | checkpoint                             | add begin, snapshot or end
    aries         | first-lsn 5; T1 commit                 | an LSN is an offset on the log device
    undo-only     | T1 write P1 @0 1; T1 begin             | T1 has begun already
    undo-only     | lsn-step 0; T1 commit                  | a number from 1 to
    undo-only     | T9223372036854775808 commit            | t9223372036854775808
    undo-only     | T1 write P2147483648 @0 1              | p2147483648
    aries         | restart early                          | has no place in 'test crash'
    aries         | test early-opening; undo step          | must follow 'restart early'
    """)
    void aScenarioThatDoesNotFitItsMethodIsRefused(String name, String lines, String cause) {
        assertThatThrownBy(() -> Scenario.parse("algorithm " + name + "\n" + lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNewTransactionKeepsOffALosersBytesUntilUndoIsOver() {
        String opened = "test early-opening\nT1 write P1 @0 1\nT2 write P1 @1 2\nT2 commit\ncrash\nrestart early\n";

        assertThatThrownBy(() -> Scenario.parse(opened + "T3 write P1 @0 3")).hasMessageContaining("a loser may have");
        assertThat(Reference.explorer(new Aries())
                        .replay(Scenario.parse(opened + "T3 write P1 @1 3\nundo rest\nT3 write P1 @0 4")))
                .isEmpty();
    }
}
