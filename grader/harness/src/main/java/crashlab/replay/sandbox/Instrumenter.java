package crashlab.replay.sandbox;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a student class to count a step at each call and each loop round, to print through the step counter, and to
 * offer a method that resets its static fields. Line numbers stay, so debuggers and stack traces are unaffected.
 */
final class Instrumenter extends ClassVisitor {
    static final String STREAM_SUPPORT = "java/util/stream/StreamSupport";

    private static final String HOOKS = Type.getInternalName(Hooks.class);
    private static final String INITIALISER = "$init";
    private static final int HELPER = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    private static final Pattern SHUFFLED = Pattern.compile(
            "java/util/(Set|Map)\\.(of|copyOf|ofEntries)|java/util/stream/Collectors\\.toUnmodifiable(Set|Map)");

    private final String className;
    private final boolean resettable;
    private final Predicate<String> isThrowable;
    private final Map<String, Type> staticFields = new LinkedHashMap<>();
    private boolean hasInitialiser;
    private boolean isInterface;

    private Instrumenter(ClassVisitor next, String className, boolean resettable, Predicate<String> isThrowable) {
        super(Opcodes.ASM9, next);
        this.isThrowable = isThrowable;
        this.className = className;
        this.resettable = resettable;
    }

    static byte[] instrument(byte[] bytecode, boolean resettable, Predicate<String> isThrowable) {
        ClassReader reader = new ClassReader(bytecode);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        reader.accept(new Instrumenter(writer, reader.getClassName(), resettable, isThrowable), 0);
        return writer.toByteArray();
    }

    /** An interface's fields must be final, and only up to Java 8 may a method of its own still assign them. */
    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String parent,
            String @Nullable [] interfaces) {
        isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
        super.visit(resettable && isInterface ? Opcodes.V1_8 : version, access, name, signature, parent, interfaces);
    }

    @Override
    public FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object constant) {
        boolean reset = resettable && (access & Opcodes.ACC_STATIC) != 0 && constant == null;
        if (reset) {
            staticFields.put(name, Type.getType(descriptor));
        }
        return super.visitField(
                reset && !isInterface ? access & ~Opcodes.ACC_FINAL : access, name, descriptor, signature, constant);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if (resettable && name.equals("<clinit>")) {
            hasInitialiser = true;
            return new Counter(super.visitMethod(HELPER, INITIALISER, descriptor, null, null));
        }
        return new Counter(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    @Override
    public void visitEnd() {
        if (resettable) {
            addMethod(HELPER, SubmissionLoader.RESET_METHOD, code -> {
                staticFields.forEach((name, type) -> {
                    code.visitInsn(zeroOf(type));
                    code.visitFieldInsn(Opcodes.PUTSTATIC, className, name, type.getDescriptor());
                });
                callInitialiser(code);
            });
            addMethod(Opcodes.ACC_STATIC, "<clinit>", code -> {
                callInitialiser(code);
                code.visitLdcInsn(Type.getObjectType(className));
                code.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "initialised", "(Ljava/lang/Class;)V", false);
            });
        }
        super.visitEnd();
    }

    private void addMethod(int access, String name, Consumer<MethodVisitor> body) {
        MethodVisitor code = super.visitMethod(access, name, "()V", null, null);
        code.visitCode();
        body.accept(code);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private void callInitialiser(MethodVisitor code) {
        if (hasInitialiser) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, className, INITIALISER, "()V", isInterface);
        }
    }

    private static int zeroOf(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
            case Type.LONG -> Opcodes.LCONST_0;
            case Type.FLOAT -> Opcodes.FCONST_0;
            case Type.DOUBLE -> Opcodes.DCONST_0;
            default -> Opcodes.ICONST_0;
        };
    }

    private final class Counter extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Counter(MethodVisitor next) {
            super(Opcodes.ASM9, new StandInCalls(next, isThrowable));
        }

        @Override
        public void visitCode() {
            super.visitCode();
            countStep();
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            countIfBackward(target);
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label fallback, Label... targets) {
            countIfBackward(fallback, targets);
            super.visitTableSwitchInsn(min, max, fallback, targets);
        }

        @Override
        public void visitLookupSwitchInsn(Label fallback, int[] keys, Label[] targets) {
            countIfBackward(fallback, targets);
            super.visitLookupSwitchInsn(fallback, keys, targets);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            if (owner.equals("java/lang/System")) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "out", "()" + descriptor, false);
            } else {
                super.visitFieldInsn(opcode, owner, name, descriptor);
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (owner.equals(STREAM_SUPPORT)) {
                // The last argument asks for a parallel stream.
                super.visitInsn(Opcodes.POP);
                super.visitInsn(Opcodes.ICONST_0);
            }
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            if (SHUFFLED.matcher(owner + "." + name).matches()) {
                Type result = Type.getReturnType(descriptor);
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, HOOKS, "ordered", Type.getMethodDescriptor(result, result), false);
            }
        }

        private void countIfBackward(Label target, Label... more) {
            if (passed.contains(target) || Stream.of(more).anyMatch(passed::contains)) {
                countStep();
            }
        }

        private void countStep() {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "step", "()V", false);
        }
    }
}
