package crashlab.replay.judge;

import static java.util.stream.Collectors.joining;

import crashlab.engine.db.PoolExhaustedException;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the fault that ended a run into a finding, with a hint that fits what was thrown and where. */
final class FaultFindings {
    private static final String TORN_TAIL = "The device ends in a torn frame. It may be cut inside its header, or claim"
            + " more bytes than the device has. Look at how many bytes are left before each read.";

    // By what the fault's summary holds; the first that fits is taken.
    private static final List<Map.Entry<String, String>> HINTS = List.of(
            Map.entry(
                    "no record at Lsn.NONE",
                    "Lsn.NONE names no record. It ends a chain, and is the lastLSN of a transaction that has logged"
                            + " nothing."),
            Map.entry(
                    "no record at LSN",
                    "Only the LSN of a record can be read, scanned from or flushed. LSNs have gaps, so a sum such as"
                            + " lsn + 1 names none."),
            Map.entry(
                    "is not in the",
                    "A table throws for a row that it lacks. Can this be the first that you see of it, or has it left"
                            + " the table?"),
            Map.entry("ClassCastException", "Which other kinds of record can stand at this place in the log?"),
            Map.entry(
                    "ConcurrentModificationException",
                    "A collection was changed while a loop or an iterator was going through it."),
            Map.entry("NoSuchElementException", "Something is empty here, or has no next item. When can that be?"),
            Map.entry(
                    "NullPointerException",
                    "Something is missing here: a key in a map, a field not yet set, or what a method returns."));

    private FaultFindings() {}

    static Finding of(Fault fault, History history, int event) {
        Rule rule = switch (fault.kind()) {
            case NOT_IMPLEMENTED -> Rules.IMPLEMENTED;
            case EXCEPTION -> ofException(fault, history);
            case RUNAWAY, TIMED_OUT -> Rules.TERMINATES;
        };
        // A run that the clock ended has no events, so any of its steps may be the one.
        boolean stepUnknown = fault.kind() == Fault.Kind.TIMED_OUT;
        int step = stepUnknown ? history.run().steps().size() - 1 : history.stepIndex();
        String expected = (stepUnknown ? "every call" : history.call()) + " returns";
        String actual = fault.summary()
                + fault.frames().stream().map(frame -> "\n  at " + frame).collect(joining());
        return new Finding(rule, partAtFault(fault, history), expected, actual, event, step, history.phase(), fault);
    }

    private static String partAtFault(Fault fault, History history) {
        if (fault.kind() == Fault.Kind.TIMED_OUT) {
            return history.run().setup().test();
        }
        // The pool calls this method of forward processing, whichever part needs a frame.
        boolean inTheWayOfAPageWrite = fault.frames().stream().anyMatch(frame -> frame.contains(".beforePageWrite("));
        return inTheWayOfAPageWrite ? Phase.STEP.part() : history.runningPart();
    }

    private static Rule ofException(Fault fault, History history) {
        if (fault.summary().startsWith(PoolExhaustedException.class.getName())) {
            return Rules.UNPIN;
        } else if (history.phase() == Phase.OPEN && history.storage().startsTorn()) {
            return Rules.NO_EXCEPTION.withHint(TORN_TAIL);
        }
        Optional<String> hint = HINTS.stream()
                .filter(each -> fault.summary().contains(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        return hint.map(Rules.NO_EXCEPTION::withHint).orElse(Rules.NO_EXCEPTION);
    }
}
