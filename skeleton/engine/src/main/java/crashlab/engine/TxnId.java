package crashlab.engine;

import org.jspecify.annotations.Nullable;

/** The name of a transaction. It prints as {@code T3}. No id is used twice, even across a crash. */
public record TxnId(long value) implements Comparable<TxnId> {
    public TxnId {
        if (value < 0) {
            throw new IllegalArgumentException("a transaction id cannot be " + value);
        }
    }

    @Override
    public int compareTo(TxnId other) {
        return Long.compare(value, other.value);
    }

    // Written out, because the generated ones are slow until the JVM has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TxnId that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return "T" + value;
    }
}
