package crashlab.writtenlogs.databasefolder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crashlab.aries.AriesAnalysis;
import crashlab.aries.AriesForward;
import crashlab.aries.AriesLogManager;
import crashlab.aries.AriesRedo;
import crashlab.aries.AriesUndo;
import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.LiveTransaction;
import crashlab.engine.live.RecoveryCode;
import crashlab.engine.live.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderLogIT {
    private static final int PAGE_SIZE = 8;
    private static final RecoveryCode REFERENCE = new RecoveryCode(
            AriesLogManager::new, AriesForward::new, AriesAnalysis::new, AriesRedo::new, AriesUndo::new);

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
                JsonNode explained = FolderLogTest.explain(folder);
                try (LiveDatabase database = open(folder)) {
                    compared += compareItems(explained.get("items"), database);
                    work(database, random, overlapping);
                }
            }
        }
        assertThat(compared).isGreaterThan(overlapping ? 20 : 200);
    }

    private static LiveDatabase open(Path folder) {
        return LiveDatabase.open(folder, REFERENCE, new Settings(PAGE_SIZE, 3, 700));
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
