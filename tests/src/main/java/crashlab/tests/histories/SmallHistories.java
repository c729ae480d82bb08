package crashlab.tests.histories;

import crashlab.replay.explore.Plan;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every history of up to {@code depth} steps that starts with {@code lead}. A crash with its restart is one step. Only
 * the longest histories are run, since each shorter one is the beginning of some.
 */
record SmallHistories(Scenario scenario, Alphabet alphabet, Crashes crashes, int depth, List<Step> lead)
        implements Plan {

    SmallHistories(Setup setup, Alphabet alphabet, Crashes crashes, int depth) {
        this(Scenario.of(setup, List.of()), alphabet, crashes, depth, List.of());
    }

    @Override
    public Iterable<List<Step>> scripts() {
        boolean mustCrash = crashes == Crashes.AT_THE_END || (crashes == Crashes.AT_LEAST_ONE && lead.isEmpty());
        int steps = stepsLeft() - (mustCrash ? 1 : 0);
        return steps < 0 ? List.of() : () -> new Scripts(steps);
    }

    @Override
    public Optional<Step.Crash> crash() {
        return crashes == Crashes.NONE || stepsLeft() == 0 ? Optional.empty() : Optional.of(Step.Crash.anywhere());
    }

    @Override
    public boolean tries(List<Step> script, int step, Step.Crash crash) {
        return length(script.subList(0, step + 1)) < stepsLeft() && alphabet.tries(crash.survival());
    }

    @Override
    public Plan after(List<Step> newLead) {
        return new SmallHistories(scenario, alphabet, crashes, depth, newLead);
    }

    @Override
    public int stage() {
        return 0;
    }

    @Override
    public int stepsLeft() {
        return depth - length(lead);
    }

    @Override
    public boolean startsFromACrashState() {
        return !lead.isEmpty();
    }

    /** A savepoint calls none of the student's code, and a restart counts with its crash. */
    private static int length(List<Step> steps) {
        int length = 0;
        for (Step step : steps) {
            length += step instanceof Step.Savepoint || step instanceof Step.Restart || step == Step.Early.RESTART
                    ? 0
                    : 1;
        }
        return length;
    }

    /** Walks the tree of histories depth first, so that neighbours share all but their last steps. */
    private final class Scripts implements Iterator<List<Step>> {
        private final List<Step> history = new ArrayList<>(lead);
        private final Deque<Iterator<Step>> untried = new ArrayDeque<>();
        private final int steps;
        private @Nullable List<Step> upcoming;

        Scripts(int steps) {
            this.steps = steps;
            if (steps > 0) {
                untried.push(alphabet.next(history).iterator());
            }
            if (lead.isEmpty() && crashes != Crashes.NONE) {
                // Crashes follow disk operations. This run has none, and so yields the crash that loses everything.
                upcoming = alphabet.next(history).subList(0, 1);
            } else {
                upcoming = steps == 0 ? script() : advance();
            }
        }

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public List<Step> next() {
            List<Step> script = upcoming;
            if (script == null) {
                throw new NoSuchElementException();
            }
            upcoming = advance();
            return script;
        }

        private @Nullable List<Step> advance() {
            while (!untried.isEmpty()) {
                history.subList(lead.size() + untried.size() - 1, history.size())
                        .clear();
                if (!untried.element().hasNext()) {
                    untried.pop();
                    continue;
                }
                history.add(untried.element().next());
                if (untried.size() == steps) {
                    return script();
                }
                untried.push(alphabet.next(history).iterator());
            }
            return null;
        }

        private List<Step> script() {
            return alphabet.script(history.subList(lead.size(), history.size()), !lead.isEmpty());
        }
    }
}
