package crashlab.writtenlogs.restart;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Gives the names of a written log the engine's numbers. Where all are like T4 or P9, each keeps its own. */
final class Numbering {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<Integer, String> names = new HashMap<>();

    Numbering(char letter, Collection<String> inOrder) {
        Pattern numbered = Pattern.compile(letter + "(?:0|[1-9][0-9]{0,8})");
        boolean keep = inOrder.stream().allMatch(numbered.asMatchPredicate());
        for (String name : inOrder) {
            numbers.putIfAbsent(name, keep ? Integer.parseInt(name.substring(1)) : numbers.size() + 1);
        }
        numbers.forEach((name, number) -> names.put(number, name));
    }

    int number(String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    String name(long number) {
        return Objects.requireNonNull(names.get(Math.toIntExact(number)));
    }
}
