package crashlab.tests.histories;

/** A section's share of a grade's time, for what it runs beyond its small histories. */
public enum Effort {
    /** ARIES has the most sections, and leaves out the costliest variants. */
    MOST(240),
    /** A classic method has fewer sections, and so time for more in each. */
    ALL(720);

    private final int swarmOfAPass;

    Effort(int swarmOfAPass) {
        this.swarmOfAPass = swarmOfAPass;
    }

    int swarmOfAPass() {
        return swarmOfAPass;
    }
}
