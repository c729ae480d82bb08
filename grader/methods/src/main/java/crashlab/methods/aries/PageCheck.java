package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.PageHistory;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import crashlab.replay.judge.Violation;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Pages follow the log, and the dirty page table follows the pages. */
final class PageCheck implements Check.OfOneCall {
    private static final String NO_RECORD_HINT = "The next restart starts to scan at this recLSN. An LSN is the offset"
            + " of a frame, so pageLSN + 1, or any other sum, points into the middle of a record. It works only where"
            + " a scan can start between two LSNs.";

    private final History history;
    // A page that no event has named since it was last found right is still right.
    private final Set<PageId> touched = new LinkedHashSet<>();

    // A recLSN is charged to the call that set it. Redo may also put back those that it was given.
    private final Set<PageId> setInCall = new HashSet<>();
    private Set<Lsn> recLsnsAtRedo = Set.of();

    PageCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Changed changed) {
            checkMoment(changed.page());
        } else if (event instanceof Event.PageLsnSet set) {
            checkMoment(set.page());
        } else if (event instanceof Event.PageRow row) {
            touched.add(row.page());
            setInCall.add(row.page());
        } else if (event instanceof Event.Began began) {
            setInCall.clear();
            recLsnsAtRedo = began.phase() == Phase.REDO
                    ? new HashSet<>(history.dirtyPageTable().values())
                    : Set.of();
        } else if (event instanceof Event.Appended appended && appended.record() instanceof PageRecord change) {
            touched.add(change.page());
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite write) {
            touched.add(write.page());
            if (!history.page(write.page()).wasOnce(write.image())) {
                throw mismatch(write.page(), write.image(), " when it was written to disk");
            }
        } else if (event instanceof Event.Finished && changesPages()) {
            for (PageId page : history.phase() == Phase.STEP || history.phase() == Phase.UNDO_STEP
                    ? touched
                    : history.pages().keySet()) {
                PageHistory known = history.page(page);
                if (!known.actual().equals(known.logged())) {
                    throw mismatch(page, known.actual(), "");
                }
                Optional<Lsn> first = history.firstUnwritten(page);
                if (first.isPresent()) {
                    checkRecLsn(page, first.get());
                }
            }
            touched.clear();
        }
    }

    private boolean changesPages() {
        return history.phase() == Phase.STEP
                || history.phase() == Phase.REDO
                || history.phase() == Phase.UNDO
                || history.phase() == Phase.UNDO_STEP;
    }

    private void checkMoment(PageId page) {
        touched.add(page);
        if (!changesPages()) {
            throw AriesRules.PAGE_MATCHES_LOG
                    .broken(history.call() + " changes no page", page + " was changed")
                    .hint("Pages are left to redo and undo.");
        }
        if (history.step() instanceof Step.Write && history.appendedInCall().isEmpty()) {
            history.depart(Rules.LOG_FIRST.broken("the UPDATE is appended first", page + " was changed first"));
        }
    }

    private Violation mismatch(PageId page, PageImage actual, String when) {
        Violation violation = AriesRules.PAGE_MATCHES_LOG.broken(
                page + " " + ScenarioPrinter.page(history.page(page).logged()),
                page + " " + ScenarioPrinter.page(actual) + when);
        return history.step() instanceof Step.Write
                ? violation.hint(
                        "Changing a page's bytes and setting its pageLSN are two calls, and an update needs both.")
                : violation;
    }

    private void checkRecLsn(PageId page, Lsn firstUnwritten) {
        Lsn recLsn = history.dirtyPageTable().get(page);
        boolean redo = history.phase() == Phase.REDO;
        Rule rule = redo ? AriesRules.REDO_KEEPS_TABLE : AriesRules.REC_LSN;
        if (recLsn == null || recLsn.isAfter(firstUnwritten)) {
            throw rule.broken(
                    page + " has recLSN " + firstUnwritten + (redo ? " or less" : ""),
                    recLsn == null ? page + " is not in the table" : page + " has recLSN " + recLsn);
        }
        if (recLsn.equals(firstUnwritten) || !setInCall.contains(page) || recLsnsAtRedo.contains(recLsn)) {
            return;
        }
        if (!canStartRedo(history, recLsn)) {
            throw rule.broken(
                            page + " has the LSN of a record as its recLSN, such as " + firstUnwritten,
                            page + " has recLSN " + recLsn + ", where no record starts")
                    .hint(NO_RECORD_HINT);
        } else if (!redo && !changes(history, recLsn, page)) {
            history.depart(AriesRules.EXACT_DIRTY_PAGES.broken(
                    page + " has recLSN " + firstUnwritten, page + " has recLSN " + recLsn));
        }
    }

    static boolean canStartRedo(History history, Lsn recLsn) {
        return recLsn.isNone() || history.storage().indexOf(recLsn) >= 0;
    }

    /** Whether the record at {@code lsn} changes this page. */
    static boolean changes(History history, Lsn lsn, PageId page) {
        return history.storage().recordAt(lsn).orElse(null) instanceof PageRecord change
                && change.page().equals(page);
    }
}
