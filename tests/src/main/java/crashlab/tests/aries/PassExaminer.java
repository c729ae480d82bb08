package crashlab.tests.aries;

import crashlab.replay.algorithm.Part;
import crashlab.replay.aries.Aries;
import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Explorer;
import crashlab.replay.explore.PartExaminer;
import crashlab.replay.explore.Wreck;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Stable;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import crashlab.tests.suite.Reference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs scripts on the reference, crashes them, and asks the submission for one pass over each log that is left. */
final class PassExaminer implements PartExaminer {
    static final Examiner ANALYSIS = new PassExaminer(Aries.ANALYSIS, Answers::analysisTest);
    static final Examiner REDO = new PassExaminer(Aries.REDO, Answers::redoTest);
    static final Examiner UNDO = new PassExaminer(Aries.UNDO, Answers::undoTest);

    private final Part part;
    private final Function<Answers, Scenario> question;

    private PassExaminer(Part part, Function<Answers, Scenario> question) {
        this.part = part;
        this.question = question;
    }

    /** Scripts for this examiner start with this, and end in a crash. */
    static Setup setup() {
        return Setup.of(Aries.NAME, Aries.RECOVERY_TEST).withEagerFlusher(true);
    }

    /** A written script, crashed anywhere. */
    static List<Scenario> script(String steps) {
        return List.of(Scenario.parse("test recovery\nflusher eager\n" + steps + "crash anywhere\n"));
    }

    /** Random scripts, each crashed anywhere. */
    static List<Scenario> random(Random random, int count, Mix mix) {
        return Stream.generate(() -> new Workload(setup(), random)
                        .run(mix)
                        .then(Step.Crash.anywhere())
                        .scenario())
                .limit(count)
                .toList();
    }

    /** Random scripts that crash, recover and go on, and are crashed anywhere from the restart on. */
    static List<Scenario> randomSecondLives(Random random, int count, Mix mix) {
        return Stream.generate(() -> new Workload(setup(), random)
                        .run(mix)
                        .then(Step.Crash.plain(), new Step.Restart())
                        .run(Mix.of(6))
                        .then(Step.Crash.anywhere())
                        .scenario())
                .limit(count)
                .toList();
    }

    @Override
    public String test() {
        return part.name();
    }

    @Override
    public Optional<Case> examine(List<Scenario> scripts, Explorer explorer) {
        Map<Scenario, Scenario> scriptsByTest = new LinkedHashMap<>();
        for (Scenario script : scripts) {
            for (Wreck wreck : Reference.explorer(Aries.NAME).wrecks(script)) {
                Stable left = wreck.remains();
                Given given = new Given(left.log(), left.master(), left.disk().pages(), Tables.EMPTY);
                scriptsByTest.putIfAbsent(
                        question.apply(new Answers(script.setup().withPoolFrames(Setup.MIN_POOL_FRAMES), given)),
                        wreck.history());
            }
        }
        return explorer.explore(List.copyOf(scriptsByTest.keySet()))
                .map(failure -> new Case(Objects.requireNonNull(scriptsByTest.get(failure.scenario())), failure));
    }
}
