package crashlab.methods.aries.bankdemo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One line that the bank's process tells the one that will kill it. */
record Message(Kind kind, List<Long> numbers) {
    enum Kind {
        /** This and the next three: a stage of the restart begins. */
        OPENING,
        ANALYSIS,
        REDO,
        UNDO,
        /** The restart is over. The numbers are the balances, then each teller's count of transfers. */
        BOOKS,
        /** A transfer is about to be tried. */
        TRYING,
        /** The teller's transfer is acknowledged. The second number is the log forces so far. */
        DONE,
        DEADLOCK,
        OVERDRAFT
    }

    static Message of(Kind kind, Long... numbers) {
        return new Message(kind, List.of(numbers));
    }

    /** Empty for a line that is not ours, such as a warning from the JVM. */
    static Optional<Message> parse(String line) {
        List<String> words = List.of(line.split(" ", -1));
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equals(words.get(0)))
                .findFirst()
                .map(kind -> new Message(
                        kind, words.stream().skip(1).map(Long::valueOf).toList()));
    }

    String line() {
        StringBuilder line = new StringBuilder(kind.name());
        numbers.forEach(number -> line.append(' ').append(number));
        return line.append('\n').toString();
    }
}
