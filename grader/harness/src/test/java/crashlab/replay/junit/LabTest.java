package crashlab.replay.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.text.InputException;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyCheck;
import crashlab.replay.trace.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabTest {
    private final Toy toy = new Toy();

    @Test
    void aScenarioThatKeepsTheRulesIsRunAndPasses() {
        grade(toy, session -> session.lab("sound", true).check("T1 write P1 @0 1\nT1 commit\ncrash anywhere\nrestart"));

        assertThat(toy.explorer().recoveries()).isEqualTo(1);
    }

    @Test
    void aBrokenRuleIsReportedOnAShrunkScenarioThatIsRunAgainInDetail() {
        grade(toy, session -> {
            RuleBroken broken = broken(session, true, "T5 write P1 @0 1; flush log; T9 commit");

            assertThat(broken).hasMessageContainingAll(ToyCheck.SOME_WRITE.name(), ToyCheck.SOME_WRITE.hint());
            assertThat(Toy.steps(broken.failure().scenario())).isEqualTo("T1 commit");
            assertThat(broken.failure().lastRun().run().detailed()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # first test | visible | second test | its cause | visible | a repeat
            forward      | true    | forward     | same      | true    | true
            forward      | true    | forward     | other     | true    | false
            forward      | true    | restart     | same      | true    | false
            forward      | true    | crash       | other     | true    | true
            crash        | true    | forward     | same      | true    | false
            forward      | true    | forward     | same      | false   | true
            forward      | false   | forward     | same      | false   | true
            forward      | false   | forward     | same      | true    | false
            """)
    void aCauseIsExplainedOnceButAVisibleTestNeverLeansOnAHiddenOne(
            String first, boolean firstVisible, String second, String cause, boolean secondVisible, boolean repeat) {
        String writes = cause.equals("same") ? "" : "T1 write P1 @0 1; T1 write P1 @0 2;";

        grade(toy, session -> {
            assertThat(broken(session, firstVisible, "test " + first + "; T1 commit")
                            .isRepeat())
                    .isFalse();
            assertThat(broken(session, secondVisible, "test " + second + ";" + writes + "T1 commit")
                            .isRepeat())
                    .isEqualTo(repeat);
        });
    }

    @ParameterizedTest
    @CsvSource({"NOT_IMPLEMENTED", "TIMED_OUT"})
    void aStubOrARunThatTheClockEndedIsRunOnlyOnce(Fault.Kind kind) {
        Toy failing = Toy.failingWith(kind);

        grade(
                failing,
                session -> assertThat(broken(session, true, "flush log; flush log")
                                .failure()
                                .finding()
                                .is(kind))
                        .isTrue());

        assertThat(failing.runs()).hasSize(1);
    }

    @Test
    void aPartWithAProblemFailsOnlyTheTestsThatNeedIt() {
        Map<String, String> problems = Map.of("restart", "it does not compile");

        Session.grading(
                new SubmissionUnderTest(toy.explorer(), problems, AnswerKey.NONE), 1, Thoroughness.DEFAULT, session -> {
                    session.lab("alone", true).check("test forward\nflush log");
                    assertThatThrownBy(() -> session.lab("together", true).check("flush log"))
                            .isInstanceOf(PartUnavailable.class)
                            .hasMessageContaining("it does not compile");
                });

        assertThat(toy.runs()).map(run -> run.setup().test()).containsExactly("forward");
    }

    @Test
    void randomNumbersDependOnTheSeedAndTheTestsNameAlone() {
        assertThat(lab(1, "a", true).random().nextLong())
                .isEqualTo(lab(1, "a", false).random().nextLong())
                .isNotEqualTo(lab(2, "a", true).random().nextLong())
                .isNotEqualTo(lab(1, "b", true).random().nextLong());
    }

    @Test
    void eachScenarioFileOfAFolderIsATest(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.scenario.txt", "a.scenario", ".hidden.scenario", "notes.txt")) {
            Files.writeString(folder.resolve(name), "T1 commit");
        }

        List<DynamicTest> tests = lab(1, "saved", true).replayAll(folder).toList();

        assertThat(tests).map(DynamicTest::getDisplayName).containsExactly("a.scenario", "b.scenario.txt");
        assertThatThrownBy(tests.get(0).getExecutable()::execute).isInstanceOf(RuleBroken.class);
        assertThatThrownBy(() -> lab(1, "saved", true).replayAll(folder.resolve("missing")))
                .isInstanceOf(InputException.class);
    }

    private Lab lab(long seed, String name, boolean visible) {
        List<Lab> labs = new ArrayList<>();
        Session.grading(submission(toy), seed, Thoroughness.DEFAULT, session -> labs.add(session.lab(name, visible)));
        return labs.get(0);
    }

    private static void grade(Toy toy, Consumer<Session> tests) {
        Session.grading(submission(toy), Session.DEFAULT_SEED, Thoroughness.DEFAULT, tests);
    }

    private static SubmissionUnderTest submission(Toy toy) {
        return new SubmissionUnderTest(toy.explorer(), Map.of(), AnswerKey.NONE);
    }

    private static RuleBroken broken(Session session, boolean visible, String scenario) {
        return catchThrowableOfType(
                RuleBroken.class, () -> session.lab("a test", visible).check(Toy.scenario(scenario)));
    }
}
