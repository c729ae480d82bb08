package crashlab.replay.classic;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.db.ClassicDatabase;
import crashlab.replay.algorithm.Part;
import crashlab.replay.run.Driver;
import crashlab.replay.run.RewindingLog;
import crashlab.replay.run.Rig;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds an engine from the parts under test, and plays steps on it. */
class ClassicDriver implements Driver {
    private final Rig rig;
    private final List<Part> parts;
    private final RewindingLog log;
    private final ClassicDatabase database;
    private final Set<TxnId> started = new HashSet<>();
    private @Nullable ClassicForward forward;

    ClassicDriver(Rig rig, List<Part> parts) {
        this.rig = rig;
        this.parts = parts;
        this.log = rig.twoWayLog();
        this.database = rig.classicDatabase(log, this::beforePageWrite);
    }

    @Override
    public void open() {
        forward = part(Classic.FORWARD).map(this::newForward).orElse(null);
    }

    @Override
    public void perform(Step step) {
        if (step instanceof Step.Restart) {
            restart();
        } else if (!(step instanceof Step.End) && step != Step.Checkpoint.SNAPSHOT) {
            // Those two are accepted and idle, so that one script can run on every method.
            if (step instanceof Step.OfTxn ofTxn && started.add(ofTxn.txn())) {
                rig.phase(Phase.START, () -> forward().start(ofTxn.txn()));
            }
            rig.phase(Phase.STEP, () -> call(step));
        }
    }

    ClassicForward newForward(Part part) {
        return rig.create(part, ClassicForward.class, database);
    }

    void restart() {
        rig.phase(
                Phase.RESTART,
                () -> nameLosers(rig.create(part(Classic.RESTART).orElseThrow(), ClassicRestart.class, database)
                        .recover()));
        rig.recorder().add(new Event.Recovered(database.residentPages()));
    }

    void call(Step step) {
        if (step instanceof Step.Write write) {
            database.locks()
                    .lockExclusive(
                            write.txn(),
                            write.page(),
                            write.offset(),
                            write.bytes().length());
            try (Page page = database.pool().pin(write.page())) {
                forward().update(write.txn(), page, write.offset(), write.bytes());
            }
        } else if (step instanceof Step.Commit commit) {
            forward().commit(commit.txn());
            database.locks().releaseAll(commit.txn());
        } else if (step instanceof Step.Abort abort) {
            forward().abort(abort.txn());
            database.locks().releaseAll(abort.txn());
        } else if (step instanceof Step.FlushPage flush) {
            database.pool().flush(flush.page());
        } else if (step instanceof Step.WholeCheckpoint) {
            forward().checkpoint();
        } else if (step == Step.Checkpoint.BEGIN) {
            forward().beginCheckpoint();
        } else if (step == Step.Checkpoint.END) {
            forward().endCheckpoint();
        } else {
            log.flushAll();
        }
    }

    /** Records a restart's answer, and returns a copy that runs none of the student's code. */
    final SortedSet<TxnId> nameLosers(@Nullable Set<TxnId> answer) {
        SortedSet<TxnId> losers =
                new TreeSet<>(List.copyOf(Objects.requireNonNull(answer, "the set of losers is null")));
        rig.recorder().add(new Event.LosersNamed(List.copyOf(losers)));
        return losers;
    }

    final Optional<Part> part(String name) {
        return parts.stream().filter(part -> part.name().equals(name)).findFirst();
    }

    final ClassicDatabase database() {
        return database;
    }

    final ClassicForward forward() {
        return Objects.requireNonNull(forward, "forward processing is not running");
    }

    private void beforePageWrite(PageId page, Lsn pageLsn) {
        if (forward == null) {
            // The stand-in, while a restart runs alone.
            log.flush(pageLsn);
        } else {
            forward.beforePageWrite(page, pageLsn);
        }
    }
}
