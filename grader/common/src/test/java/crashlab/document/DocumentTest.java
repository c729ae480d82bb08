package crashlab.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void numbersStepsAndSaysWhenATableIsEmpty() {
        Document steps = new Document().steps(List.of("Redo.", "Undo.")).steps(List.of());
        assertThat(new Document()
                        .heading(1, "A*")
                        .append(steps)
                        .blanks(List.of(List.of("")), List.of("LSN"))
                        .markdown())
                .isEqualTo("""
                # A\\*

                | Step | What happens |
                |---|---|
                | 1 | Redo. |
                | 2 | Undo. |

                (none)

                | LSN |
                |---|
                | &nbsp; |
                """);
    }

    @Test
    void aGridKeepsItsHeaderWithoutRows() {
        assertThat(new Document().grid(List.of(), "LSN", "Record").plainText()).isEqualTo("  LSN  Record\n");
    }
}
