package crashlab.engine;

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

    @Override
    public String toString() {
        return "T" + value;
    }
}
