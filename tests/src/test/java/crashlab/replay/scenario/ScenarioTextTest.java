package crashlab.replay.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import crashlab.methods.aries.Aries;
import crashlab.replay.devices.Survival;
import crashlab.replay.explore.Reference;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import crashlab.tests.aries.Answers;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScenarioTextTest {
    private static final String SAMPLE = """
            test redo
            10 UPDATE T1 P1 @0 0 5 prev=-
            20 ABORT T1 prev=10
            disk P1 pageLSN=10 @0=5
            given txns={T1:aborting:20} dpt={P1:10}
            restart
            expect redone={}
            """;

    private static final String SCRIPT = new Workload(Setup.of(new Aries(), "crash"), new Random(1))
            .run(Mix.of(20))
            .crashAnywhere()
            .run(Mix.of(5))
            .then(new Step.Crash(2, new Survival(17, false, true)), new Step.Restart())
            .scenario()
            .toString();

    @Property(seed = "2", tries = 15)
    void aTestOfOnePassComesBackAsItWas(@ForAll long seed) {
        Scenario script = new Workload(Setup.of(new Aries(), "recovery").withEagerFlusher(true), new Random(seed))
                .run(Mix.of(25))
                .then(new Step.Crash(0, Survival.EVERYTHING))
                .scenario();
        Stable left = Reference.explorer(new Aries()).crashStates(script).get(0).remains();
        Answers answers = new Answers(
                script.setup(),
                new InitialState(left.log(), left.master(), left.disk().pages(), Tables.EMPTY));

        for (Scenario test : List.of(answers.analysisTest(), answers.redoTest(), answers.undoTest())) {
            assertThat(Scenario.parse(test.toString())).isEqualTo(test);
        }
    }

    @Property(seed = "3", tries = 1500)
    void damagedTextIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? SAMPLE : SCRIPT);
        for (int edits = 0; edits < 2; edits++) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", " ", "\n", "{", ":", "=", "-", "99999999999", "x", "0x")
                            .get(random.nextInt(10)));
        }
        Throwable thrown = catchThrowable(() -> Reference.explorer(new Aries())
                .replay(Scenario.parse(text.toString().replace(" anywhere", ""))));

        assertThat(thrown == null || thrown instanceof InputException)
                .as("%s\n%s", thrown, text)
                .isTrue();
    }
}
