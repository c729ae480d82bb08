package crashlab.methods.aries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AriesScenarioTextTest {
    private static final String SAMPLE = """
            test redo
            10 UPDATE T1 P1 @0 0 5 prev=-
            20 ABORT T1 prev=10
            disk P1 pageLSN=10 @0=5
            given txns={T1:aborting:20} dpt={P1:10}
            restart
            expect redone={}
            """;

    @TempDir
    Path folder;

    @Property(seed = "1", tries = 60)
    void aScriptComesBackAsItWas(@ForAll long seed) {
        Scenario scenario = randomScript(seed);

        assertThat(Scenario.parse(scenario.toString(), new Aries())).isEqualTo(scenario);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingsLineEndsCaseAndSpacesMakeNoDifference(String charset) throws IOException {
        String typed = ("# caf\u00e9\n\n" + SAMPLE)
                .toUpperCase(Locale.ROOT)
                .replace(" ", " \u00a0\t")
                .replace("=", " = ")
                .replace("-", "\u2013")
                .replace("\n", "\r\n");
        Path file = Files.write(
                folder.resolve("typed.scenario"),
                ((charset.equals("UTF-32") ? "\uFEFF" : "") + typed).getBytes(Charset.forName(charset)));

        assertThat(Scenario.read(file, KnownMethods.only(new Aries()))).isEqualTo(Scenario.parse(SAMPLE, new Aries()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            T1 wrte P1 @0 5                | line 1: expected begin, write, commit, abort, end, savepoint or rollback
            T1 write P1 @0 1;T2 write P1 @0 2 | line 2: T2 needs bytes of P1 that T1 has locked
            T1 write P1 @63 0x0102         | line 1: the bytes reach past the end of the page
            T1 write P1 @0 256             | line 1: expected one byte from 0 to 255
            T1 end                         | line 1: T1 must commit or abort before it ends
            T1 commit;crash;T2 commit      | line 3: the database is down here
            T1 commit;crash;restart;T1 end | line 4: T1 is over
            checkpoint end                 | line 1: 'checkpoint begin' must come first
            test forward;crash             | line 2: 'crash' has no place in 'test forward'
            format 2;restart               | line 1: format 2 needs a newer Crashlab
            algorithm arise                | line 1: 'arise' is not known
            20 COMMIT T1 prev=-;10 END T1 prev=20 | line 2: LSN 10 is not larger than the one before
            10 COMMIT T1 prev=-;20 END T1 prev=-  | line 2: prev=-, but the last record of T1 is 10
            10 COMMIT T1 prev=-;restart    | 'test crash' starts on a new database
            test undo                      | the scenario has no steps
            """)
    void anErrorNamesItsLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> Scenario.parse(lines.replace(';', '\n'), new Aries()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    private static Scenario randomScript(long seed) {
        return new Workload(Setup.of(new Aries(), "crash"), new Random(seed))
                .run(Mix.of(20))
                .crashAnywhere()
                .run(Mix.of(5))
                .then(new Step.Crash(2, new Survival(17, false, true)), new Step.Restart())
                .scenario();
    }
}
