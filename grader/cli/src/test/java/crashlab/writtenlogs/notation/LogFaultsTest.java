package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.replay.method.LogFault;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogFaultsTest {
    @ParameterizedTest
    @EnumSource
    void eachFaultPassesInOneKindOfLogAndIsRefusedAtItsLineInTheOther(LogFault fault) {
        String text = endingIn(fault);
        ThrowingCallable written = () -> new LogReader(Fixtures.CATALOG).parse(text, null);
        ThrowingCallable scenario = () -> Scenario.parsePossible(text + "restart", Fixtures.CATALOG);
        boolean ofWrittenLogs = LogFault.OF_WRITTEN_LOGS.contains(fault);

        assertThatCode(ofWrittenLogs ? written : scenario).doesNotThrowAnyException();
        assertThatThrownBy(ofWrittenLogs ? scenario : written)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("line " + text.lines().count() + ": ");
    }

    private static String endingIn(LogFault fault) {
        return switch (fault) {
            case MISSING_BEGINNING -> """
                    algorithm undo-redo
                    10 COMMIT T1
                    """;
            case EARLY_END_CKPT -> """
                    algorithm undo-only
                    10 START T1
                    20 START_CKPT T1
                    30 END_CKPT
                    """;
            case IDLE_TRANSACTION_LEFT_OUT -> """
                    algorithm aries
                    test analysis
                    10 COMMIT T1 prev=-
                    20 BEGIN_CHECKPOINT
                    30 END_CHECKPOINT txns={} dpt={}
                    """;
            case STATUS_APART_FROM_LAST_LSN -> """
                    algorithm aries
                    test analysis
                    10 BEGIN_CHECKPOINT
                    20 COMMIT T1 prev=-
                    30 END_CHECKPOINT txns={T1:running:20} dpt={}
                    """;
            case REC_LSN_OF_ANY_RECORD -> """
                    algorithm aries
                    test analysis
                    10 BEGIN_CHECKPOINT
                    20 END_CHECKPOINT txns={} dpt={P1:10}
                    """;
            case CUT_OFF_CHAIN_IGNORED -> """
                    algorithm aries
                    test analysis
                    20 UPDATE T1 P1 @0 0 5 prev=10
                    30 CLR T1 P1 @0 0 undoes=20 undoNext=- prev=20
                    """;
        };
    }
}
