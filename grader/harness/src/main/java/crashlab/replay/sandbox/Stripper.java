package crashlab.replay.sandbox;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Takes out of a class whatever is not allowed, so that none of it can run even if the call graph has a gap. */
final class Stripper extends ClassVisitor {
    private final boolean wholly;
    private final Set<String> methods;

    private Stripper(ClassVisitor next, boolean wholly, Set<String> methods) {
        super(Opcodes.ASM9, next);
        this.wholly = wholly;
        this.methods = methods;
    }

    /** A class that is refused {@code wholly} stays as a shell, since the fields of others may name it. */
    static byte[] strip(byte[] bytecode, boolean wholly, Set<String> methods) {
        if (!wholly && methods.isEmpty()) {
            return bytecode;
        }
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytecode).accept(new Stripper(writer, wholly, methods), 0);
        return writer.toByteArray();
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String parent,
            String @Nullable [] interfaces) {
        if (wholly) {
            super.visit(version, access, name, null, "java/lang/Object", null);
        } else {
            super.visit(version, access, name, signature, parent, interfaces);
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return wholly || methods.contains(name + descriptor)
                ? null
                : super.visitMethod(access, name, descriptor, signature, exceptions);
    }
}
