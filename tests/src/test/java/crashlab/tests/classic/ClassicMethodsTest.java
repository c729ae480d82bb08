package crashlab.tests.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.sim.DiskImage;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.classic.ClassicMethod;
import crashlab.replay.judge.Rule;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import crashlab.tests.classic.Recovery.Kind;
import crashlab.tests.suite.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The classic assignments' handouts, notation and written logs. */
class ClassicMethodsTest {
    @ParameterizedTest
    @EnumSource
    void theHandoutStatesEveryRuleAsFeedbackDoes(ClassicMethod method) throws IOException {
        assertStated(
                handout(method.assignment()),
                Algorithms.named(method.assignment()).rules());
    }

    @Test
    void theHandoutOnEarlyOpeningStatesItsRulesAndItsExampleIsRight() throws IOException {
        String handout = handout("aries-early-opening");
        List<String> logs = logsIn(handout);
        List<String> appended = new ArrayList<>();
        Scenario example = Scenario.parse("test early-opening\n" + logs.get(0) + "restart early\n");
        example = example.then(Step.parse("T3 write P1 @2 8"), Step.Early.UNDO_STEP, Step.Early.UNDO_STEP);

        assertStated(handout, Algorithms.named("aries").optionalRules());
        assertThat(Reference.explorer("aries")
                        .replay(
                                example,
                                run -> run.trace().events().forEach(event -> {
                                    if (event instanceof Event.Appended it) {
                                        appended.add(it.lsn() + " " + it.record());
                                    }
                                })))
                .isEmpty();
        assertThat(appended).isEqualTo(logs.get(1).lines().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    UNDO_ONLY      | [T2]     | [90, 50] | []                    | 1
    REDO_ONLY      | [T3]     | []       | [50, 100]             | 1
    UNDO_REDO      | [T2, T3] | [90, 40] | [60]                  | 2
    FAST_ROLLBACK  | [T1]     | [20]     | [50]                  | 0
    REPEAT_HISTORY | [T2]     | [40]     | [60, 90, 100]         | 2
    LOGICAL        | [T1]     | [130]    | [30, 40, 80, 90, 130] | 5
    """)
    void theHandoutsWorkedExampleIsWhatTheReferenceDoes(
            ClassicMethod method, String losers, String undone, String redone, int appended) throws IOException {
        String handout = handout(method.assignment());

        Recovery recovery = recover(method, logsIn(handout).get(0));

        assertThat(recovery.losers()).hasToString(losers);
        assertThat(lsns(recovery, Kind.UNDONE)).isEqualTo(undone);
        assertThat(lsns(recovery, Kind.REDONE)).isEqualTo(redone);
        assertThat(recovery.entries(Kind.APPENDED))
                .hasSize(appended)
                .allSatisfy(entry -> assertThat(handout.replace('\n', ' ').replaceAll(" +", " "))
                        .contains("`" + entry + "`"));
    }

    @Test
    void aCounterIsUndoneByAdditionInALogWithoutStartRecords() {
        Recovery recovery = recover(ClassicMethod.LOGICAL, """
                1 OPBEGIN T1 O1
                2 UPDATE T1 P1 @0 0x0000 0x0100
                3 OPEND T1 O1 undo=add(P1,@0,0xff00)
                4 UPDATE T2 P1 @0 0x0100 0x0107
                5 COMMIT T2
                """);

        assertThat(lsns(recovery, Kind.UNDONE_LOGICALLY)).isEqualTo("[3]");
        assertThat(recovery.entries(Kind.APPENDED))
                .hasToString("[15 UPDATE T1 P1 @0 0x0107 0x0007, 25 OPABORT T1 O1, 35 ABORT T1]");
    }

    @ParameterizedTest
    @EnumSource
    void whatACrashLeavesSurvivesTheCodecAndTheNotation(ClassicMethod method) {
        Setup setup = Setup.of(method.assignment(), Setup.CRASH_TEST).withEagerFlusher(true);
        Scenario script = new Workload(setup, new Random(7))
                .run(Mix.of(50).withWholeCheckpoints(2).withOperations(8))
                .then(Step.Crash.anywhere())
                .scenario();

        assertThat(Scenario.parse(script.toString())).isEqualTo(script);
        assertThat(Reference.explorer(method.assignment()).wrecks(script))
                .hasSizeGreaterThan(20)
                .allSatisfy(wreck -> {
                    List<LogEntry> log = wreck.remains().log();
                    Scenario given = new Scenario(
                            setup,
                            new Given(log, Lsn.NONE, wreck.remains().disk().pages(), Tables.EMPTY),
                            List.of(new Step.Restart()),
                            Expected.NOTHING);
                    assertThat(Scenario.parse(given.toString())).isEqualTo(given);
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
        assertThat(Reference.explorer("aries")
                        .replay(Scenario.parse(opened + "T3 write P1 @1 3\nundo rest\nT3 write P1 @0 4")))
                .isEmpty();
    }

    private static void assertStated(String handout, List<Rule> rules) {
        assertThat(rules)
                .isNotEmpty()
                .allSatisfy(
                        rule -> assertThat(handout).contains("| `" + rule.name() + "` | " + rule.statement() + " |"));
    }

    private static String handout(String name) throws IOException {
        return Files.readString(Path.of("..", "handouts", name + ".md"));
    }

    private static List<String> logsIn(String handout) {
        return Pattern.compile("(?s)```\n(\\d+ [A-Z].*?)```")
                .matcher(handout)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static Recovery recover(ClassicMethod method, String log) {
        Scenario scenario = Scenario.parse("algorithm " + method.assignment() + "\n" + log + "restart");
        return Recovery.of(method, scenario.given().log(), DiskImage.blank(Setup.DEFAULT_PAGE_SIZE));
    }

    private static String lsns(Recovery recovery, Kind kind) {
        return recovery.entries(kind).stream().map(LogEntry::lsn).toList().toString();
    }
}
