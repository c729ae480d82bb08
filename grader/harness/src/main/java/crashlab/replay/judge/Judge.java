package crashlab.replay.judge;

import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Holds one run's trace against its method's checks. */
public final class Judge {
    private Judge() {}

    /**
     * The first thing that went wrong, if anything did. The history keeps a departure that the run carried on past.
     *
     * @param knownEvents how many of the first events were found sound in another run, after the same steps
     * @param afterEach sees each sound event once the history has taken it in
     */
    public static Optional<Finding> judge(
            History history, List<Check> inOrder, Trace trace, int knownEvents, Consumer<Event> afterEach) {
        Check[] all = inOrder.toArray(new Check[0]);
        Check[] remembering = knownEvents == 0 ? all : remembering(all);
        int index = 0;
        try {
            for (Event event : trace.events().toArray(new Event[0])) {
                for (Check check : index < knownEvents ? remembering : all) {
                    check.see(event);
                }
                if (all.length == 0) {
                    history.applyToStorageAlone(event);
                } else {
                    history.apply(event);
                }
                afterEach.accept(event);
                index++;
            }
        } catch (Violation violation) {
            return Optional.of(violation.at(index, history));
        }
        Fault fault = trace.fault();
        return fault == null ? Optional.empty() : Optional.of(FaultFindings.of(fault, history, index));
    }

    private static Check[] remembering(Check[] all) {
        Check[] kept = new Check[all.length];
        int count = 0;
        for (Check check : all) {
            if (check.remembers()) {
                kept[count++] = check;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
