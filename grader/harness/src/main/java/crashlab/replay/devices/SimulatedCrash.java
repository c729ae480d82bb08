package crashlab.replay.devices;

/** The power went off. Catching this changes nothing: the devices refuse every later operation too. */
public final class SimulatedCrash extends Error {
    private static final long serialVersionUID = 1;

    public SimulatedCrash() {
        super("simulated crash", null, false, false);
    }
}
