package crashlab.writtenlogs.explain;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.writtenlogs.LogFamilies;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the explanations of both families have in common. */
class LogExplanationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aries          | 10 UPDATE ann P1 a 0 1; 20 UPDATE ann P1 b 0 2 | [27, 34] | [41, 48]
            repeat-history | 10 UPDATE ann a 0 1; 20 UPDATE ann b 0 2       | [27, 34] | [41, 48, 55]
            """)
    void aFurtherRestartGoesOnFromWhatTheCrashLeft(String method, String records, String first, String second) {
        WrittenLog log = new LogReader(Fixtures.CATALOG).parse(records.replace(';', '\n'), Fixtures.method(method));
        ExplainOptions options = new ExplainOptions(Conventions.DEFAULT.withLsnStep(7), List.of(2), LogStyle.OWN);
        LogExplanation<?> answer =
                LogFamilies.of(log.method(), Fixtures.CATALOG).explain(log, options);

        assertThat(answer.first().crashed()).isTrue();
        assertThat(answer.last().crashed()).isFalse();
        assertThat(answer.last().start().log()).hasSize(4);
        assertThat(appended(answer.first())).hasToString(first);
        assertThat(appended(answer.last())).hasToString(second);
        assertThat(answer.records(Kind.UNDONE)).first().isEqualTo(log.records().get(1));
        assertThat(answer.facts()).containsEntry("losers", List.of("ann")).containsKey("restarts");
        Document report = new Document();
        answer.report(report);
        assertThat(report.plainText())
                .containsSubsequence(
                        "The log",
                        "Records appended (restart 1)",
                        "fails again",
                        "Records appended (restart 2)",
                        "after recovery");
    }

    private static List<Lsn> appended(RestartRun run) {
        return run.entries(Kind.APPENDED).stream().map(LogEntry::lsn).toList();
    }
}
