package crashlab.replay.judge;

import crashlab.replay.trace.Event;

/** No page stays pinned after a call. */
public record PinCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (event instanceof Event.Finished && history.hasPins()) {
            history.pages().forEach((page, known) -> {
                if (known.pins() > 0) {
                    throw Rules.UNPIN.broken("no page is pinned after " + history.call(), page + " still is");
                }
            });
        }
    }
}
