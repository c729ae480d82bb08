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
 * Every history of {@code lead} and up to {@code stepsLeft} more steps. A crash with its restart is one step. Only
 * the longest histories are run, since each shorter one is the beginning of some.
 */
record SmallHistories(Scenario scenario, Alphabet alphabet, Crashes crashes, List<Step> lead, int stepsLeft)
        implements Plan {
    SmallHistories(Setup setup, Alphabet alphabet, Crashes crashes, int depth) {
        this(Scenario.of(setup, List.of()), alphabet, crashes, List.of(), depth);
    }

    @Override
    public Iterable<List<Step>> scripts() {
        boolean mustCrash = crashes == Crashes.AT_THE_END || (crashes == Crashes.AT_LEAST_ONE && lead.isEmpty());
        int steps = stepsLeft - (mustCrash ? 1 : 0);
        return steps < 0 ? List.of() : () -> new Scripts(steps, mustCrash);
    }

    @Override
    public Optional<Step.Crash> crash() {
        return crashes == Crashes.NONE || stepsLeft == 0 ? Optional.empty() : Optional.of(Step.Crash.anywhere());
    }

    @Override
    public boolean tries(List<Step> script, int step, Step.Crash crash) {
        return alphabet.tries(crash.survival()) && length(script, 0, step + 1) < stepsLeft;
    }

    @Override
    public Plan after(List<Step> newLead) {
        return new SmallHistories(
                scenario, alphabet, crashes, newLead, stepsLeft - length(newLead, lead.size(), newLead.size()));
    }

    @Override
    public int stage() {
        return 0;
    }

    @Override
    public boolean startsFromACrashState() {
        return !lead.isEmpty();
    }

    private int length(List<Step> steps, int from, int to) {
        int length = 0;
        int updates = 0;
        for (int index = from; index < to; index++) {
            Step step = steps.get(index);
            length += cost(step, updates);
            updates += isUpdate(step) ? 1 : 0;
        }
        return length;
    }

    /** A savepoint calls none of the student's code, and a restart counts with its crash. */
    private int cost(Step step, int updatesBefore) {
        if (isUpdate(step)) {
            return updatesBefore < alphabet.cheapUpdates() ? 1 : 2;
        }
        return step instanceof Step.Savepoint || step instanceof Step.Restart || step == Step.Early.RESTART ? 0 : 1;
    }

    private static boolean isUpdate(Step step) {
        return step instanceof Step.Write || step instanceof Step.Operate;
    }

    /** The steps that are yet to be tried after the first {@code after} of the history, with what those have used. */
    private record Choice(int after, int stepsLeft, int updates, Iterator<Step> untried) {}

    /** Walks the tree of histories depth first, so that neighbours share all but their last steps. */
    private final class Scripts implements Iterator<List<Step>> {
        private final List<Step> history = new ArrayList<>(lead);
        private final Deque<Choice> choices = new ArrayDeque<>();

        private final boolean mustCrash;
        private @Nullable List<Step> upcoming;

        Scripts(int steps, boolean mustCrash) {

            this.mustCrash = mustCrash;
            if (!lead.isEmpty()) {
                history.add(alphabet.restart());
            }
            if (!choose(steps, 0)) {
                upcoming = script();
            } else {
                // Crashes follow disk operations. The first script has none, and yields the crash that loses all.
                upcoming = lead.isEmpty() && crashes != Crashes.NONE
                        ? alphabet.next(history).subList(0, 1)
                        : advance();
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
            while (!choices.isEmpty()) {
                Choice choice = choices.element();
                history.subList(choice.after(), history.size()).clear();
                if (!choice.untried().hasNext()) {
                    choices.pop();
                    continue;
                }
                Step step = choice.untried().next();
                history.addAll(alphabet.before(step, history));
                history.add(step);
                if (!choose(
                        choice.stepsLeft() - cost(step, choice.updates()),
                        choice.updates() + (isUpdate(step) ? 1 : 0))) {
                    return script();
                }
            }
            return null;
        }

        /** Goes one step deeper, unless no step is worth taking. */
        private boolean choose(int left, int updates) {
            if (left == 0) {
                return false;
            }
            List<Step> next = new ArrayList<>();
            for (Step step : alphabet.next(history)) {
                int cost = cost(step, updates);
                if (cost < left || (cost == left && (!mustCrash || alphabet.reachesDisk(step)))) {
                    next.add(step);
                }
            }
            if (!next.isEmpty()) {
                choices.push(new Choice(history.size(), left, updates, next.iterator()));
            }
            return !next.isEmpty();
        }

        private List<Step> script() {
            List<Step> script = new ArrayList<>(history.subList(lead.size(), history.size()));
            script.addAll(alphabet.closing(!lead.isEmpty()));
            return script;
        }
    }
}
