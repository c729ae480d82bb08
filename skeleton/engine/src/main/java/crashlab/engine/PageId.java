package crashlab.engine;

/** The name of a data page. It prints as {@code P3}. */
public record PageId(int value) implements Comparable<PageId> {
    public PageId {
        if (value < 0) {
            throw new IllegalArgumentException("a page id cannot be " + value);
        }
    }

    @Override
    public int compareTo(PageId other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return "P" + value;
    }
}
