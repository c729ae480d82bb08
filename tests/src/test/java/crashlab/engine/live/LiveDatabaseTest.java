package crashlab.engine.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.file.FolderReader;
import crashlab.engine.file.FragileDisk;
import crashlab.engine.live.RolledBackException.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveDatabaseTest {
    private static final Settings SETTINGS = new Settings(16, 4, Long.MAX_VALUE);
    private static final PageId P1 = new PageId(1);

    private final FragileDisk disk = new FragileDisk();
    private final Semaphore logSyncs = new Semaphore(0);

    @TempDir
    Path temp;

    private LiveDatabase database;

    @BeforeEach
    void open() {
        reopen(Solutions.REFERENCE);
    }

    @AfterEach
    void close() {
        logSyncs.release(1000);
        database.close();
    }

    @Test
    void aReaderWaitsForAWriterOfTheSameBytesOnly() throws Throwable {
        LiveTransaction writer = writing(0, 5);
        writing(1, 6).commit();
        Client reader = new Client(() -> assertThat(committed(0)).isEqualTo(7)).waitingForLock();
        write(writer, 0, 7);
        writer.commit();
        reader.join();
    }

    @Test
    void theYoungestInACycleIsTheVictimEvenIfAnotherClosesIt() throws Throwable {
        LiveTransaction oldest = writing(0, 1);
        LiveTransaction middle = writing(1, 2);
        LiveTransaction youngest = writing(2, 3);
        write(youngest, 3, 3);
        Client victim = new Client(() -> write(youngest, 0, 3)).waitingForLock();
        Client survivor = new Client(() -> {
                    write(middle, 2, 2);
                    middle.commit();
                })
                .waitingForLock();
        write(oldest, 1, 1);
        oldest.commit();
        survivor.join();
        assertThat(catchThrowableOfType(RolledBackException.class, victim::join).reason())
                .isEqualTo(Reason.DEADLOCK);
        assertThat(IntStream.range(0, 4).map(this::committed)).containsExactly(1, 1, 2, 0);
    }

    @Test
    void twoReadersThatBothWriteAreADeadlock() throws Throwable {
        LiveTransaction older = database.begin();
        LiveTransaction younger = database.begin();
        older.read(P1, 0, 1);
        younger.read(P1, 0, 1);
        Client survivor = new Client(() -> write(older, 0, 1)).waitingForLock();
        assertThatThrownBy(() -> write(younger, 0, 2))
                .hasMessage("T2 was rolled back: it was in a deadlock while waiting for P1");
        survivor.join();
    }

    @Test
    void anInterruptedWaiterIsRolledBack() throws Throwable {
        writing(0, 1);
        LiveTransaction waiter = writing(1, 2);
        Client client = new Client(() -> write(waiter, 0, 2)).waitingForLock();
        client.interrupt();
        assertThat(catchThrowableOfType(RolledBackException.class, client::join).reason())
                .isEqualTo(Reason.INTERRUPTED);
        assertThat(committed(1)).isZero();
    }

    @Test
    void anInterruptedThreadCommitsOnRealFilesAndHarmsNobody() throws Throwable {
        database.close();
        database = LiveDatabase.open(temp, Solutions.REFERENCE, SETTINGS);
        new Client(() -> {
                    Thread.currentThread().interrupt();
                    writing(0, 1).commit();
                    assertThat(database.logForces()).isEqualTo(1);
                    database.checkpoint();
                    assertThat(Thread.interrupted()).isTrue();
                })
                .join();
        writing(1, 2).commit();
        assertThat(IntStream.range(0, 2).map(this::committed)).containsExactly(1, 2);
    }

    @Test
    void aCheckAtCommitCanBeADeadlocksVictim() throws Throwable {
        LiveTransaction older = writing(0, 1);
        LiveTransaction younger = writing(1, 2);
        younger.checkAtCommit("reads", () -> younger.read(P1, 0, 1).get(0) == 0);
        Client victim = new Client(younger::commit).waitingForLock();
        assertThat(older.read(P1, 1, 1).get(0)).isZero();
        assertThat(catchThrowableOfType(RolledBackException.class, victim::join).reason())
                .isEqualTo(Reason.DEADLOCK);
    }

    @Test
    void aForceThatFailsInAnyWayWakesThoseWhoWaitForTheCommit() throws Throwable {
        LiveTransaction committer = writing(0, 1);
        Client waiter = new Client(() -> committed(0)).waitingForLock();
        disk.beforeLogSync(() -> {
            throw new InternalError("no sync");
        });
        assertThatThrownBy(committer::commit).isInstanceOf(DatabaseStoppedException.class);
        assertThatThrownBy(waiter::join).isInstanceOf(DatabaseStoppedException.class);
    }

    @Test
    void commitsThatArriveDuringAForceShareTheNext() throws Throwable {
        disk.beforeLogSync(logSyncs::acquireUninterruptibly);
        List<Client> clients = new ArrayList<>();
        clients.add(new Client(writing(0, 1)::commit).waitingIn(Semaphore.class, "acquireUninterruptibly"));
        for (int offset = 1; offset < 10; offset++) {
            clients.add(new Client(writing(offset, 1)::commit).waitingIn(GroupForce.class, "lead"));
        }
        clients.get(5).interrupt();
        logSyncs.release(1000);
        for (Client client : clients) {
            client.join();
        }
        assertThat(database.logForces()).isEqualTo(2);
        disk.failAfter(0, "stopped");
        database.close();
        disk.losePower(0, new Random(1));
        reopen(Solutions.REFERENCE);
        assertThat(IntStream.range(0, 10).map(this::committed)).containsOnly(1);
    }

    @Test
    void locksThatASolutionReleasesInCommitAreKeptUntilTheForce() throws Throwable {
        reopen(Solutions.withForward((method, arguments, engine, reference) -> {
            reference.run();
            if (method.equals("commit")) {
                engine.locks().releaseAll((TxnId) arguments[0]);
            }
        }));
        disk.beforeLogSync(logSyncs::acquireUninterruptibly);
        Client committer = new Client(writing(0, 5)::commit).waitingIn(Semaphore.class, "acquireUninterruptibly");
        Client reader = new Client(() -> assertThat(committed(0)).isEqualTo(5)).waitingForLock();
        logSyncs.release(1000);
        committer.join();
        reader.join();
    }

    @Test
    void aCheckThatIsFalseOrThrowsTurnsTheCommitIntoARollback() {
        LiveTransaction passing = writing(0, 4);
        passing.checkAtCommit("small", () -> passing.read(P1, 0, 1).get(0) < 5);
        passing.commit();
        LiveTransaction failing = database.begin();
        failing.checkAtCommit("small", () -> failing.read(P1, 0, 1).get(0) < 5);
        write(failing, 0, 9);
        assertThatThrownBy(failing::commit).hasMessage("T2 was rolled back: the check 'small' failed");
        LiveTransaction throwing = writing(0, 3);
        throwing.checkAtCommit("a number", () -> Integer.parseInt("x") > 0);
        assertThatThrownBy(throwing::commit)
                .isInstanceOf(RolledBackException.class)
                .hasCauseInstanceOf(NumberFormatException.class);
        assertThat(committed(0)).isEqualTo(4);
        reopen(Solutions.REFERENCE);
        assertThat(committed(0)).isEqualTo(4);
    }

    @Test
    void aCallersMistakeDoesNotStopTheDatabase() {
        LiveTransaction txn = writing(0, 1);
        txn.savepoint("a");
        write(txn, 0, 2);
        txn.savepoint("b");
        txn.rollbackTo("a");
        assertThatThrownBy(() -> txn.rollbackTo("b")).hasMessage("T1 has no savepoint b");
        assertThatThrownBy(() -> write(txn, 16, 1)).hasMessageContaining("not on a page of 16");
        assertThatThrownBy(() -> txn.read(new PageId(1 << 20), 0, 1)).hasMessageContaining("past the limit");
        txn.commit();
        assertThatThrownBy(txn::abort).hasMessage("T1 has committed or was rolled back");
        assertThat(committed(0)).isEqualTo(1);
    }

    @Test
    void aSolutionThatKeepsItsLocksIsNamedInsteadOfHanging() {
        reopen(Solutions.withForward((method, arguments, engine, reference) -> {
            if (!method.equals("end")) {
                reference.run();
            }
        }));
        writing(0, 1).commit();
        assertThatThrownBy(() -> writing(0, 2)).hasMessageContaining("T1 has ended, but its locks were not released");
    }

    @Test
    void aFullDiskStopsEveryoneAndLosesNothingAcknowledged() throws Throwable {
        writing(0, 1).commit();
        LiveTransaction doomed = writing(0, 2);
        Client waiter = new Client(() -> committed(0)).waitingForLock();
        disk.failAfter(0, "No space left on device");
        String message = "the database has stopped: cannot write " + temp.resolve("log") + ": No space left on device";
        assertThatThrownBy(doomed::commit).hasMessage(message);
        assertThatThrownBy(waiter::join).hasMessage(message);
        disk.mend();
        assertThatThrownBy(database::begin).hasMessage(message);
        reopen(Solutions.REFERENCE);
        assertThat(committed(0)).isEqualTo(1);
    }

    @Test
    void checkpointsFollowTheLogAndMoveRedoPastAHotPage() {
        database.close();
        database = LiveDatabase.open(disk.openFolder(temp, 16), Solutions.REFERENCE, new Settings(16, 4, 1000));
        IntStream.range(0, 100).forEach(value -> writing(0, value).commit());
        database.close();
        try (FolderReader reader = FolderReader.open(temp)) {
            assertThat(reader.master().value()).isGreaterThan(reader.logEnd().value() - 1200);
            assertThat(reader.page(P1).pageLsn().value())
                    .isGreaterThan(reader.logEnd().value() - 3600);
        }
    }

    private void reopen(RecoveryCode code) {
        if (database != null) {
            database.close();
        }
        database = LiveDatabase.open(disk.openFolder(temp, SETTINGS.pageSize()), code, SETTINGS);
    }

    private LiveTransaction writing(int offset, int value) {
        LiveTransaction txn = database.begin();
        write(txn, offset, value);
        return txn;
    }

    private static void write(LiveTransaction txn, int offset, int value) {
        txn.write(P1, offset, Bytes.of((byte) value));
    }

    private int committed(int offset) {
        try (LiveTransaction txn = database.begin()) {
            return txn.read(P1, offset, 1).get(0);
        }
    }
}
