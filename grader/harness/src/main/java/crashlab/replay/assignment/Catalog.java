package crashlab.replay.assignment;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.text.InputException;
import java.util.List;

/** The assignments that a command can choose from. */
public interface Catalog extends KnownMethods {
    List<Assignment> assignments();

    @Override
    default List<RecoveryMethod> methods() {
        return assignments().stream().map(Assignment::method).toList();
    }

    /** Throws {@link InputException}, with the choices, for a name that is not known. */
    default Assignment named(String name) {
        return assignments().get(methods().indexOf(method(name)));
    }

    default Assignment defaultAssignment() {
        return named(defaultMethod().name());
    }
}
