package crashlab.replay.explore;

import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecoveryMethod;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the reference's crashes leave. Every pass and a whole class are asked about the same states, so they are kept.
 */
final class CrashStates {
    private static final long MAX_RECORDS_KEPT = 400_000;
    private static final int PAGE_BYTES_FOR_EACH_FURTHER_RECORD = 1_000;
    // In the order of access, so what was recalled last is forgotten last.
    private static final Map<Plan, List<CrashState>> KEPT = new LinkedHashMap<>(16, 0.75f, true);
    private static long recordsKept;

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
        AtomicLong records = new AtomicLong();
        AtomicBoolean wanted = new AtomicBoolean(true);
        // The build holds the reference to the rules, so it is not judged again here.
        Reference.explorer(method).crashStates(plan, history -> List.of(), state -> {
            if (records.addAndGet(weight(state)) < MAX_RECORDS_KEPT / 2) {
                states.add(state);
            }
            wanted.set(wantsMore.test(state));
            return wanted.get();
        });
        if (wanted.get() && records.get() < MAX_RECORDS_KEPT / 2) {
            keep(plan, states);
        }
        return wanted.get();
    }

    private static synchronized @Nullable List<CrashState> recall(Plan plan) {
        return KEPT.get(plan);
    }

    private static synchronized void keep(Plan plan, List<CrashState> states) {
        if (KEPT.putIfAbsent(plan, states) == null) {
            recordsKept += states.stream().mapToLong(CrashStates::weight).sum();
        }
        Iterator<List<CrashState>> oldestFirst = KEPT.values().iterator();
        while (recordsKept > MAX_RECORDS_KEPT) {
            recordsKept -=
                    oldestFirst.next().stream().mapToLong(CrashStates::weight).sum();
            oldestFirst.remove();
        }
    }

    /** In records. Large pages and their records count for more. */
    private static long weight(CrashState state) {
        DiskImage disk = state.remains().disk();
        return (1L + state.remains().log().size() + disk.pages().size())
                * (1 + disk.pageSize() / PAGE_BYTES_FOR_EACH_FURTHER_RECORD);
    }
}
