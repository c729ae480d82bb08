package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The handouts stay true to the rules and the references. */
class HandoutTest {
    @ParameterizedTest
    @MethodSource("crashlab.Fixtures#methods")
    void theHandoutStatesEveryRuleAsFeedbackDoes(RecoveryMethod method) throws IOException {
        assertStated(handout(method.name()), method.rules());
    }

    @Test
    void theHandoutOnEarlyOpeningStatesItsRulesAndItsExampleIsRight() throws IOException {
        String handout = handout("aries-early-opening");
        List<String> logs = logsIn(handout);
        List<String> appended = new ArrayList<>();
        Scenario example = Scenario.parse("test early-opening\n" + logs.get(0) + "restart early\n");
        example = example.then(Step.parse("T3 write P1 @2 8"), Step.Early.UNDO_STEP, Step.Early.UNDO_STEP);

        assertStated(handout, new Aries().optionalRules());
        assertThat(Reference.explorer(new Aries())
                        .replay(
                                example,
                                recorded -> recorded.trace().events().forEach(event -> {
                                    if (event instanceof Event.Appended it) {
                                        appended.add(it.lsn() + " " + it.record());
                                    }
                                })))
                .isEmpty();
        assertThat(appended).isEqualTo(logs.get(1).lines().toList());
    }

    private static void assertStated(String handout, List<Rule> rules) {
        assertThat(rules)
                .isNotEmpty()
                .allSatisfy(
                        rule -> assertThat(handout).contains("| `" + rule.name() + "` | " + rule.statement() + " |"));
    }

    @Test
    void theHandoutsWorkedExampleIsWhatTheReferenceDoes() throws IOException {
        List<String> logs = Pattern.compile("(?s)```\n(\\d+ [A-Z].*?)```")
                .matcher(handout("aries"))
                .results()
                .map(block -> block.group(1))
                .toList();
        Scenario example = Scenario.parse("test recovery\n" + logs.get(0) + """
                master 40
                disk P1 pageLSN=20 @0=5 @1=6
                disk P2 pageLSN=30 @0=7
                restart
                expect txns={T1:committing:50, T2:aborting:90, T3:running:70} dpt={P1:20, P2:90, P3:70}
                expect redone={70, 90}
                """);
        List<Event> events = new ArrayList<>();

        assertThat(Reference.explorer(new Aries())
                        .replay(
                                example,
                                recorded -> events.addAll(recorded.trace().events())))
                .isEmpty();
        assertThat(events.stream()
                        .filter(Event.Appended.class::isInstance)
                        .map(Event.Appended.class::cast)
                        .map(each -> each.lsn() + " " + each.record() + "\n")
                        .collect(joining()))
                .isEqualTo("100 END T1 prev=50\n110 ABORT T3 prev=70\n" + logs.get(1));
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
}
