package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells {@code 2,500} as one value from two, by how many values the record needs and by its other commas. */
final class Thousands {
    private static final Pattern FIRST_GROUP = Pattern.compile("[-+$€£]?[1-9][0-9]{0,2}");
    private static final Pattern GROUP = Pattern.compile("[0-9]{3}(?:\\.[0-9]+)?");

    private static final int MOST_DIGITS = 200;

    private final RecoveryMethod method;
    private final List<String> notes;
    private final boolean anyLoneValue;
    private boolean anyJoined;
    private boolean anyDoubt;

    Thousands(RecoveryMethod method, List<Draft> drafts, List<String> notes) {
        this.method = method;
        this.notes = notes;
        this.anyLoneValue = drafts.stream().anyMatch(draft -> draft.type.isChange() && draft.operands.size() == 2);
    }

    /** The words, with the groups of each number as one. */
    static List<Token> joined(List<Token> words) {
        List<Token> joined = new ArrayList<>();
        boolean open = false;
        for (Token word : words) {
            Token last = joined.isEmpty() ? word : joined.get(joined.size() - 1);
            boolean tight = word.gap().equals(",") || (word.gap().equals(" ") && last.follows(","));
            if (open && tight && !word.quoted() && GROUP.matcher(word.text()).matches()) {
                open = last.text().length() < MOST_DIGITS;
                joined.set(joined.size() - 1, Token.of(last.text() + word.text(), false, last.gap()));
            } else {
                joined.add(word);
                open = !word.quoted() && FIRST_GROUP.matcher(word.text()).matches();
            }
        }
        return joined;
    }

    void settle(Draft draft) {
        List<Token> split = draft.operands;
        List<Token> joined = joined(split);
        boolean spaced = split.stream().anyMatch(word -> word.gap().contains(" "));
        boolean one = draft.type == RecordType.CLR || method.policy().logsOneValue();
        int values = values(joined);
        boolean fits = values == (one ? 1 : 2)
                || (values == 1 && anyJoined && method.policy().repeatsHistory())
                || (values == 2 && values(split) > 2);
        boolean sure = spaced
                || split.stream().anyMatch(word -> word.text().matches("0[0-9]{2}"))
                || (!method.notation().namesPages() && (values(split) > 2 || (one && anyLoneValue)));
        if (joined.size() < split.size() && fits && sure) {
            draft.operands = joined;
            if (!anyJoined) {
                notes.add("On line " + draft.line + ", " + written(split) + " is read as "
                        + Token.join(joined.subList(joined.size() - values, joined.size()))
                                .replace(" ", " and ") + ".");
            }
            anyJoined = true;
        } else if (!anyDoubt
                && values(split) > 1
                && (joined.size() < split.size()
                        ? fits || spaced
                        : spaced && one && split.get(split.size() - 1).gap().equals(","))) {
            anyDoubt = true;
            notes.add("On line " + draft.line + ", " + written(split)
                    + " is read as separate values. If it is one number, write it without the comma.");
        }
    }

    private static int values(List<Token> words) {
        return (int) words.stream()
                .skip(1)
                .dropWhile(word -> word.isWord() || word.text().startsWith("@"))
                .count();
    }

    private static String written(List<Token> words) {
        List<Token> values = words.subList(words.size() - values(words), words.size());
        return Token.cite(values.get(0).text() + Token.asTyped(values.subList(1, values.size())));
    }
}
