package crashlab.replay.run;

import crashlab.replay.scenario.Step;

/** Turns steps into calls on an algorithm's parts. It wraps each call in {@link Rig#phase}. */
public interface Driver {
    /** Builds the engine on the rig's devices. */
    void open();

    void perform(Step step);
}
