package crashlab.replay.explore;

/** The hashes that a search has met, each with the most steps that were left there. An entry takes 9 bytes. */
final class Visited {
    private long[] hashes = new long[16];
    // One more than the steps left, so that 0 marks a free slot.
    private byte[] ranks = new byte[16];
    private int size;

    /** Notes a visit, and says whether it is the first, or has more steps left than every earlier one. */
    boolean improves(long hash, int stepsLeft) {
        int slot = (int) hash & (ranks.length - 1);
        while (ranks[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) & (ranks.length - 1);
        }
        if (ranks[slot] > stepsLeft) {
            return false;
        }
        size += ranks[slot] == 0 ? 1 : 0;
        hashes[slot] = hash;
        ranks[slot] = (byte) (stepsLeft + 1);
        if (size > ranks.length / 4 * 3) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] oldHashes = hashes;
        byte[] oldRanks = ranks;
        hashes = new long[2 * oldRanks.length];
        ranks = new byte[2 * oldRanks.length];
        size = 0;
        for (int slot = 0; slot < oldRanks.length; slot++) {
            if (oldRanks[slot] != 0) {
                improves(oldHashes[slot], oldRanks[slot] - 1);
            }
        }
    }
}
