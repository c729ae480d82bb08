package crashlab.replay.explore;

import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs plans on the reference, crashes them, and gives the submission a test of each log and disk that is left.
 *
 * @param question makes that test from the plan's setup and what the crash left, or declines that state
 */
public record CrashStateExaminer(String test, BiFunction<Setup, InitialState, Optional<Scenario>> question)
        implements PartExaminer {
    private static final int BATCH = 2_000;

    @Override
    public Optional<Case> examine(List<Plan> plans, Explorer explorer) {
        Examination examination = new Examination(explorer);
        CrashStates.of(explorer.method(), plans, examination::add);
        examination.ask();
        return Optional.ofNullable(examination.failed);
    }

    private final class Examination {
        private final Explorer explorer;
        private final Visited asked = new Visited();
        private final List<Scenario> tests = new ArrayList<>();
        private final List<Scenario> scripts = new ArrayList<>();
        private @Nullable Case failed;

        Examination(Explorer explorer) {
            this.explorer = explorer;
        }

        /** Says whether to go on. States that differ only in what the test leaves out are asked about once. */
        boolean add(CrashState state) {
            Stable left = state.remains();
            Setup setup = state.history().setup().withTest(test).withEagerFlusher(false);
            InitialState initial =
                    new InitialState(left.log(), left.master(), left.disk().pages(), Tables.EMPTY);
            question.apply(setup, initial)
                    .filter(asking -> isNew(setup, asking.initial()))
                    .ifPresent(asking -> {
                        tests.add(asking);
                        scripts.add(state.history());
                    });
            if (tests.size() == BATCH) {
                ask();
            }
            return failed == null;
        }

        private boolean isNew(Setup setup, InitialState initial) {
            StateHash hash = new StateHash()
                    .add(setup.pageSize())
                    .add(setup.poolFrames())
                    .add(initial.log(), initial.master(), initial.disk());
            return asked.improves(hash.value(), 0);
        }

        void ask() {
            explorer.explore(tests)
                    .ifPresent(failure -> failed = new Case(scripts.get(tests.indexOf(failure.scenario())), failure));
            tests.clear();
            scripts.clear();
        }
    }
}
