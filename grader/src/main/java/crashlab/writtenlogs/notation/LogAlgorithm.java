package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.tests.Assignments;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The recovery methods whose logs can be read. */
public enum LogAlgorithm {
    ARIES,
    UNDO_ONLY,
    REDO_ONLY,
    UNDO_REDO,
    FAST_ROLLBACK,
    REPEAT_HISTORY,
    LOGICAL;

    public static LogAlgorithm named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _/]", "-");
        return Stream.of(values())
                .filter(algorithm -> algorithm.toString().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("the algorithm " + Token.cite(name)
                        + " is not known; choose from: " + list(List.of(values()))));
    }

    public RecoveryMethod method() {
        return new Assignments().named(toString()).method();
    }

    static String list(Collection<LogAlgorithm> algorithms) {
        return algorithms.stream().map(LogAlgorithm::toString).collect(joining(", "));
    }

    /** Whether an update carries only the old value or only the new one. */
    boolean logsOneValue() {
        return this == UNDO_ONLY || this == REDO_ONLY;
    }

    /** Whether a rollback writes CLRs. */
    boolean compensates() {
        return this == ARIES || this == REPEAT_HISTORY || this == LOGICAL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
