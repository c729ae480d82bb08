package crashlab.methods.classic;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicForward;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.db.ClassicDatabase;
import crashlab.replay.run.Driver;
import crashlab.replay.run.Machine;
import crashlab.replay.run.RewindingLog;
import crashlab.replay.sandbox.Part;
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
public class ClassicDriver implements Driver {
    private final Machine machine;
    private final List<Part> parts;
    private final RewindingLog log;
    private final ClassicDatabase database;
    private final Set<TxnId> started = new HashSet<>();
    private @Nullable ClassicForward forward;

    public ClassicDriver(Machine machine, List<Part> parts) {
        this.machine = machine;
        this.parts = parts;
        this.log = machine.twoWayLog();
        this.database = machine.classicDatabase(log, this::beforePageWrite);
    }

    @Override
    public void open() {
        forward = part(ClassicMethod.FORWARD).map(this::newForward).orElse(null);
    }

    @Override
    public void perform(Step step) {
        if (step instanceof Step.Restart) {
            restart();
        } else if (!(step instanceof Step.End) && step != Step.Checkpoint.SNAPSHOT) {
            // Those two are accepted and idle, so that one script can run on every method.
            if (step instanceof Step.OfTxn ofTxn && started.add(ofTxn.txn())) {
                machine.phase(Phase.START, () -> forward().start(ofTxn.txn()));
            }
            if (!(step instanceof Step.Begin)) {
                machine.phase(Phase.STEP, () -> call(step));
            }
        }
    }

    protected ClassicForward newForward(Part part) {
        return machine.create(part, ClassicForward.class, database);
    }

    protected void restart() {
        machine.phase(
                Phase.RESTART,
                () -> nameLosers(
                        machine.create(part(ClassicMethod.RESTART).orElseThrow(), ClassicRestart.class, database)
                                .recover()));
        machine.recorder().add(new Event.Recovered(database.residentPages()));
    }

    protected void call(Step step) {
        if (step instanceof Step.Write write) {
            database.locks().lockExclusive(write.txn(), write.page(), write.offset(), write.length());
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
    protected final SortedSet<TxnId> nameLosers(@Nullable Set<TxnId> answer) {
        SortedSet<TxnId> losers =
                new TreeSet<>(List.copyOf(Objects.requireNonNull(answer, "the set of losers is null")));
        if (answer.size() != losers.size()
                || !losers.stream().allMatch(loser -> answer.contains(new TxnId(loser.value())))) {
            throw new IllegalStateException("the set of losers " + answer + " does not compare its ids with equals");
        }
        machine.recorder().add(new Event.LosersNamed(List.copyOf(losers)));
        return losers;
    }

    protected final Optional<Part> part(String name) {
        return parts.stream().filter(part -> part.name().equals(name)).findFirst();
    }

    protected final ClassicDatabase database() {
        return database;
    }

    protected final ClassicForward forward() {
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
