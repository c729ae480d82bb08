package crashlab.replay.sandbox;

/** Student code has used up a budget. Catching this changes nothing: the next step throws it again. */
public final class Runaway extends Error {
    private static final long serialVersionUID = 1;

    Runaway(String why) {
        super(why);
    }
}
