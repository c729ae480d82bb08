package crashlab.replay.scenario;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.List;
import java.util.ServiceLoader;

/** The recovery methods that a scenario's text may name. */
public interface KnownMethods {
    List<? extends ScenarioMethod> methods();

    /** For a scenario that may name this method alone. */
    static KnownMethods only(ScenarioMethod method) {
        return () -> List.of(method);
    }

    /**
     * What the class path declares as a service: a {@code lab.jar} its own method, and the kit all of them. Only the
     * test API asks, where its released signatures leave no way to pass them in.
     */
    static KnownMethods ofClassPath() {
        List<ScenarioMethod> declared =
                ServiceLoader.load(KnownMethods.class, KnownMethods.class.getClassLoader()).stream()
                        .<ScenarioMethod>flatMap(provider -> provider.get().methods().stream())
                        .distinct()
                        .toList();
        if (declared.isEmpty()) {
            throw new InputException("the class path names no recovery method; put the starter's lab.jar on it");
        }
        return () -> declared;
    }

    default List<String> names() {
        return methods().stream().map(ScenarioMethod::name).toList();
    }

    /** Throws {@link InputException}, with the choices, for a name that is not known. */
    default ScenarioMethod method(String name) {
        return methods().stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "'" + Excerpt.of(name, 40) + "' is not known; choose from: " + String.join(", ", names())));
    }

    default ScenarioMethod defaultMethod() {
        return methods().stream()
                .filter(ScenarioMethod::isDefault)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the scenario needs the line 'algorithm " + names().get(0) + "' at its top"));
    }
}
