package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Each sample does its work in its constructor, which is one step. All loops end, so a fault here hangs nothing. */
class StepCountingTest {
    private static final Map<String, byte[]> SAMPLES = Samples.compile("""
            class Straight { { Math.abs("calls into the library".length()); } }
            class Forward { int n; { if (n > 0) { n++; } else { n--; } } }
            class Calls { { f(); f(); } void f() {} }
            class Recursion { { f(3); } static int f(int n) { return n == 0 ? 0 : f(n - 1); } }
            class Lambda { { List.of(1, 2, 3).forEach(each -> {}); } }
            class For { { for (int i = 0; i < 5; i++) {} } }
            class DoWhile { { int i = 0; do { i++; } while (i < 5); } }
            class Nested { { for (int i = 0; i < 2; i++) { for (int j = 0; j < 3; j++) {} } } }
            class Catcher { { for (int i = 0; i < 3; i++) { try { f(); } catch (Throwable any) {} } } void f() {} }
            """);

    @ParameterizedTest
    @CsvSource({
        "Straight, 1",
        "Forward, 1",
        "Calls, 3",
        "Recursion, 5",
        "Lambda, 4",
        "For, 6",
        "DoWhile, 6",
        "Nested, 9"
    })
    void eachCallAndEachLoopRoundIsAStep(String sample, int steps) {
        assertThat(stepsOf(SAMPLES, sample)).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({
        "table, case, 3", "table, default, 3", "table, none, 1",
        "lookup, case, 3", "lookup, default, 3", "lookup, none, 1"
    })
    void aSwitchIsAStepIfItCanJumpBackward(String kind, String backward, int steps) {
        assertThat(stepsOf(Map.of("sample.Switch", switching(kind, backward)), "Switch"))
                .isEqualTo(steps);
    }

    @Test
    void catchingTheEndOfTheBudgetChangesNothing() {
        Sandbox sandbox = sandbox(SAMPLES);

        assertThat(thrownWithin(1, sandbox, "Catcher")).isInstanceOf(Runaway.class);
        assertThat(sandbox.counter().runaway()).isPresent();
    }

    /** The smallest budget that is enough. */
    private static int stepsOf(Map<String, byte[]> classes, String sample) {
        Sandbox sandbox = sandbox(classes);
        int steps = IntStream.range(0, 20)
                .filter(budget -> !(thrownWithin(budget, sandbox, sample) instanceof Runaway))
                .findFirst()
                .orElseThrow();
        assertThat(thrownWithin(steps, sandbox, sample)).isNull();
        return steps;
    }

    private static Throwable thrownWithin(int budget, Sandbox sandbox, String sample) {
        sandbox.counter().start(budget, null);
        return catchThrowable(() -> sandbox.create(new Part("redo", "sample." + sample, Object.class, List.of())));
    }

    private static Sandbox sandbox(Map<String, byte[]> classes) {
        Map<String, byte[]> rewritten = new TreeMap<>(classes);
        rewritten.replaceAll((name, bytecode) -> Instrumenter.instrument(bytecode, false, owner -> true));
        return Sandbox.of(new Program(rewritten, false));
    }

    /** A switch on 1 and then, if it jumps back, on 0. It is written as bytecode, since javac makes no such jump. */
    private static byte[] switching(String kind, String backward) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, 0, "sample/Switch", null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        code.visitInsn(Opcodes.ICONST_2);
        code.visitVarInsn(Opcodes.ISTORE, 1);
        Label top = new Label();
        Label end = new Label();
        code.visitLabel(top);
        code.visitIincInsn(1, -1);
        code.visitVarInsn(Opcodes.ILOAD, 1);
        int key = backward.equals("case") ? 1 : 0;
        Label ofKey = backward.equals("case") ? top : end;
        Label fallback = backward.equals("default") ? top : end;
        if (kind.equals("table")) {
            code.visitTableSwitchInsn(key, key, fallback, ofKey);
        } else {
            code.visitLookupSwitchInsn(fallback, new int[] {key}, new Label[] {ofKey});
        }
        code.visitLabel(end);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
