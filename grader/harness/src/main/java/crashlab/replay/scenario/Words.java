package crashlab.replay.scenario;

import crashlab.engine.TxnId;
import crashlab.replay.text.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of one line, read from left to right. Case, and spaces around {@code =} or inside braces, are ignored. */
final class Words {
    private static final Pattern WORD = Pattern.compile("[^ {]*+\\{[^{}]*+}|[^ ]++");

    private final Deque<String> left = new ArrayDeque<>();

    Words(String line) {
        String lower = line.toLowerCase(Locale.ROOT);
        String tight = lower.contains("=") ? lower.replaceAll(" ++", " ").replaceAll(" ?= ?", "=") : lower;
        Matcher matcher = WORD.matcher(tight);
        while (matcher.find()) {
            left.add(matcher.group().replace(" ", ""));
        }
    }

    boolean isEmpty() {
        return left.isEmpty();
    }

    String peek() {
        return left.isEmpty() ? "" : left.getFirst();
    }

    /** The next word; {@code wanted} describes it for the error if there is none. */
    String next(String wanted) {
        if (left.isEmpty()) {
            throw new InputException("the line ends where " + wanted + " should be");
        }
        return left.removeFirst();
    }

    TxnId txn() {
        return Values.txn(next("a transaction"));
    }

    /** Takes the next word if it is this one. */
    boolean take(String word) {
        return peek().equals(word) && left.remove(word);
    }

    /** Takes {@code key=value} from anywhere in the rest of the line. */
    Optional<String> option(String key) {
        String prefix = key.toLowerCase(Locale.ROOT) + "=";
        Optional<String> word =
                left.stream().filter(each -> each.startsWith(prefix)).findFirst();
        word.ifPresent(left::remove);
        return word.map(found -> found.substring(prefix.length()));
    }

    String field(String key) {
        return option(key).orElseThrow(() -> new InputException(key + "= is missing"));
    }

    void requireEnd() {
        if (!left.isEmpty()) {
            throw Values.unexpected("the end of the line", peek());
        }
    }
}
