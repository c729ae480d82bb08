package crashlab.tests;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.CrashState;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which given logs are called impossible. {@code -Dscripts=N} tries more, and {@code -Dseed=N} others. */
class LogValidatorsTest {
    private static final Assignments ALL = new Assignments();
    private static final int SCRIPTS = Integer.getInteger("scripts", 6);
    private static final Pattern FIELD = Pattern.compile("(?<!0x\\w{0,20})\\d+|(?<==)-|running|aborting|committing");
    private static final Pattern ROW = Pattern.compile("[TP]\\d+:[\\w:-]+(, )?| T\\d+(?=( T\\d+)*$)");

    static Stream<String> names() {
        return ALL.names().stream();
    }

    @ParameterizedTest
    @MethodSource("names")
    void whatACrashLeavesIsPossible(String name) {
        List<Scenario> logs = realLogs(ALL.named(name), new Random(Long.getLong("seed", 1)));
        assertThat(logs).isNotEmpty();
        logs.forEach(
                log -> assertThat(objection(log.toString())).as(log.toString()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSlipOfThePenNeverBlamesTheReference(String name) {
        Random random = new Random(Long.getLong("seed", 2));
        RecoveryMethod method = ALL.named(name).method();
        List<String> blamed = new ArrayList<>();
        int impossible = 0;
        for (Scenario real : realLogs(ALL.named(name), random)) {
            for (int slip = 0; slip < 4; slip++) {
                String text = withASlip(real.toString(), random);
                Optional<String> objection = objection(text);
                impossible += objection.orElse("").contains("impossible") ? 1 : 0;
                if (objection.isEmpty()) {
                    Reference.explorer(method)
                            .explore(List.of(Scenario.parse(text, method)))
                            .ifPresent(failure -> blamed.add(text + FailureText.brief(failure)));
                }
            }
        }
        assertThat(impossible).isPositive();
        assertThat(blamed).isEmpty();
    }

    @Test
    void theLineAtFaultIsNamed() {
        String log = """
                test recovery
                # P1 is not on disk.
                10 UPDATE T1 P1 @0 0 5 prev=-
                20 BEGIN_CHECKPOINT
                30 END_CHECKPOINT txns={T1:running:10} dpt={P1:10}
                master 20
                restart
                """;
        assertThat(objection(log)).isEmpty();
        assertThat(objection(log.replace("P1:10", "")))
                .contains("line 5: this log is impossible: the checkpoint omits P1, whose change at 10 is not on disk");
        assertThat(objection(log.replace("master 20", "master 30")).orElseThrow())
                .startsWith("line 6: this log is impossible: 30 is not the BEGIN_CHECKPOINT");
        assertThat(objection(log.replace("restart", "disk P1 pageLSN=10 @0=6\nrestart")))
                .contains("line 7: this log is impossible: at pageLSN 10, P1 @0 is 5, not 6");
        assertThat(objection("algorithm undo-only\n10 START T1\n20 CHECKPOINT\nrestart"))
                .contains("line 3: this log is impossible: the checkpoint leaves out T1, which is active");
    }

    private static Optional<String> objection(String text) {
        try {
            Scenario.parsePossible(text, ALL);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Each kind of test that takes a log, on what random scripts leave when they are crashed anywhere. */
    private static List<Scenario> realLogs(Assignment assignment, Random random) {
        RecoveryMethod method = assignment.method();
        Mix mix = Mix.of(10).among(3, 2).withHaste(2).withCheckpoints(8);
        Mix fitting = !method.hasSavepoints()
                ? mix.withSavepoints(0)
                        .withWholeCheckpoints(2)
                        .withOperations(method.policy().hasOperations() ? 10 : 0)
                : mix;
        List<Scenario> tests = new ArrayList<>();
        for (Scenario script : RandomScripts.mostlyEager(
                Setup.of(method, method.recoveryTest()),
                random,
                SCRIPTS,
                workload -> workload.run(fitting)
                        .then(Step.Crash.anywhere(), new Step.Restart())
                        .run(fitting.withSteps(3))
                        .then(Step.Crash.anywhere()))) {
            List<CrashState> states = new ArrayList<>(Reference.explorer(method).crashStates(script));
            Collections.shuffle(states, random);
            for (CrashState state : states.subList(0, Math.min(12, states.size()))) {
                InitialState left = new InitialState(
                        state.remains().log(),
                        state.remains().master(),
                        state.remains().disk().pages(),
                        Tables.EMPTY);
                Stream.concat(
                                Stream.of(method.recoveryTest()),
                                method.restartParts().stream().map(Part::name))
                        .map(test -> new Scenario(
                                Setup.of(method, test), left, List.of(new Step.Restart()), Expected.NOTHING))
                        .forEach(test -> tests.add(withTables(test, assignment)));
            }
        }
        return tests;
    }

    private static Scenario withTables(Scenario test, Assignment assignment) {
        InitialState asked = assignment.answerKey().answer(test).orElse(test).initial();
        InitialState initial =
                new InitialState(asked.log(), asked.master(), test.initial().disk(), asked.tables());
        return new Scenario(test.setup(), initial, test.steps(), Expected.NOTHING);
    }

    /** A line left out or moved, a row of a table left out, or one field changed to what another has. */
    private static String withASlip(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = 1 + random.nextInt(lines.size() - 2);
        String line = lines.get(at);
        int kind = random.nextInt(5);
        List<MatchResult> places =
                (kind == 1 ? ROW : FIELD).matcher(line).results().toList();
        if (kind == 0 || places.isEmpty()) {
            lines.remove(at);
        } else {
            MatchResult place = places.get(random.nextInt(places.size()));
            List<MatchResult> others = FIELD.matcher(text).results().toList();
            String other =
                    kind == 1 ? "" : others.get(random.nextInt(others.size())).group();
            lines.set(at, line.substring(0, place.start()) + other + line.substring(place.end()));
        }
        return String.join("\n", lines) + "\n";
    }
}
