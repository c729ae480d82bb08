package crashlab.replay.devices;

/**
 * Which unsynced writes happen to reach the disk before the power goes.
 *
 * @param logBytes how many of the unsynced log bytes survive, from the first on
 * @param garbled whether the last of those bytes is damaged
 * @param otherWrites whether the unsynced writes of data pages and the master block survive
 */
public record Survival(int logBytes, boolean garbled, boolean otherWrites) {
    public static final int ALL_BYTES = Integer.MAX_VALUE;
    public static final Survival NOTHING = new Survival(0, false, false);
    public static final Survival EVERYTHING = new Survival(ALL_BYTES, false, true);
}
