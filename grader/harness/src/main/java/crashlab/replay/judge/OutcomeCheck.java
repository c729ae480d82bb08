package crashlab.replay.judge;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.trace.Event;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Compares the recovered pages with the committed values. A scenario with a given log has none, and is passed
 * over. Pages that are {@code judgedElsewhere} are left out.
 */
public record OutcomeCheck(History history, Predicate<PageId> judgedElsewhere) implements Check.OfOneCall {
    public OutcomeCheck(History history) {
        this(history, page -> false);
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Recovered recovered
                && history.scenario().initial().equals(InitialState.NOTHING)) {
            int pageSize = history.run().setup().pageSize();
            SortedMap<PageId, byte[]> truth = new TreeMap<>();
            history.pages().keySet().forEach(page -> truth.put(page, new byte[pageSize]));
            history.committed()
                    .bytes()
                    .forEach((cell, value) ->
                            truth.computeIfAbsent(cell.page(), unused -> new byte[pageSize])[cell.offset()] = value);
            truth.keySet().removeIf(judgedElsewhere);
            truth.forEach((page, bytes) -> compare(page, bytes, recovered.pool()));
        }
    }

    private void compare(PageId page, byte[] committed, SortedMap<PageId, PageImage> pool) {
        Bytes actual =
                pool.getOrDefault(page, history.storage().disk().page(page)).data();
        int offset = Arrays.mismatch(committed, actual.toArray());
        if (offset >= 0) {
            throw Rules.COMMITTED_VALUES.broken(
                    page + " @" + offset + " is " + Bytes.of(committed[offset]), "it is " + actual.slice(offset, 1));
        }
    }
}
