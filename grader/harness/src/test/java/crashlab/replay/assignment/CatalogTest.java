package crashlab.replay.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.replay.text.InputException;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyMethod;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest {
    private static final Assignment OTHER = Assignment.forStudents(new ToyMethod("other"), List.of());
    private static final Assignment DEFAULT = Assignment.forStudents(Toy.METHOD, List.of());
    private static final Catalog CATALOG = () -> List.of(OTHER, DEFAULT);

    @Test
    void anAssignmentIsFoundByTheNameOfItsMethod() {
        assertThat(CATALOG.names().stream().map(CATALOG::named)).containsExactly(OTHER, DEFAULT);
    }

    @Test
    void theDefaultAssignmentNeedNotComeFirst() {
        assertThat(CATALOG.defaultAssignment()).isSameAs(DEFAULT);
    }

    @Test
    void anUnknownNameIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> CATALOG.named("third"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'third'", "other, toy");
    }
}
