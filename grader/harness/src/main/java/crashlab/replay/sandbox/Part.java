package crashlab.replay.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** One class that students write: its name in reports, the interface it implements, and its constructor. */
public record Part(String name, String className, Class<?> type, List<Class<?>> constructorParameters) {
    // The driver looks parts up in every run, and the generated equals is slow until the JVM has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Part that && className.equals(that.className);
    }

    @Override
    public int hashCode() {
        return className.hashCode();
    }

    public String fileName() {
        return className.substring(className.lastIndexOf('.') + 1) + ".java";
    }

    public String packageName() {
        return className.substring(0, className.lastIndexOf('.'));
    }

    String internalName() {
        return className.replace('.', '/');
    }

    String constructorDescriptor() {
        return Type.getMethodDescriptor(
                Type.VOID_TYPE,
                constructorParameters.stream().map(Type::getType).toArray(Type[]::new));
    }
}
