package crashlab.writtenlogs.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A redo or an undo that is written as a statement: {@code A=5}, {@code A-=50} or {@code A=A+1}.
 *
 * @param value what the item becomes, if that is a constant
 * @param amount what is added to the item, if it is an addition
 */
record ItemAssignment(
        Token item, @Nullable String value, @Nullable BigInteger amount) {
    static final int MOST_WORDS = 5;

    private static final Pattern STATEMENT =
            Pattern.compile("([\\p{L}@][\\p{L}\\p{N}_.]*+) ?(?:([-+*/]) ?=|= \\1 ?([-+*/])|=) ?([^= ]++)");

    static Optional<ItemAssignment> of(List<Token> words) {
        if (words.size() < 3 || words.stream().skip(1).anyMatch(word -> word.follows(",;"))) {
            return Optional.empty();
        }
        if (words.size() == 3 && words.get(2).quoted() && words.get(1).is("=")) {
            return Optional.of(new ItemAssignment(words.get(0), words.get(2).text(), null));
        }
        Matcher statement = STATEMENT.matcher(Token.join(words));
        if (!statement.matches()) {
            return Optional.empty();
        }
        String operator = statement.group(2) == null ? statement.group(3) : statement.group(2);
        String operand = statement.group(4);
        boolean adds = ("+".equals(operator) || "-".equals(operator)) && operand.matches("[0-9]{1,18}");
        return Optional.of(new ItemAssignment(
                Token.of(statement.group(1)),
                operator == null ? Token.of(operand).value() : null,
                adds ? new BigInteger(operator + operand) : null));
    }
}
