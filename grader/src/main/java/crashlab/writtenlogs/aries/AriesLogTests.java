package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.methods.aries.Aries;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.Stable;
import crashlab.tests.aries.Answers;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns a written ARIES log into one test of each restart pass. */
public final class AriesLogTests {
    private AriesLogTests() {}

    /** The analysis test, the redo test and the undo test. */
    public static List<Scenario> of(WrittenLog log) {
        requireWhole(log);
        Stable stable = new EncodedLog(log, true).stable();
        Setup setup = new Setup(
                new Aries(),
                Aries.RECOVERY_TEST,
                Setup.MIN_POOL_FRAMES,
                stable.disk().pageSize(),
                false);
        Answers answers = new Answers(setup, StudentLog.of(stable, log.checkpointBegins()));
        return List.of(answers.analysisTest(), answers.redoTest(), answers.undoTest());
    }

    private static void requireWhole(WrittenLog log) {
        for (WrittenRecord record : log.records()) {
            List<Lsn> pointers = new ArrayList<>(List.of(Objects.requireNonNullElse(record.prev(), Lsn.NONE)));
            if (record.detail() instanceof WrittenRecord.Change change) {
                pointers.add(change.undoes());
            } else if (record.detail() instanceof WrittenRecord.Snapshot tables) {
                pointers.addAll(tables.dirtyPages().values());
                tables.transactions().values().forEach(row -> pointers.add(row.lastLsn()));
            }
            pointers.stream().filter(log::isCutOff).findFirst().ifPresent(lsn -> {
                throw new LineException(
                        record.line(),
                        "LSN " + lsn
                                + " lies before the first record; a test needs"
                                + " the whole log, so add the missing records");
            });
        }
    }
}
