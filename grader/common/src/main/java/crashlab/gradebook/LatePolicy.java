package crashlab.gradebook;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What late work costs in {@code grade-all}. Times are those on the course's wall clock.
 *
 * @param percentPerDay of the score that was earned, for each day that has begun
 * @param maxDays work that is later still earns nothing
 */
public record LatePolicy(
        LocalDateTime due, Optional<ZoneId> zone, double percentPerDay, long graceMinutes, long maxDays) {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})(?:[ T]+(\\d\\d?):(\\d\\d)(?::\\d\\d)? ?([ap]m)?)?");
    private static final int PERCENT = 100;
    private static final int MONTHS = 12;
    private static final int HOURS_OF_HALF_A_DAY = 12;

    /** A day with no time means its last minute. A spreadsheet's 3/4/2026 is refused, as it could be either. */
    public static LocalDateTime timeOf(String text) {
        Matcher time = TIME.matcher(text.strip());
        String wrong = "'" + Excerpt.of(text, 40) + "' is not a time such as 2026-10-02 23:59";
        if (!time.matches() || (time.group(1).length() == 4) == (time.group(4).length() == 4)) {
            throw new InputException(wrong);
        }
        int first = Integer.parseInt(time.group(1));
        int middle = Integer.parseInt(time.group(3));
        int last = Integer.parseInt(time.group(4));
        boolean yearFirst = time.group(1).length() == 4;
        boolean dayFirst = time.group(2).equals(".") || first > MONTHS || first == middle;
        if (!yearFirst && !dayFirst && middle <= MONTHS) {
            throw new InputException(
                    "in '" + text + "' either number could be the month; write it as 2026-10-02 23:59");
        }
        int hour = time.group(5) == null ? 23 : Integer.parseInt(time.group(5));
        if (time.group(7) != null) {
            hour = hour % HOURS_OF_HALF_A_DAY + (time.group(7).equalsIgnoreCase("pm") ? HOURS_OF_HALF_A_DAY : 0);
        }
        int minute = time.group(6) == null ? 59 : Integer.parseInt(time.group(6));
        try {
            return yearFirst
                    ? LocalDateTime.of(first, middle, last, hour, minute)
                    : LocalDateTime.of(last, dayFirst ? middle : first, dayFirst ? first : middle, hour, minute);
        } catch (DateTimeException e) {
            throw new InputException(wrong, e);
        }
    }

    /** Throws {@link InputException} if the time has an offset and the course has no zone. */
    public LocalDateTime onTheWallClock(Temporal time) {
        return (time instanceof OffsetDateTime absolute
                        ? absolute.atZoneSameInstant(zone.orElseThrow(
                                        () -> new InputException("this download's times are not local, so 'late' in the"
                                                + " course file needs a zone, such as 'zone: America/New_York'")))
                                .toLocalDateTime()
                        : (LocalDateTime) time)
                .truncatedTo(ChronoUnit.MINUTES);
    }

    /** The days that have begun since a student's own deadline. Its last minute is still in time. */
    public long daysLate(LocalDateTime handedIn, LocalDateTime ownDue) {
        long minutes = Duration.between(ownDue, handedIn).toMinutes() - graceMinutes;
        return minutes <= 0 ? 0 : (minutes - 1) / Duration.ofDays(1).toMinutes() + 1;
    }

    public double percentLost(long daysLate) {
        return daysLate > maxDays ? PERCENT : Math.min(PERCENT, daysLate * percentPerDay);
    }
}
