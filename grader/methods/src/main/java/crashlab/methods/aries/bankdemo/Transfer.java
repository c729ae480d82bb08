package crashlab.methods.aries.bankdemo;

import java.util.List;

/** One teller's order to move money. */
record Transfer(int teller, int from, int to, long amount) {
    static Transfer parse(List<Long> numbers) {
        return new Transfer(
                numbers.get(0).intValue(),
                numbers.get(1).intValue(),
                numbers.get(2).intValue(),
                numbers.get(3));
    }

    List<Long> numbers() {
        return List.of((long) teller, (long) from, (long) to, amount);
    }
}
