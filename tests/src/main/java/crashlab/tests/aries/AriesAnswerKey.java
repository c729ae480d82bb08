package crashlab.tests.aries;

import crashlab.methods.aries.Aries;
import crashlab.replay.explore.AnswerKey;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lets the shrinker cut down the given log of an analysis, redo or undo test. */
public final class AriesAnswerKey implements AnswerKey {
    private static final Map<String, Function<Answers, Scenario>> TESTS = Map.ofEntries(
            Map.entry(Aries.ANALYSIS.name(), Answers::analysisTest),
            Map.entry(Aries.REDO.name(), Answers::redoTest),
            Map.entry(Aries.UNDO.name(), Answers::undoTest));

    @Override
    public Optional<Scenario> answer(Scenario edited) {
        Setup setup = edited.setup();
        return Optional.ofNullable(TESTS.get(setup.test()))
                .map(test -> test.apply(new Answers(setup, edited.initial())));
    }
}
