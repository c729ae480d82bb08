package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TxnStatus;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What rollback and undo share. It finds the updates to undo by reading the whole log, not by following chains. */
record Journal(RecoveryContext context) {
    private static final Set<TxnStatus> DECIDED = Set.of(TxnStatus.COMMITTING, TxnStatus.ABORTING);

    Stream<LogEntry> scan(Lsn first) {
        return StreamSupport.stream(context.log().scanFrom(first).spliterator(), false);
    }

    Lsn chain(TxnId txn, Function<Lsn, TxnRecord> record) {
        Lsn lsn = context.log().append(record.apply(context.transactions().lastLsn(txn)));
        context.transactions().setLastLsn(txn, lsn);
        return lsn;
    }

    void undoAfter(Lsn savepoint, Predicate<TxnId> chosen) {
        List<LogEntry> all = scan(Lsn.NONE).toList();
        Set<Lsn> undone = all.stream()
                .map(LogEntry::record)
                .filter(Clr.class::isInstance)
                .map(record -> ((Clr) record).undoes())
                .collect(Collectors.toUnmodifiableSet());
        all.stream()
                .filter(entry -> entry.lsn().isAfter(savepoint) && !undone.contains(entry.lsn()))
                .filter(entry -> entry.record() instanceof Update update && chosen.test(update.txn()))
                .sorted(Comparator.comparing(LogEntry::lsn).reversed())
                .forEach(entry -> compensate(entry.lsn(), (Update) entry.record()));
    }

    void end(TxnId txn) {
        assert DECIDED.contains(context.transactions().status(txn));
        context.locks().releaseAll(txn);
        chain(txn, prev -> new End(txn, prev));
        context.transactions().remove(txn);
    }

    private void compensate(Lsn lsn, Update update) {
        System.out.println("undoing " + lsn);
        try (Page page = context.pool().pin(update.page())) {
            page.write(update.offset(), update.before());
            Lsn clr = chain(
                    update.txn(),
                    prev -> new Clr(
                            update.txn(),
                            prev,
                            update.page(),
                            update.offset(),
                            update.before(),
                            lsn,
                            update.prevLsn()));
            context.dirtyPages().putIfAbsent(page.id(), clr);
            page.setPageLsn(clr);
        }
    }
}
