package crashlab.replay.sandbox;

import java.util.List;

/** One class that students write: its name in reports, the interface it implements, and its constructor. */
public record Part(String name, String className, Class<?> type, List<Class<?>> constructorParameters) {
    public String fileName() {
        return className.substring(className.lastIndexOf('.') + 1) + ".java";
    }

    public String packageName() {
        return className.substring(0, className.lastIndexOf('.'));
    }
}
