package crashlab.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import crashlab.methods.aries.Aries;
import crashlab.methods.logical.Logical;
import crashlab.methods.physical.FastRollback;
import crashlab.methods.physical.RedoOnly;
import crashlab.methods.physical.RepeatHistory;
import crashlab.methods.physical.UndoOnly;
import crashlab.methods.physical.UndoRedo;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each method tells the harness about itself. */
class MethodsTest {
    private static final List<RecoveryMethod> PHYSICAL =
            List.of(new UndoOnly(), new RedoOnly(), new UndoRedo(), new FastRollback(), new RepeatHistory());
    private static final KnownMethods ALL =
            () -> Stream.concat(PHYSICAL.stream(), Stream.of(new Logical(), new Aries()))
                    .toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            commit-durable losers scan-bound          | undo-only redo-only undo-redo fast-rollback repeat-history
            log-first write-ahead undo-set undo-order | undo-only           undo-redo fast-rollback repeat-history
            no-force redo-set redo-order              |           redo-only undo-redo fast-rollback repeat-history
            pass-order                                |                     undo-redo fast-rollback repeat-history
            losers-closed                             | undo-only redo-only undo-redo               repeat-history
            rollback-durable                          | undo-only           undo-redo
            force checkpoint-waits                    | undo-only
            no-steal deferred-writes                  |           redo-only
            clr-fields clr-for-each                   |                                             repeat-history
            """)
    void aMethodIsHeldToTheRulesThatFitItsPolicy(String rules, String methods) {
        for (String rule : rules.split(" ")) {
            assertThat(PHYSICAL)
                    .as(rule)
                    .filteredOn(
                            method -> method.rules().stream().map(Rule::name).anyMatch(rule::equals))
                    .map(RecoveryMethod::name)
                    .containsExactly(methods.split(" +"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # method  | step             | the kinds of test that take it
            aries     | T1 write P1 @0 1 | forward recovery crash early-opening
            aries     | T1 savepoint s   | forward recovery crash early-opening
            aries     | crash            | log recovery crash early-opening
            aries     | read-master      | log
            aries     | undo step        | early-opening
            aries     | checkpoint       | ''
            aries     | T1 insert 7      | ''
            undo-redo | T1 abort         | forward crash
            undo-redo | checkpoint       | forward crash
            undo-redo | crash            | crash
            undo-redo | T1 savepoint s   | ''
            undo-redo | T1 insert 7      | ''
            undo-redo | read-master      | ''
            logical   | T1 insert 7      | forward crash
            logical   | T1 abort         | crash
            logical   | T1 write P1000 @0 1 | ''
            """)
    void eachKindOfTestTakesOnlyTheStepsThatItsPartsCanRun(String method, String step, String tests) {
        Stream<String> taking = Stream.of(
                        "log forward analysis redo undo restart recovery crash early-opening".split(" "))
                .filter(test -> catchThrowableOfType(
                                InputException.class, () -> ALL.method(method).requireFits(test, Step.parse(step)))
                        == null);

        assertThat(String.join(" ", taking.toList())).isEqualTo(tests);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aries     | redo     | redo
            aries     | recovery | forward analysis redo undo
            aries     | crash    | log forward analysis redo undo
            undo-only | restart  | restart
            logical   | restart  | redo undo
            logical   | crash    | forward redo undo
            """)
    void eachKindOfTestRunsItsOwnParts(String method, String test, String parts) {
        assertThat(((RecoveryMethod) ALL.method(method)).partsUsedBy(test))
                .map(Part::name)
                .containsExactly(parts.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            undo-only     | 10 UPDATE T1 P1 @0 0 5  | an UPDATE is written as 'UPDATE T1 P1 @0 0 ?'
            fast-rollback | 10 ABORT T1             | fast-rollback writes no record like
            undo-redo     | 10 START T1; master 10  | has no 'master'
            undo-redo     | test forward            | starts on a new database
            undo-redo     | test analysis           | choose from: forward, restart, crash
            """)
    void aClassicMethodRefusesARestartThatItCouldNotMeet(String method, String lines, String message) {
        String text = "algorithm " + method + ";" + lines + "; restart";

        assertThatThrownBy(() -> Scenario.parse(text.replace(';', '\n'), ALL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
