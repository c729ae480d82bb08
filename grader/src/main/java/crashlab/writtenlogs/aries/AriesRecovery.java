package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.Conventions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One restart of the reference, up to its end or to the next crash, and the answers that can be read off it. */
final class AriesRecovery {
    final Stable start;
    final List<Move> moves = new ArrayList<>();
    final Map<Lsn, RedoDecision> decisions = new LinkedHashMap<>();
    final List<LogEntry> appended = new ArrayList<>();
    final List<Lsn> undone = new ArrayList<>();
    /** The pages as they are at the end: in the pool, or else on disk. */
    final SortedMap<PageId, PageImage> pages;
    /** The transaction table as it is at the end. */
    final SortedMap<TxnId, TxnEntry> transactions = new TreeMap<>();

    Tables afterScan = Tables.EMPTY;
    Tables afterClosing = Tables.EMPTY;
    private final SortedMap<PageId, Lsn> dirtyPages = new TreeMap<>();
    private boolean crashed;

    /** The power fails once {@code crashAfter} records are appended; 0 for never. */
    AriesRecovery(Stable start, Conventions conventions, int crashAfter) {
        this.start = start;
        this.pages = new TreeMap<>(start.disk().pages());
        Lsn last = start.log().isEmpty()
                ? Lsn.NONE
                : start.log().get(start.log().size() - 1).lsn();
        for (Move move : Move.split(CourseEvents.of(ReferenceRestart.events(start), conventions, last), start.log())) {
            take(move);
            if (crashAfter > 0 && appended.size() == crashAfter) {
                crashed = true;
                break;
            }
        }
    }

    private void take(Move move) {
        if (move.kind() == Move.Kind.BEGIN && move.phase() == Phase.CLOSING_PASS) {
            afterScan = new Tables(transactions, dirtyPages);
        } else if (move.kind() == Move.Kind.BEGIN && move.phase() == Phase.REDO) {
            afterClosing = new Tables(transactions, dirtyPages);
        }
        LogEntry entry = move.entry();
        if (move.phase() == Phase.REDO && entry != null && entry.record() instanceof PageRecord change) {
            Lsn recLsn = afterClosing.dirtyPages().get(change.page());
            decisions.put(
                    entry.lsn(),
                    RedoDecision.of(
                            move,
                            entry.lsn(),
                            change.page(),
                            recLsn,
                            page(change.page()).pageLsn()));
        }
        moves.add(move);
        move.events().forEach(this::apply);
    }

    private void apply(Event event) {
        if (event instanceof Event.TxnRow it) {
            transactions.compute(it.txn(), (txn, old) -> it.row());
        } else if (event instanceof Event.PageRow it) {
            dirtyPages.compute(it.page(), (page, old) -> it.recLsn());
        } else if (event instanceof Event.Changed it) {
            PageImage old = page(it.page());
            pages.put(it.page(), new PageImage(old.pageLsn(), old.data().with(it.offset(), it.bytes())));
        } else if (event instanceof Event.PageLsnSet it) {
            pages.put(it.page(), new PageImage(it.lsn(), page(it.page()).data()));
        } else if (event instanceof Event.Appended it) {
            appended.add(new LogEntry(it.lsn(), it.record()));
            if (it.record() instanceof Clr clr) {
                undone.add(clr.undoes());
            }
        }
    }

    private PageImage page(PageId page) {
        return Objects.requireNonNull(pages.get(page));
    }

    boolean crashed() {
        return crashed;
    }

    boolean reached(Phase phase) {
        return moves.get(moves.size() - 1).phase().compareTo(phase) >= 0;
    }

    /** None if there is nothing to redo. */
    Lsn redoStart() {
        return afterScan.dirtyPages().values().stream()
                .min(Comparator.naturalOrder())
                .orElse(Lsn.NONE);
    }

    List<Lsn> redone() {
        return decisions.values().stream()
                .filter(decision -> decision.reason() == RedoDecision.Reason.REDONE)
                .map(RedoDecision::lsn)
                .toList();
    }

    List<TxnId> losers() {
        return afterScan.transactions().entrySet().stream()
                .filter(row -> row.getValue().status() != TxnStatus.COMMITTING)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What a crash leaves now, if every appended record is durable and no page has been written. */
    Stable remains() {
        return new Stable(
                start.disk(),
                Stream.concat(start.log().stream(), appended.stream()).toList(),
                start.master());
    }
}
