package crashlab.writtenlogs.generate;

import crashlab.replay.text.InputException;

/** How many records, transactions and pages a generated log has, exactly. */
public record LogSize(int records, int transactions, int pages) {
    public static final int MAX_RECORDS = 1_000;
    public static final int MAX_TRANSACTIONS = 100;
    public static final int MAX_PAGES = 100;
    private static final int LETTERS = 26;

    public LogSize {
        requireWithin("--records", records, MAX_RECORDS);
        requireWithin("--transactions", transactions, MAX_TRANSACTIONS);
        requireWithin("--pages", pages, MAX_PAGES);
    }

    /** Refuses an option whose value is not from 1 to {@code max}. */
    public static void requireWithin(String option, int value, int max) {
        if (value < 1 || value > max) {
            throw new InputException(option + " must be from 1 to " + max + ", not " + value);
        }
    }

    /** Enough that locks leave every transaction something to write. Items are single bytes, from offset 0. */
    public int itemsOnAPage() {
        return Math.min(LETTERS, 2 + transactions / pages);
    }
}
