package crashlab.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.judge.Rule;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Event;
import crashlab.tests.suite.Reference;
import crashlab.tests.suite.Stubs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The skeleton and the handout stay true to the reference and the tests. */
class KitTest {
    private static final Path PROJECT = Path.of("..");

    @Test
    void theStubsAreWhatTheReferenceYields() throws IOException {
        assertThat(Stubs.derive(PROJECT))
                .isNotEmpty()
                .allSatisfy((file, stub) -> assertThat(file)
                        .as("regenerate the stubs as docs/development.md says")
                        .content(UTF_8)
                        .isEqualTo(stub));
    }

    @Test
    void theHandoutStatesEveryRuleAsFeedbackDoes() throws IOException {
        String handout = Files.readString(PROJECT.resolve("handouts/aries.md"));

        for (Rule rule : Algorithms.named("aries").rules()) {
            assertThat(handout).contains("| `" + rule.name() + "` | " + rule.statement() + " |");
        }
    }

    @Test
    void theHandoutsWorkedExampleIsWhatTheReferenceDoes() throws IOException {
        List<String> logs = Pattern.compile("(?s)```\n(\\d+ [A-Z].*?)```")
                .matcher(Files.readString(PROJECT.resolve("handouts/aries.md")))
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

        assertThat(Reference.explorer("aries")
                        .replay(example, run -> events.addAll(run.trace().events())))
                .isEmpty();
        assertThat(events.stream()
                        .filter(Event.Appended.class::isInstance)
                        .map(Event.Appended.class::cast)
                        .map(each -> each.lsn() + " " + each.record() + "\n")
                        .collect(joining()))
                .isEqualTo("100 END T1 prev=50\n110 ABORT T3 prev=70\n" + logs.get(1));
    }
}
