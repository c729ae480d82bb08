package crashlab.replay.run;

import crashlab.replay.scenario.Step;

/** Turns steps into calls on a method's parts. It wraps each call in {@link Machine#phase}. */
public interface Driver {
    /** Builds the engine on the machine's devices. */
    void open();

    void perform(Step step);

    /** Makes the driver for each run. */
    interface Factory {
        Driver driver(Machine machine);
    }
}
