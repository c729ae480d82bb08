package crashlab.replay.sandbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads one student class: which other student classes it uses, what it must not use, and its shape. */
final class ClassInspector extends ClassVisitor {
    private static final Pattern IMMUTABLE =
            Pattern.compile("[ZBCSIJFD]|Ljava/lang/String;|Lcrashlab/engine/(Lsn|TxnId|PageId|Bytes|table/TxnStatus);");

    private final Predicate<String> isOwn;
    private final Set<String> uses = new TreeSet<>();
    private final Map<String, Code> methods = new LinkedHashMap<>();
    private final Code header = new Code();
    private final List<String> supertypes = new ArrayList<>();
    private Code current = new Code();
    private String file = "";
    private int classAccess;

    private boolean hasState;
    private boolean inANest;
    private boolean looksUpEnumConstants;

    /** A method of one of the student's classes. The signature is its name and descriptor. */
    record Call(String owner, String signature) {}

    /** What one method names of the student's classes, and what it must not use. */
    record Code(Set<String> types, Set<Call> calls, Map<String, String> refusalsByPlace) {
        Code() {
            this(new TreeSet<>(), new LinkedHashSet<>(), new LinkedHashMap<>());
        }
    }

    ClassInspector(byte[] bytecode, Predicate<String> isOwn) {
        super(Opcodes.ASM9);
        this.isOwn = isOwn;
        ClassReader reader = new ClassReader(bytecode);
        classAccess = reader.getAccess();
        file = reader.getClassName();
        supertypes.add(reader.getSuperName());
        supertypes.addAll(List.of(reader.getInterfaces()));
        reader.accept(this, ClassReader.SKIP_FRAMES);
        current = header;
        supertypes.forEach(type -> check(type, "", AllowList.allowsExtending(type), 0));
    }

    Set<String> uses() {
        return uses;
    }

    /** What it must not extend or implement. */
    Collection<String> refusedSupertypes() {
        return header.refusalsByPlace().values();
    }

    /** By signature. */
    Map<String, Code> methods() {
        return methods;
    }

    List<String> supertypes() {
        return supertypes;
    }

    boolean canBeBuiltWith(String constructorDescriptor) {
        return (classAccess & Opcodes.ACC_ABSTRACT) == 0 && methods.containsKey("<init>" + constructorDescriptor);
    }

    /** Whether it keeps anything that a crash must wipe: in static fields, or in the constants of an enum. */
    boolean hasState() {
        return hasState;
    }

    boolean isEnum() {
        return (classAccess & Opcodes.ACC_ENUM) != 0;
    }

    boolean isInterface() {
        return (classAccess & Opcodes.ACC_INTERFACE) != 0;
    }

    /** Whether it is nested in another class, or has one nested in it. */
    boolean isInANest() {
        return inANest;
    }

    /** Whether it gets an enum's constants from the JDK, which remembers the first ones for good. */
    boolean looksUpEnumConstants() {
        return looksUpEnumConstants;
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
        file = source == null ? file : source;
    }

    @Override
    public void visitNestHost(String host) {
        uses.add(host);
        inANest = true;
    }

    @Override
    public void visitNestMember(String member) {
        inANest = true;
    }

    @Override
    public void visitInnerClass(String name, @Nullable String outer, @Nullable String simpleName, int access) {
        noteTypes("L" + name + ";" + (outer == null ? "" : "L" + outer + ";"));
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object constant) {
        noteTypes(descriptor);
        if ((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM)) != 0 || constant != null) {
            return null;
        }
        boolean fixed = (access & Opcodes.ACC_FINAL) != 0
                && IMMUTABLE.matcher(descriptor).matches();
        hasState |= (isEnum() || isInterface()) ? !fixed : (access & Opcodes.ACC_STATIC) != 0;
        return null;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        current = new Code();
        methods.put(name + descriptor, current);
        noteTypes(descriptor);
        if ((access & Opcodes.ACC_NATIVE) != 0) {
            refuse(0, "the native method " + name, "native code is not allowed");
        }
        return new CodeInspector(name + descriptor);
    }

    private void noteTypes(String descriptor) {
        for (String piece : descriptor.split(";", -1)) {
            String type = piece.substring(piece.indexOf('L') + 1);
            if (piece.contains("L") && isOwn.test(type)) {
                uses.add(type);
                current.types().add(type);
            }
        }
    }

    private void check(String type, String member, boolean allowed, int line) {
        if (isOwn.test(type)) {
            uses.add(type);
            current.types().add(type);
        } else if (!allowed) {
            String what = type.replace('/', '.') + (member.isEmpty() || member.equals("<init>") ? "" : "." + member);
            refuse(line, what, AllowList.reason(what));
        }
    }

    private void refuse(int line, String what, String why) {
        String place = line > 0 ? file + ":" + line : file;
        current.refusalsByPlace().putIfAbsent(place, place + " uses " + what + ": " + why);
    }

    private final class CodeInspector extends MethodVisitor {
        private final String method;
        private int line;

        CodeInspector(String method) {
            super(Opcodes.ASM9);
            this.method = method;
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            if (line == 0 && method.equals("finalize()V")) {
                refuse(number, "a finalizer", "it would run on another thread");
            }
            line = number;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            noteTypes(type.startsWith("[") ? type : "L" + type + ";");
        }

        @Override
        public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
            noteTypes(descriptor);
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
            noteTypes("L" + type + ";");
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Type type) {
                noteTypes(type.getDescriptor());
            }
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            member(owner, name, descriptor);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            member(owner, name, descriptor);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            noteTypes(descriptor);
            member(bootstrap.getOwner(), bootstrap.getName(), bootstrap.getDesc());
            for (Object argument : arguments) {
                if (argument instanceof Handle handle) {
                    member(handle.getOwner(), handle.getName(), handle.getDesc());
                    // A direct call is rewritten to be sequential; a method reference cannot be.
                    boolean allowed = !handle.getOwner().equals(Instrumenter.STREAM_SUPPORT);
                    check(handle.getOwner(), handle.getName(), allowed, line);
                } else {
                    visitLdcInsn(argument);
                }
            }
        }

        private void member(String owner, String name, String descriptor) {
            noteTypes(descriptor);
            String type = owner.startsWith("[") ? "java/lang/Object" : owner;
            if (isOwn.test(type) && descriptor.startsWith("(")) {
                current.calls().add(new Call(type, name + descriptor));
            }
            check(type, name, AllowList.allowsMember(type, name, descriptor), line);
            looksUpEnumConstants |= type.startsWith("java/util/Enum")
                    || (name.equals("valueOf") && (isOwn.test(type) || (type.equals("java/lang/Enum") && !isEnum())));
            if (isOwn.test(type) && !AllowList.allowsInherited(name, descriptor)) {
                refuse(line, name, AllowList.reason("Thread"));
            }
        }
    }
}
