package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.engine.Lsn;
import crashlab.replay.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTestsTest {
    @TempDir
    Path folder;

    private List<Scenario> tests(String text) throws IOException {
        return LogTests.from(
                Files.writeString(folder.resolve("x.log"), text), Fixtures.CATALOG.named("aries"), Fixtures.CATALOG);
    }

    @Test
    void aSketchBecomesOneTestOfEachPassWithoutStartRecords() throws IOException {
        List<Scenario> tests = tests("""
                1 START T7
                2 UPDATE T7 P3 a 0 5
                3 START T8
                4 END_CHECKPOINT txns={T7:running:2, T8:running:3} dpt={P3:2}
                5 UPDATE T8 P3
                6 CLR T8
                """);
        assertThat(tests).extracting(test -> test.setup().test()).containsExactly("analysis", "redo", "undo");
        assertThat(tests.get(0)).hasToString("""
                algorithm aries
                test analysis
                21 UPDATE T7 P3 @0 0 5 prev=-
                40 BEGIN_CHECKPOINT
                41 END_CHECKPOINT txns={T7:running:21} dpt={P3:21}
                51 UPDATE T8 P3 @1 0 1 prev=-
                61 CLR T8 P3 @1 0 undoes=51 undoNext=- prev=51
                master 40
                restart
                expect txns={T7:running:21, T8:running:61}
                expect dpt={P3:21}
                """);
        assertThat(tests.get(1).expected().redone()).extracting(Lsn::value).containsExactly(21L, 51L, 61L);
    }

    @Test
    void wordsAndOtherNamesWork() throws IOException {
        assertThat(tests("<alice, stock, few, many>\n<bob, price, 1000, 2000>\n<bob commit>\n"))
                .hasSize(3);
    }

    @Test
    void refusalsNameTheFileAndTheLine() {
        assertThatThrownBy(() -> tests("50 UPDATE T1 P1\n60 UPDATE T2 P1 prev=20\n"))
                .hasMessageContaining("x.log: line 2: LSN 20 lies before");
        assertThatThrownBy(() -> tests("50 UPDATE T1 P1\n40 COMMIT T1\n"))
                .hasMessageContaining("x.log: line 2: LSNs are out of order");
        assertThatThrownBy(() -> tests("algorithm undo-only\nSTART T1\n"))
                .hasMessageContaining("the assignment is aries");
    }
}
