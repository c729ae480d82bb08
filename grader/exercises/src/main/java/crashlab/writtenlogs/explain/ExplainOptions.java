package crashlab.writtenlogs.explain;

import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.restart.Conventions;
import java.util.List;

/**
 * How to recover a written log.
 *
 * @param crashAfter for each restart but the last, how many records it appends before the power fails again
 * @param notation how the answer shows the log: the name of a {@link LogStyle}
 */
public record ExplainOptions(Conventions conventions, List<Integer> crashAfter, String notation) {
    public static final ExplainOptions DEFAULT = new ExplainOptions(Conventions.DEFAULT, List.of(), LogStyle.OWN);
    private static final int MAX_CRASHES = 10;

    public ExplainOptions {
        crashAfter = List.copyOf(crashAfter);
        if (crashAfter.size() > MAX_CRASHES || crashAfter.stream().anyMatch(count -> count < 1)) {
            throw new InputException("--crash-after takes up to " + MAX_CRASHES + " numbers, each 1 or more");
        }
    }
}
