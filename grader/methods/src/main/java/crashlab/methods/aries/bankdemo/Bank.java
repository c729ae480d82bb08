package crashlab.methods.aries.bankdemo;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.LiveTransaction;
import crashlab.engine.live.RolledBackException;
import crashlab.engine.live.Settings;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Accounts, and a count of each teller's transfers: numbers of four bytes, a few to a page. */
record Bank(LiveDatabase database) {
    static final int ACCOUNTS = 60;
    static final int TELLERS = 6;
    static final long OPENING_BALANCE = 1000;
    /** Far fewer frames than pages, so that the pool steals, and a checkpoint every hundred transfers or so. */
    static final Settings SETTINGS = new Settings(16, 12, 24_000);

    private static final int CELLS_PER_PAGE = SETTINGS.pageSize() / Integer.BYTES;
    private static final int OPENED_CELL = ACCOUNTS + TELLERS;

    /** The balances, then each teller's count. A new bank first pays in the opening balances. */
    List<Long> books() {
        try (LiveTransaction txn = database.begin()) {
            if (read(txn, OPENED_CELL) == 0) {
                IntStream.range(0, ACCOUNTS).forEach(account -> add(txn, account, OPENING_BALANCE));
                add(txn, OPENED_CELL, 1);
            }
            List<Long> books = IntStream.range(0, OPENED_CELL)
                    .mapToObj(cell -> read(txn, cell))
                    .toList();
            txn.commit();
            return books;
        }
    }

    /** Throws {@link RolledBackException} on a deadlock or an overdraft. */
    void make(Transfer transfer) {
        try (LiveTransaction txn = database.begin()) {
            txn.checkAtCommit("no overdraft", () -> read(txn, transfer.from()) >= 0);
            add(txn, transfer.from(), -transfer.amount());
            add(txn, transfer.to(), transfer.amount());
            add(txn, ACCOUNTS + transfer.teller(), 1);
            txn.commit();
        }
    }

    static Transfer randomTransfer(int teller, Random random) {
        int from = random.nextInt(ACCOUNTS);
        int to = (from + 1 + random.nextInt(ACCOUNTS - 1)) % ACCOUNTS;
        return new Transfer(teller, from, to, 1 + random.nextInt(300));
    }

    private static long read(LiveTransaction txn, int cell) {
        return ByteBuffer.wrap(txn.read(page(cell), offset(cell), Integer.BYTES).toArray())
                .getInt();
    }

    private static void add(LiveTransaction txn, int cell, long amount) {
        int sum = (int) (read(txn, cell) + amount);
        txn.write(
                page(cell),
                offset(cell),
                Bytes.of(ByteBuffer.allocate(Integer.BYTES).putInt(sum).array()));
    }

    private static PageId page(int cell) {
        return new PageId(1 + cell / CELLS_PER_PAGE);
    }

    private static int offset(int cell) {
        return cell % CELLS_PER_PAGE * Integer.BYTES;
    }
}
