package crashlab.replay.sandbox;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/**
 * What instrumented code calls in place of a clock, an unseeded random number, or a way to print that bypasses {@code
 * System.out}. Every run starts at the same time, and a millisecond passes with each call. Like {@link Hooks}, each
 * loader has its own copy.
 */
public final class StandIns {
    private static final long START_OF_2000 = 946_684_800_000L;

    private StandIns() {}

    public static long currentTimeMillis() {
        return START_OF_2000 + Hooks.COUNTER.tick();
    }

    public static long nanoTime() {
        return TimeUnit.MILLISECONDS.toNanos(Hooks.COUNTER.tick());
    }

    public static Instant instant() {
        return Instant.ofEpochMilli(currentTimeMillis());
    }

    public static LocalDateTime localDateTime() {
        return LocalDateTime.ofInstant(instant(), ZoneOffset.UTC);
    }

    public static LocalDate localDate() {
        return localDateTime().toLocalDate();
    }

    public static LocalTime localTime() {
        return localDateTime().toLocalTime();
    }

    @SuppressWarnings("JavaUtilDate") // The student asked for one.
    public static Date newDate() {
        return new Date(currentTimeMillis());
    }

    // Seeds that are neighbours would give alike first numbers.
    public static long seed() {
        return new SplittableRandom(Hooks.COUNTER.tick()).nextLong();
    }

    public static Random newRandom() {
        return new Random(seed());
    }

    public static double random() {
        return newRandom().nextDouble();
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, newRandom());
    }

    public static UUID randomUuid() {
        return new UUID(seed(), seed());
    }

    public static void printStackTrace(Throwable thrown) {
        Hooks.out().print(OwnLogger.stackTrace(thrown));
    }

    public static Logger logger() {
        return new OwnLogger(Hooks.COUNTER);
    }

    public static Logger logger(String name) {
        return logger();
    }

    public static Logger logger(String name, String resourceBundle) {
        return logger();
    }
}
