package crashlab.replay.explore;

import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.trace.Fault;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Cuts a failing script down for as long as it keeps breaking the same rule. Its effort is counted, not timed. */
public final class Shrinker {
    private static final long MAX_WORK = 400_000;
    private static final int MAX_STEPS_FOR_NEW_CRASH_POINTS = 14;
    private static final Comparator<Examiner.Case> SIZE = Comparator.<Examiner.Case>comparingInt(
                    each -> each.failure().log().size())
            .thenComparingInt(each -> each.script().steps().size())
            .thenComparingInt(each -> each.script().toString().length())
            .thenComparing(each -> each.script().toString());

    private final Examiner examiner;
    private final Explorer explorer;
    private final Set<Scenario> tried = new HashSet<>();
    private final long workLimit;
    private Examiner.Case best;

    private Shrinker(Examiner.Case found, Examiner examiner, Explorer explorer) {
        this.best = found;
        this.examiner = examiner;
        this.explorer = explorer;
        this.workLimit = explorer.work() + MAX_WORK;
    }

    public static Failure shrink(Examiner.Case found, Examiner examiner, Explorer explorer, AnswerKey key) {
        // A run that the clock had to end is too slow to repeat.
        boolean smaller = !found.failure().finding().is(Fault.Kind.TIMED_OUT);
        boolean startsFromALog = !found.script().initial().equals(InitialState.NOTHING);
        Shrinker shrinker = new Shrinker(found, startsFromALog ? answering(key) : examiner, explorer);
        while (smaller) {
            smaller = startsFromALog
                    ? shrinker.improve(LogEdits::of, false)
                    : shrinker.improve(Edits::removals, false)
                            || shrinker.improve(Edits::simplifications, false)
                            || shrinker.improve(Edits::removals, true);
        }
        Failure small = shrinker.best.failure();
        return startsFromALog || small.finding().is(Fault.Kind.TIMED_OUT)
                ? small
                : small.withSizeHint(SizeDependence.thatMatter(
                        shrinker.best.script(),
                        script -> shrinker.sameFailureIn(ScriptRules.repair(script))
                                .isPresent()));
    }

    /** Recorded answers fit their own log only, so an edited log can be run only where a key gives new ones. */
    private static Examiner answering(AnswerKey key) {
        return (edited, explorer) -> key.answer(edited.get(0).scenario())
                .filter(Shrinker::isPossible)
                .flatMap(test -> Examiner.DIRECT.examine(List.of(Plan.of(test)), explorer));
    }

    private static boolean isPossible(Scenario scenario) {
        try {
            scenario.setup().method().requirePossible(scenario);
            return true;
        } catch (Impossibility e) {
            return false;
        }
    }

    /** Tries each edit of the best script so far; after a success it goes on from the same place in the new list. */
    private boolean improve(Function<Scenario, List<Supplier<Scenario>>> edits, boolean newCrashPoints) {
        if (newCrashPoints && best.script().steps().size() > MAX_STEPS_FOR_NEW_CRASH_POINTS) {
            return false;
        }
        boolean improved = false;
        List<Supplier<Scenario>> candidates = edits.apply(best.script());
        int index = 0;
        while (index < candidates.size() && explorer.work() < workLimit) {
            Scenario candidate = ScriptRules.repair(candidates.get(index).get());
            if (attempt(newCrashPoints ? Edits.crashingAnywhere(candidate) : candidate)) {
                improved = true;
                candidates = edits.apply(best.script());
            } else {
                index++;
            }
        }
        return improved;
    }

    private boolean attempt(Scenario candidate) {
        if (candidate.steps().isEmpty() || !tried.add(candidate)) {
            return false;
        }
        Optional<Examiner.Case> result = sameFailureIn(candidate).filter(found -> SIZE.compare(found, best) < 0);
        result.ifPresent(found -> best = found);
        return result.isPresent();
    }

    private Optional<Examiner.Case> sameFailureIn(Scenario script) {
        String cause = best.failure().finding().cause();
        return examiner.examine(List.of(Plan.of(script)), explorer)
                .filter(found -> found.failure().finding().cause().equals(cause));
    }
}
