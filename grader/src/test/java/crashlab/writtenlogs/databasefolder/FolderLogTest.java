package crashlab.writtenlogs.databasefolder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Fixtures;
import crashlab.aries.AriesAnalysis;
import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.aries.AriesRedo;
import crashlab.aries.AriesUndo;
import crashlab.cli.Main;
import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.file.DatabaseFolder;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.LiveTransaction;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.Settings;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.WrittenLog;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderLogTest {
    private static final int PAGE_SIZE = 8;
    private static final RecoveryCode REFERENCE = new RecoveryCode(
            AriesLogManager::new, AriesForward::new, AriesAnalysis::new, AriesRedo::new, AriesUndo::new);
    private static final PageId P1 = new PageId(1);

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theExplanationEndsWhereTheRealRestartDoes(boolean overlapping) throws IOException {
        Random random = new Random(1);
        int compared = 0;
        for (int bank = 0; bank < 5; bank++) {
            Path folder = temp.resolve("db" + bank);
            open(folder).close();
            for (int run = 0; run < 8; run++) {
                JsonNode explained = explain(folder);
                try (LiveDatabase database = open(folder)) {
                    compared += compareItems(explained.get("items"), database);
                    work(database, random, overlapping);
                }
            }
        }
        assertThat(compared).isGreaterThan(overlapping ? 20 : 200);
    }

    @Test
    void aCheckpointThatTheMasterRecordDoesNotNameIsNotTheStart() throws IOException {
        Update update = new Update(new TxnId(1), Lsn.NONE, P1, 0, Bytes.zeros(1), Bytes.of((byte) 5));
        write(
                update,
                new BeginCheckpoint(),
                new EndCheckpoint(
                        Map.of(update.txn(), new TxnEntry(TxnStatus.RUNNING, new Lsn(0))), Map.of(P1, new Lsn(0))));
        WrittenLog log = FolderLog.read(temp, null, Fixtures.CATALOG);
        assertThat(log.master()).isEqualTo(Lsn.NONE);
        assertThat(log.notes()).anyMatch(note -> note.contains("END_CHECKPOINT at LSN 52 is left out"));
        assertThat(explain(temp).get("undone").toString()).isEqualTo("[0]");
    }

    @Test
    void aLogThatBreaksTheRulesIsQuoted() {
        write(new Commit(new TxnId(1), Lsn.NONE), new Abort(new TxnId(1), new Lsn(0)));
        assertThatThrownBy(() -> FolderLog.read(temp, null, Fixtures.CATALOG))
                .hasMessage(temp + ": ARIES cannot have written '25 ABORT T1 prev=0': T1"
                        + " committed at LSN 0; only its END can follow");
    }

    @Test
    void whatIsWrongWithAFolderIsBadInput() throws IOException {
        assertThatThrownBy(() -> FolderLog.read(temp, null, Fixtures.CATALOG))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("holds no Crashlab database.");
        write(new BeginCheckpoint());
        assertThatThrownBy(() -> FolderLog.read(temp, Fixtures.method("undo-only"), Fixtures.CATALOG))
                .hasMessageContaining("not undo-only");
        byte[] log = Files.readAllBytes(temp.resolve("log"));
        log[log.length - 1]++;
        Files.write(temp.resolve("log"), log);
        assertThatThrownBy(() -> FolderLog.read(temp, null, Fixtures.CATALOG))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("log is damaged");
    }

    private void write(LogRecord... records) {
        try (DatabaseFolder folder = DatabaseFolder.open(temp, PAGE_SIZE)) {
            Stream.of(records).map(LogCodec::encode).forEach(folder.log()::append);
            folder.log().sync();
        }
    }

    private static LiveDatabase open(Path folder) {
        return LiveDatabase.open(folder, REFERENCE, new Settings(PAGE_SIZE, 3, 700));
    }

    private static JsonNode explain(Path folder) throws IOException {
        StringWriter out = new StringWriter();
        int exitCode =
                Main.run(new PrintWriter(out), new PrintWriter(out), "explain", folder.toString(), "--format", "json");
        assertThat(exitCode).as(out.toString()).isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    private static int compareItems(JsonNode items, LiveDatabase database) {
        try (LiveTransaction txn = database.begin()) {
            items.properties().forEach(item -> {
                String[] name = item.getKey().substring(1).split("\\.@", -1);
                String value = item.getValue().asText();
                Bytes real = txn.read(
                        new PageId(Integer.parseInt(name[0])),
                        Integer.parseInt(name[1]),
                        value.startsWith("0x") ? 2 : 1);
                assertThat(value).as(item.getKey()).isEqualTo(real.toString());
            });
        }
        return items.size();
    }

    /** Three clients take turns, each on its own two bytes of every page. Some are left running. */
    private static void work(LiveDatabase database, Random random, boolean overlapping) {
        Map<Integer, LiveTransaction> running = new HashMap<>();
        for (int step = random.nextInt(80); step > 0; step--) {
            int client = random.nextInt(3);
            LiveTransaction txn = running.computeIfAbsent(client, unused -> {
                LiveTransaction begun = database.begin();
                begun.savepoint("s");
                return begun;
            });
            byte[] bytes = new byte[overlapping && random.nextInt(4) == 0 ? 1 : 2];
            random.nextBytes(bytes);
            switch (random.nextInt(12)) {
                case 0, 1 -> running.remove(client).commit();
                case 2 -> running.remove(client).abort();
                case 3 -> txn.savepoint("s");
                case 4 -> txn.rollbackTo("s");
                default -> txn.write(new PageId(random.nextInt(5)), 2 * client, Bytes.of(bytes));
            }
        }
    }
}
