package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.compare.Comparison;
import crashlab.compare.Rounds;
import crashlab.methods.physical.PhysicalMethod;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.Notation;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.generate.ExamRoster;
import crashlab.writtenlogs.generate.LogBatch;
import crashlab.writtenlogs.generate.LogRequest;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.restart.Conventions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A classic method needs only its descriptor and its entry in the catalog. */
class NewMethodTest {
    /** Undo logging under another name. */
    public static final class Steal extends PhysicalMethod {
        public Steal() {
            super(
                    "steal",
                    Notation.CLASSIC_WHOLE_CHECKPOINTS,
                    Fixtures.method("undo-only").policy(),
                    "crashlab.undoonly.UndoOnlyForward",
                    "crashlab.undoonly.UndoOnlyRestart");
        }

        @Override
        public String inBrief() {
            return "It only undoes.";
        }
    }

    private final Assignment added = Assignment.forStudents(new Steal(), List.of());
    private final List<Assignment> all = Stream.concat(Fixtures.CATALOG.assignments().stream(), Stream.of(added))
            .toList();
    private final Catalog catalog = () -> all;
    private final LogReader reader = new LogReader(catalog);

    @Test
    void itsLogsAreGeneratedExplainedAndUsedAsTests(@TempDir Path folder) {
        LogSource<?> source = new LogSource<>(LogFamilies.of(reader.method("Steal"), catalog), Conventions.DEFAULT);
        LogRequest request = LogRequest.of(source.features().named(List.of("stolen-page")), null, null, null);
        new LogBatch(source, request, 1, reader)
                .write(
                        List.of(new ExamRoster.Recipient("x", "x")),
                        false,
                        new LogBatch.Sheets(LogStyle.TABLE, List.of(), true),
                        folder);
        Path log = folder.resolve("x.log");

        assertThat(log).content().contains("algorithm steal", "stolen-page");
        assertThat(folder.resolve("questions/x.md")).content().contains("uses steal logging", "It only undoes.");
        assertThat(new Inputs(catalog, ExplainOptions.DEFAULT, null, null)
                        .explain(log, null)
                        .algorithm())
                .isEqualTo("steal");
        assertThat(LogTests.from(log, added, catalog)).hasSize(1);
    }

    @Test
    void itIsInferredByItsPolicyAndNotation() {
        assertThatThrownBy(() -> reader.parse("UPDATE T1 a 1 ?", null)).hasMessageContaining("(undo-only, steal)");
        assertThat(reader.parse("UPDATE T1 a 1 ?\nSTART_CKPT T1", null).method())
                .hasToString("undo-only");
    }

    @Test
    void itIsCompared() {
        assertThat(new Comparison(catalog, new Rounds(1, 4, 2, 1, 2, 2, 0)).json())
                .contains("\"method\":\"steal\"");
    }
}
