package crashlab.replay.judge;

import crashlab.replay.devices.DeviceOp;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;

/** Updates leave their records in the log's tail. */
public final class FewForcesCheck implements Check {
    private static final int FORCING_UPDATES_ALLOWED_IN_A_ROW = 2;

    private final History history;
    private boolean forcedInCall;
    private boolean wrotePageInCall;
    private int forcingUpdates;

    public FewForcesCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began) {
            forcedInCall = false;
            wrotePageInCall = false;
        } else if (event instanceof Event.LogForced) {
            forcedInCall = true;
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite) {
            wrotePageInCall = true;
        } else if (event instanceof Event.Finished) {
            countForces();
        }
    }

    private void countForces() {
        boolean ownForce =
                forcedInCall && !wrotePageInCall && !history.run().setup().eagerFlusher();
        forcingUpdates = history.step() instanceof Step.Write && ownForce ? forcingUpdates + 1 : 0;
        if (forcingUpdates > FORCING_UPDATES_ALLOWED_IN_A_ROW) {
            history.depart(Rules.FEW_FORCES.broken(
                    "the records wait in the log's tail", "each of these updates forced the log"));
        }
    }
}
