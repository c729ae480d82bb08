package crashlab.replay.explore;

import crashlab.replay.method.RecoveryMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the reference's crashes leave. Every pass and a whole class are asked about the same states, so they are kept.
 */
final class CrashStates {
    private static final int MAX_KEPT = 60_000;
    private static final Map<Plan, List<CrashState>> KEPT = new HashMap<>();
    private static int kept;

    private CrashStates() {}

    /** Hands over each state, for as long as {@code wantsMore} says so. */
    static void of(RecoveryMethod method, List<Plan> plans, Predicate<CrashState> wantsMore) {
        for (Plan plan : plans) {
            List<CrashState> known = recall(plan);
            if (!(known == null
                    ? explore(method, plan, wantsMore)
                    : known.stream().allMatch(wantsMore))) {
                return;
            }
        }
    }

    private static boolean explore(RecoveryMethod method, Plan plan, Predicate<CrashState> wantsMore) {
        List<CrashState> states = new ArrayList<>();
        AtomicBoolean wanted = new AtomicBoolean(true);
        Reference.explorer(method).crashStates(List.of(plan), state -> {
            if (states.size() < MAX_KEPT) {
                states.add(state);
            }
            wanted.set(wantsMore.test(state));
            return wanted.get();
        });
        // A script with fixed crashes is cheap to run again, and the shrinker tries many.
        if (wanted.get() && states.size() > 1 && states.size() < MAX_KEPT) {
            keep(plan, states);
        }
        return wanted.get();
    }

    private static synchronized @Nullable List<CrashState> recall(Plan plan) {
        return KEPT.get(plan);
    }

    private static synchronized void keep(Plan plan, List<CrashState> states) {
        if (kept + states.size() > MAX_KEPT) {
            KEPT.clear();
            kept = 0;
        }
        kept += KEPT.put(plan, states) == null ? states.size() : 0;
    }
}
