package crashlab.grading.course;

import crashlab.gradebook.LatePolicy;
import crashlab.replay.text.Excerpt;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The course file's keys for late work. */
final class LateKeys {
    static final String KEY = "late";

    private static final List<String> KEYS = List.of("due", "zone", "percent-per-day", "grace-minutes", "max-days");
    private static final int PERCENT = 100;

    private LateKeys() {}

    static LatePolicy read(Setting late) {
        Map<String, Setting> keys = late.entries("a key of 'late'", KEYS);
        Setting due = keys.get("due");
        Setting percent = keys.get("percent-per-day");
        if (due == null || percent == null) {
            throw late.wrong("'late' needs both 'due' and 'percent-per-day'");
        } else if (percent.points() > PERCENT) {
            throw percent.wrong("that is more than 100 percent");
        }
        String dueText = due.text();
        return new LatePolicy(
                due.here(() -> LatePolicy.timeOf(dueText)),
                Optional.ofNullable(keys.get("zone")).map(LateKeys::zoneOf),
                percent.points(),
                Optional.ofNullable(keys.get("grace-minutes"))
                        .map(LateKeys::count)
                        .orElse(0L),
                Optional.ofNullable(keys.get("max-days")).map(LateKeys::count).orElse(Long.MAX_VALUE));
    }

    private static ZoneId zoneOf(Setting zone) {
        try {
            return ZoneId.of(zone.text());
        } catch (DateTimeException e) {
            throw zone.wrong(
                    "'" + Excerpt.of(zone.text(), 40) + "' is not a zone such as America/New_York, UTC or +01:00");
        }
    }

    private static long count(Setting setting) {
        if (setting.wholeNumber() < 0) {
            throw setting.wrong("it cannot be less than 0");
        }
        return setting.wholeNumber();
    }
}
