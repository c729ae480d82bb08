package crashlab.replay.sandbox;

import static java.util.Map.entry;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Turns each use of the time, an unseeded random number or the real standard error to {@link StandIns}. */
final class StandInCalls extends MethodVisitor {
    private static final String STAND_INS = Type.getInternalName(StandIns.class);

    private static final String LOGGER = "java/util/logging/Logger";
    private static final String PRINT_STACK_TRACE = "printStackTrace";
    private static final String OF_A_THROWABLE = "(Ljava/lang/Throwable;)V";
    private static final Map<String, String> METHODS = Map.ofEntries(
            entry("java/lang/System.currentTimeMillis()J", "currentTimeMillis"),
            entry("java/lang/System.nanoTime()J", "nanoTime"),
            entry("java/time/Instant.now()Ljava/time/Instant;", "instant"),
            entry("java/time/LocalDateTime.now()Ljava/time/LocalDateTime;", "localDateTime"),
            entry("java/time/LocalDate.now()Ljava/time/LocalDate;", "localDate"),
            entry("java/time/LocalTime.now()Ljava/time/LocalTime;", "localTime"),
            entry("java/lang/Math.random()D", "random"),
            entry("java/lang/StrictMath.random()D", "random"),
            entry("java/util/Collections.shuffle(Ljava/util/List;)V", "shuffle"),
            entry("java/util/UUID.randomUUID()Ljava/util/UUID;", "randomUuid"),
            entry(LOGGER + ".getLogger(Ljava/lang/String;)L" + LOGGER + ";", "logger"),
            entry(LOGGER + ".getLogger(Ljava/lang/String;Ljava/lang/String;)L" + LOGGER + ";", "logger"),
            entry(LOGGER + ".getGlobal()L" + LOGGER + ";", "logger"));

    /** A call becomes one of the constructor that takes a long. A reference becomes one to a factory. */
    private record Constructor(String argument, String factory) {}

    private static final Map<String, Constructor> CONSTRUCTORS = Map.of(
            "java/util/Random.<init>()V", new Constructor("seed", "newRandom"),
            "java/util/Date.<init>()V", new Constructor("currentTimeMillis", "newDate"));

    private final Predicate<String> isThrowable;

    StandInCalls(MethodVisitor next, Predicate<String> isThrowable) {
        super(Opcodes.ASM9, next);
        this.isThrowable = isThrowable;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        String called = owner + "." + name + descriptor;
        Constructor constructor = CONSTRUCTORS.get(called);
        if (constructor != null) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, STAND_INS, constructor.argument(), "()J", false);
            super.visitMethodInsn(opcode, owner, name, "(J)V", false);
        } else if (METHODS.containsKey(called)) {
            super.visitMethodInsn(opcode, STAND_INS, METHODS.get(called), descriptor, false);
        } else if (printsStackTrace(owner, name, descriptor)) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, STAND_INS, name, OF_A_THROWABLE, false);
        } else {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Object[] replaced = Stream.of(arguments)
                .map(each -> each instanceof Handle handle ? standIn(handle) : each)
                .toArray();
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, replaced);
    }

    private boolean printsStackTrace(String owner, String name, String descriptor) {
        return name.equals(PRINT_STACK_TRACE) && descriptor.equals("()V") && isThrowable.test(owner);
    }

    private Handle standIn(Handle handle) {
        if (printsStackTrace(handle.getOwner(), handle.getName(), handle.getDesc())) {
            return new Handle(Opcodes.H_INVOKESTATIC, STAND_INS, PRINT_STACK_TRACE, OF_A_THROWABLE, false);
        }
        String called = handle.getOwner() + "." + handle.getName() + handle.getDesc();
        Constructor constructor = CONSTRUCTORS.get(called);
        if (constructor != null) {
            return new Handle(
                    Opcodes.H_INVOKESTATIC, STAND_INS, constructor.factory(), "()L" + handle.getOwner() + ";", false);
        }
        return METHODS.containsKey(called)
                ? new Handle(Opcodes.H_INVOKESTATIC, STAND_INS, METHODS.get(called), handle.getDesc(), false)
                : handle;
    }
}
