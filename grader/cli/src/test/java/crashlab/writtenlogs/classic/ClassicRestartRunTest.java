package crashlab.writtenlogs.classic;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.methods.logical.Logical;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the classic references do with a given log. */
class ClassicRestartRunTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    undo-only      | [T2]     | [90, 50] | []                    | 1
    redo-only      | [T3]     | []       | [50, 100]             | 1
    undo-redo      | [T2, T3] | [90, 40] | [60]                  | 2
    fast-rollback  | [T1]     | [20]     | [50]                  | 0
    repeat-history | [T2]     | [40]     | [60, 90, 100]         | 2
    logical        | [T1]     | [130]    | [30, 40, 80, 90, 130] | 5
    """)
    void theHandoutsWorkedExampleIsWhatTheReferenceDoes(
            String name, String losers, String undone, String redone, int appended) throws IOException {
        RecoveryMethod method = Fixtures.method(name);
        String handout = handout(method.name());

        ClassicRestartRun recovery = recover(method, Fixtures.logsIn(handout).get(0));

        assertThat(recovery.losers()).hasToString(losers);
        assertThat(lsns(recovery, Kind.UNDONE)).isEqualTo(undone);
        assertThat(lsns(recovery, Kind.REDONE)).isEqualTo(redone);
        assertThat(recovery.entries(Kind.APPENDED))
                .hasSize(appended)
                .allSatisfy(entry -> assertThat(handout.replace('\n', ' ').replaceAll(" +", " "))
                        .contains("`" + entry + "`"));
    }

    @Test
    void aCounterIsUndoneByAdditionInALogWithoutStartRecords() {
        ClassicRestartRun recovery = recover(new Logical(), """
                1 OPBEGIN T1 O1
                2 UPDATE T1 P1 @0 0x0000 0x0100
                3 OPEND T1 O1 undo=add(P1,@0,0xff00)
                4 UPDATE T2 P1 @0 0x0100 0x0107
                5 COMMIT T2
                """);

        assertThat(lsns(recovery, Kind.UNDONE_LOGICALLY)).isEqualTo("[3]");
        assertThat(recovery.entries(Kind.APPENDED))
                .hasToString("[15 UPDATE T1 P1 @0 0x0107 0x0007, 25 OPABORT T1 O1, 35 ABORT T1]");
    }

    private static String handout(String name) throws IOException {
        return Files.readString(Fixtures.PROJECT.resolve("handouts/" + name + ".md"));
    }

    private static ClassicRestartRun recover(RecoveryMethod method, String log) {
        Scenario scenario = Scenario.parse("algorithm " + method + "\n" + log + "restart");
        return new ClassicRestartRun(
                method,
                new Stable(
                        DiskImage.blank(Setup.DEFAULT_PAGE_SIZE),
                        scenario.initial().log(),
                        Lsn.NONE),
                Conventions.DEFAULT,
                0);
    }

    private static String lsns(ClassicRestartRun recovery, Kind kind) {
        return recovery.entries(kind).stream().map(LogEntry::lsn).toList().toString();
    }
}
