package crashlab.grading.grade;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.AnswerKey;
import crashlab.replay.explore.Reference;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.junit.Thoroughness;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults of other harnesses: none of these rows may earn points or go missing. */
class GradedListenerTest {
    @Tag("sample")
    static class Sample {
        @Test
        @GradedTest(name = "passes", number = "1", max_score = 2.5)
        void passes(Lab lab) {
            lab.check("test forward\nT1 commit");
        }

        @Test
        @GradedTest(name = "runs nothing", number = "1.5")
        void runsNothing(Lab lab) {
            assertThat(lab).isNotNull();
        }

        @ParameterizedTest
        @ValueSource(ints = {1, 2, 3})
        @GradedTest(name = "one case fails", number = "2")
        void oneCaseFails(int value) {
            assertThat(value).isNotEqualTo(2);
        }

        @ParameterizedTest
        @ValueSource(ints = {1, 2, 3})
        @GradedTest(name = "all cases pass", number = "3")
        void allCasesPass(int value) {
            assertThat(value).isPositive();
        }

        @Test
        @GradedTest(name = "aborted", number = "4")
        void aborted() {
            Assumptions.abort("not today");
        }

        @Test
        @Disabled("on purpose")
        @GradedTest(name = "disabled", number = "5")
        void disabled(Lab lab) {
            assertThat(lab).isNotNull();
        }

        @Test
        @Timeout(value = 1, unit = TimeUnit.MILLISECONDS)
        @GradedTest(name = "timed out", number = "6")
        void timedOut() throws InterruptedException {
            Thread.sleep(60_000);
        }

        @Test
        @GradedTest(number = "7", suppress_output = true)
        void silent() {
            assertThat("secret").isEmpty();
        }
    }

    @Tag("sample")
    static class FailedSetUp {
        @BeforeAll
        static void setUp() {
            throw new AssertionError("no set-up");
        }

        @Test
        @GradedTest(name = "after a failed set-up", number = "8")
        void neverRuns(Lab lab) {
            assertThat(lab).isNotNull();
        }
    }

    @Test
    void onlyATestThatRanAndWhollyPassedEarnsPoints() {
        Suite suite = new Suite(List.of(Sample.class, FailedSetUp.class), Scheme.DEFAULT, test -> true);

        List<Row> rows = Feedback.rows(
                suite.run(
                        new SubmissionUnderTest(Reference.explorer(new Aries()), Map.of(), AnswerKey.NONE),
                        1,
                        Thoroughness.DEFAULT),
                Reveal.SCENARIO);

        assertThat(rows)
                .map(row -> row.test().name() + ": " + row.score())
                .containsExactly(
                        "passes: 2.5",
                        "runs nothing: 0.0",
                        "one case fails: 0.0",
                        "all cases pass: 1.0",
                        "aborted: 0.0",
                        "disabled: 0.0",
                        "timed out: 0.0",
                        "silent(): 0.0",
                        "after a failed set-up: 0.0");
        assertThat(rows.get(1).feedback()).contains("runsNothing(Lab) of Sample ran nothing");
        assertThat(rows.get(5).feedback()).contains("disabled");
        assertThat(rows.get(7).feedback()).isEmpty();
    }
}
