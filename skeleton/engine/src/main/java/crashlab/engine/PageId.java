package crashlab.engine;

import org.jspecify.annotations.Nullable;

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

    // Written out, because the generated ones are slow until the JVM has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PageId that && value == that.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return "P" + value;
    }
}
