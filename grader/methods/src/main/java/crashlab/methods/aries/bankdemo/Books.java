package crashlab.methods.aries.bankdemo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the bank must hold, worked out from its acknowledgements alone. It shares no code with recovery. */
final class Books {
    private final long[] balances = new long[Bank.ACCOUNTS];
    private final long[] counts = new long[Bank.TELLERS];
    private final Map<Integer, Transfer> inDoubt = new HashMap<>();

    Books() {
        Arrays.fill(balances, Bank.OPENING_BALANCE);
    }

    void see(Message message) {
        switch (message.kind()) {
            case TRYING -> inDoubt.put(teller(message), Transfer.parse(message.numbers()));
            case DONE -> enter(Objects.requireNonNull(inDoubt.remove(teller(message))));
            case DEADLOCK, OVERDRAFT -> inDoubt.remove(teller(message));
            case BOOKS -> audit(message.numbers());
            default -> {}
        }
    }

    private void audit(List<Long> found) {
        long total = found.subList(0, Bank.ACCOUNTS).stream()
                .mapToLong(Long::longValue)
                .sum();
        if (total != Bank.ACCOUNTS * Bank.OPENING_BALANCE) {
            throw new BankFailure("Money is not conserved: the accounts hold " + total + ", not "
                    + Bank.ACCOUNTS * Bank.OPENING_BALANCE + ".");
        }
        for (int teller = 0; teller < Bank.TELLERS; teller++) {
            long count = found.get(Bank.ACCOUNTS + teller);
            // A transfer that was under way at the kill may have committed, or not.
            Transfer last = inDoubt.remove(teller);
            if (last != null && count == counts[teller] + 1) {
                enter(last);
            }
            if (count != counts[teller]) {
                throw new BankFailure((count < counts[teller]
                                ? "An acknowledged transfer is lost"
                                : "A transfer that never committed is kept")
                        + ": teller " + teller + " made " + counts[teller] + ", and the database counts " + count
                        + ".");
            }
        }
        for (int account = 0; account < Bank.ACCOUNTS; account++) {
            if (found.get(account) != balances[account] || balances[account] < 0) {
                throw new BankFailure("Account " + account + " holds " + found.get(account)
                        + ". The transfers add up to " + balances[account] + ", and no account may be overdrawn.");
            }
        }
    }

    private void enter(Transfer transfer) {
        balances[transfer.from()] -= transfer.amount();
        balances[transfer.to()] += transfer.amount();
        counts[transfer.teller()]++;
    }

    private static int teller(Message message) {
        return message.numbers().get(0).intValue();
    }
}
