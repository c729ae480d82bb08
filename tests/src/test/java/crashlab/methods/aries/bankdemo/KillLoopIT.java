package crashlab.methods.aries.bankdemo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.file.DatabaseFolder;
import crashlab.engine.file.FolderReader;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.Solutions;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.UndoPass;
import crashlab.engine.table.TxnStatus;
import crashlab.methods.aries.bankdemo.Message.Kind;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KillLoopIT {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path temp;

    /** With {@code -Dkills=1000} this is the soak run. */
    @Test
    void theReferenceSurvivesKills() throws Exception {
        int kills = Integer.getInteger("kills", 20);
        Tally tally = loop(BankProcess.class).run(kills);
        System.out.println(tally.summary());
        assertThat(printed.toString(UTF_8)).contains("kill " + kills + " during");
        assertThat(tally.killsInRecovery()).isPositive();
        assertThat(tally.count(Kind.DONE)).isGreaterThan(kills);
    }

    @Test
    void aCommitWithoutAForceIsCaught() {
        assertThatThrownBy(() -> loop(CommitsWithoutForce.class).run(40))
                .hasMessageContaining("An acknowledged transfer is lost");
    }

    @Test
    void anUndoThatUndoesNothingIsCaught() {
        assertThatThrownBy(() -> loop(UndoesNothing.class).run(40))
                .hasMessageFindingMatch("Money is not conserved|The transfers add up to|never committed");
    }

    @Test
    void aSecondProcessIsRefusedWhicheverComesFirst() throws Exception {
        Path database = temp.resolve("database");
        try (RunningBank bank = new RunningBank(BankProcess.class, database, 1, temp.resolve("output.txt"))) {
            awaitTransfer(bank);
            assertThatThrownBy(() -> DatabaseFolder.open(database, 16))
                    .hasMessageContaining("in use by another process");
            assertThatThrownBy(() -> FolderReader.open(database)).hasMessageContaining("in use by another process");
            awaitTransfer(bank);
        }
        try (DatabaseFolder first = DatabaseFolder.open(database, 16)) {
            // A refusal inside this process must not cost it its lock.
            assertThatThrownBy(() -> FolderReader.open(database)).hasMessageContaining("open already");
            assertThatThrownBy(() -> loop(BankProcess.class).run(1)).hasMessageContaining("in use by another process");
            assertThat(first.log().size()).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "many", "", "1000000"})
    void aBadNumberOfKillsIsRefused(String kills) {
        assertThatThrownBy(() -> KillLoop.run(temp, kills, System.out)).hasMessageContaining("from 1 to 999999");
    }

    private static void awaitTransfer(RunningBank bank) throws Exception {
        while (bank.next().kind() != Kind.DONE) {
            Thread.onSpinWait();
        }
    }

    private KillLoop loop(Class<?> main) {
        return new KillLoop(main, temp, 1, new PrintStream(printed, true, UTF_8));
    }

    static final class CommitsWithoutForce {
        public static void main(String[] args) {
            BankProcess.run(
                    Solutions.withForward((method, arguments, engine, reference) -> {
                        if (method.equals("commit")) {
                            TxnId txn = (TxnId) arguments[0];
                            Lsn commit = engine.log()
                                    .append(new Commit(
                                            txn, engine.transactions().lastLsn(txn)));
                            engine.transactions().put(txn, TxnStatus.COMMITTING, commit);
                        } else {
                            reference.run();
                        }
                    }),
                    args);
        }
    }

    static final class UndoesNothing {
        public static void main(String[] args) {
            RecoveryCode code = Solutions.REFERENCE;
            Function<RecoveryContext, UndoPass> undo =
                    engine -> () -> engine.transactions().snapshot().forEach((txn, row) -> {
                        engine.log().append(new End(txn, row.lastLsn()));
                        engine.transactions().remove(txn);
                        engine.locks().releaseAll(txn);
                    });
            BankProcess.run(new RecoveryCode(code.log(), code.forward(), code.analysis(), code.redo(), undo), args);
        }
    }
}
