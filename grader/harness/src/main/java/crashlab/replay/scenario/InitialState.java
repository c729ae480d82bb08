package crashlab.replay.scenario;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What is there before a scenario's first step: a written log, its master record, the disk, and the tables. */
public record InitialState(List<LogEntry> log, Lsn master, SortedMap<PageId, PageImage> disk, Tables tables) {
    public static final InitialState NOTHING = new InitialState(List.of(), Lsn.NONE, new TreeMap<>(), Tables.EMPTY);

    public InitialState {
        log = List.copyOf(log);
        disk = Collections.unmodifiableSortedMap(new TreeMap<>(disk));
    }
}
