package crashlab.engine;

import org.jspecify.annotations.Nullable;

/**
 * A log sequence number: the position of a record in the log. Later records have larger LSNs, with gaps of any
 * size between them. Zero is a real LSN; "no record" is {@link #NONE}.
 */
public record Lsn(long value) implements Comparable<Lsn> {
    /** No record. It sorts before every real LSN and prints as {@code -}. */
    public static final Lsn NONE = new Lsn(-1);

    public Lsn {
        if (value < -1) {
            throw new IllegalArgumentException("an LSN cannot be " + value);
        }
    }

    public boolean isNone() {
        return value < 0;
    }

    public boolean isBefore(Lsn other) {
        return value < other.value;
    }

    public boolean isAfter(Lsn other) {
        return value > other.value;
    }

    public static Lsn min(Lsn first, Lsn second) {
        return second.isBefore(first) ? second : first;
    }

    public static Lsn max(Lsn first, Lsn second) {
        return second.isAfter(first) ? second : first;
    }

    @Override
    public int compareTo(Lsn other) {
        return Long.compare(value, other.value);
    }

    // Written out, because the generated ones are slow until the JVM has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lsn that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return isNone() ? "-" : Long.toString(value);
    }
}
