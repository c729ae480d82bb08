package crashlab.replay.junit;

/**
 * How much the hidden tests try.
 *
 * @param depth the number of steps up to which every history is run
 * @param reachesLimits whether they also try names, values and sizes up to the handout's limits
 */
public record Thoroughness(int depth, boolean reachesLimits) {
    /** That of a grade, unless a course asks for more depth. */
    public static final Thoroughness DEFAULT = new Thoroughness(6, true);

    /** Enough to show most bugs, in a fraction of the time. It is never a grade, as some tests are left out. */
    public static final Thoroughness FIRST_LOOK = new Thoroughness(4, false);
}
