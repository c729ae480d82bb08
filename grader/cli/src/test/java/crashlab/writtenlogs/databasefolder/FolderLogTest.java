package crashlab.writtenlogs.databasefolder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Fixtures;
import crashlab.cli.Main;
import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.file.DatabaseFolder;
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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLogTest {
    private static final int PAGE_SIZE = 8;
    private static final PageId P1 = new PageId(1);

    @TempDir
    Path temp;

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
    void aRecLsnThatTheEngineLeftOutIsNotInferred() {
        write(new BeginCheckpoint(), new EndCheckpoint(Map.of(), Map.of(P1, Lsn.NONE)));
        try (DatabaseFolder folder = DatabaseFolder.open(temp, PAGE_SIZE)) {
            folder.master().write(LogCodec.encodeMaster(new Lsn(0)));
            folder.master().sync();
        }
        assertThatThrownBy(() -> FolderLog.read(temp, null, Fixtures.CATALOG))
                .hasMessageEndingWith("dpt={P1:-}': a page in its dirty page table has no recLSN");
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

    static JsonNode explain(Path folder) throws IOException {
        StringWriter out = new StringWriter();
        int exitCode =
                Main.run(new PrintWriter(out), new PrintWriter(out), "explain", folder.toString(), "--format", "json");
        assertThat(exitCode).as(out.toString()).isZero();
        return new ObjectMapper().readTree(out.toString());
    }
}
