package crashlab.writtenlogs.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.LogFamilies;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureTableTest {
    private final FeatureTable<LogExplanation<?>> table = new FeatureTable<>();

    @BeforeEach
    void fillTheTable() {
        table.add("has-commit", "", table.has(RecordType.COMMIT)).needs(1, LogElement.COMMITS);
        table.add("checkpoint", "", table.hasCheckpoint()).forbids(LogElement.COMMITS);
        table.add("late-commit", "", table.hasAfterCheckpoint(RecordType.COMMIT));
        table.add("early-undo", "", table.reachesBack(Kind.UNDONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aries     | UPDATE T1 P1; COMMIT T2                     | [has-commit, late-commit]
            aries     | UPDATE T1 P1; COMMIT T2; END_CHECKPOINT     | [has-commit, checkpoint, early-undo]
            undo-redo | CHECKPOINT; UPDATE T1 a 1 2; COMMIT T2      | [has-commit, checkpoint, late-commit]
            undo-redo | UPDATE T1 a 1 2; CHECKPOINT T1              | [checkpoint, early-undo]
            """)
    void judgesTheLogsOfBothFamilies(String method, String records, String present) {
        WrittenLog log = new LogReader(Fixtures.CATALOG).parse(records.replace(';', '\n'), Fixtures.method(method));
        LogExplanation<?> answer =
                LogFamilies.of(log.method(), Fixtures.CATALOG).explain(log, ExplainOptions.DEFAULT);
        assertThat(table.presentIn(answer, Set.of())).hasToString(present);
    }

    @Test
    void findsFeaturesInItsOwnOrder() {
        List<LogFeature> named = table.named(List.of("checkpoint", "", " Has_Commit"));
        assertThat(named).map(LogFeature::name).containsExactly("has-commit", "checkpoint");
        assertThat(named.get(1).rulesOut(named.get(0))).isTrue();
        assertThat(named.get(0).rulesOut(named.get(1))).isFalse();
        assertThatThrownBy(() -> table.named(List.of("magic")))
                .hasMessageContaining("choose from: has-commit, checkpoint");
    }
}
