package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** The samples here are only read, and never loaded. */
class ClassInspectorTest {
    private static final Map<String, byte[]> USERS = Samples.compile("""
            class Other extends RuntimeException { static int count; static void call() {} }
            interface Action { void run(); }
            class Maker { static Other made; static Other make() { return null; } }

            class Extends extends Other {}
            class Field { Other[] field; }
            class Parameter { void f(long number, String text, Other other) {} }
            class Call { void f() { Other.call(); } }
            class Read { int f() { return Other.count; } }
            class Result { Object f() { return Maker.make(); } }
            class Test { boolean f(Object any) { return any instanceof Other; } }
            class ArrayTest { boolean f(Object any) { return any instanceof Other[]; } }
            class Grid { Object f() { return new Other[1][1]; } }
            class Catch { void f() { try { f(); } catch (Other thrown) { return; } } }
            class Literal { Object f() { return Other.class; } }
            class Reference { Runnable f() { return Other::call; } }
            class Lambda { Object f() { Action action = () -> {}; return action; } }
            class Argument { Object f() { Consumer<Other> use = Objects::isNull; return use; } }
            class Outer { static class Inner {} }
            class Nothing { String f(List<String> list) { return list.get(0) + 1; } }
            """);

    private static final Map<String, byte[]> HOLDERS = Samples.compile("""
            class InstanceFields { int count; final int[] counts = {}; }
            class Constants { static final int SIZE = 8; static final String NAME = "a"; }
            class Asserts { void f(int size) { assert size > 0; } }
            class StaticField { static int count; }
            class StaticList { static final List<String> NAMES = new ArrayList<>(); int last; }
            enum PlainEnum { ONE }
            enum EnumOfValues { ONE; final int size = "a".length(); final crashlab.engine.Lsn lsn = null; }
            enum EnumWithField { ONE; int count; final int size = "a".length(); }
            enum EnumWithArray { ONE; final int[] counts = {}; }
            interface InterfaceOfValues { String NAME = "a".trim(); }
            interface InterfaceWithList { List<String> NAMES = new ArrayList<>(); }
            """);

    @ParameterizedTest
    @CsvSource({
        "Extends, Other", "Field, Other", "Parameter, Other", "Call, Other", "Read, Other", "Result, Other",
        "Test, Other", "ArrayTest, Other", "Grid, Other", "Catch, Other", "Literal, Other", "Reference, Other",
        "Lambda, Action", "Argument, Other", "Outer, Outer$Inner", "Outer$Inner, Outer"
    })
    void everyWayToNameAnotherClassOfTheSubmissionIsAUse(String user, String used) {
        ClassInspector inspector = inspect(USERS, user);

        assertThat(inspector.uses()).contains("sample/" + used);
        assertThat(refusals(inspector)).isEmpty();
    }

    @Test
    void classesOfTheLibraryAreNotAmongTheUses() {
        assertThat(inspect(USERS, "Nothing").uses()).isEmpty();
    }

    @Test
    void aRefusalNamesTheFileTheLineWhatIsUsedAndWhy() {
        ClassInspector inspector = inspect(Samples.compile("""
                class Sample {
                    Object f(int[] numbers) {
                        numbers.clone();
                        java.time.Clock.systemUTC();
                        Object in = System.in;
                        return new Thread();
                    }
                }"""), "Sample");

        assertThat(refusals(inspector))
                .containsExactly(
                        "Sample.java:4 uses java.time.Clock.systemUTC: a run must be repeatable; System.nanoTime(),"
                                + " Instant.now() and new Random() are, in the tests",
                        "Sample.java:5 uses java.lang.System.in: it is not on the allow-list",
                        "Sample.java:6 uses java.lang.Thread: threads and waiting are not allowed");
    }

    /** A tilde stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { Supplier<?> f = SplittableRandom::new; }                       | :1 uses java.util.SplittableRandom: a run
            { IntConsumer f = System::exit; }                                | :1 uses java.lang.System.exit:
            { BiFunction<Spliterator<?>, Boolean, ?> f = StreamSupport::stream; } | :1 uses java.util.stream.
            extends ArrayList<String> { Object f = parallelStream(); }       | :1 uses parallelStream: threads
            { Object f = new Thread(), g = new Timer(); }                    | :1 uses java.lang.Thread:
            { protected void finalize() { f();~ } void f() {} }              | :1 uses a finalizer:
            { native void peek(); }                                          | ' uses the native method peek:'
            implements java.nio.file.Watchable {}                            | ' uses java.nio.file.Watchable: files'
            """)
    void referencesInheritedMembersAndDeclarationsAreRefusedOnceEach(String declaration, String refusal) {
        assertThat(refusals(
                        inspect(Samples.compile("abstract class Sample " + declaration.replace('~', '\n')), "Sample")))
                .singleElement()
                .asString()
                .startsWith("Sample.java" + refusal);
    }

    @Test
    void aCallSiteThatJavacDoesNotMakeIsRefused() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, "sample/Sample", null, "java/lang/Object", null);
        Handle bootstrap =
                new Handle(Opcodes.H_INVOKESTATIC, "java/lang/invoke/ConstantBootstraps", "invoke", "()V", false);
        writer.visitMethod(0, "f", "()V", null, null).visitInvokeDynamicInsn("call", "()V", bootstrap);

        assertThat(refusals(inspect(Map.of("sample.Sample", writer.toByteArray()), "Sample")))
                .singleElement()
                .asString()
                .contains("ConstantBootstraps.invoke: reflection");
    }

    @Test
    void withoutDebugInformationARefusalNamesTheClass() {
        Map<String, byte[]> classes = Samples.compile("class Sample { Object f = System.in; }", "-g:none");

        assertThat(refusals(inspect(classes, "Sample")))
                .singleElement()
                .asString()
                .startsWith("sample/Sample uses java.lang.System.in");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            InstanceFields,    false
            Constants,         false
            Asserts,           false
            StaticField,       true
            StaticList,        true
            PlainEnum,         false
            EnumOfValues,      false
            EnumWithField,     true
            EnumWithArray,     true
            InterfaceOfValues, false
            InterfaceWithList, true
            """)
    void whateverCanChangeInStaticFieldsOrEnumConstantsIsState(String name, boolean state) {
        assertThat(inspect(HOLDERS, name).hasState()).isEqualTo(state);
    }

    private static ClassInspector inspect(Map<String, byte[]> classes, String name) {
        return new ClassInspector(classes.get("sample." + name), type -> classes.containsKey(type.replace('/', '.')));
    }

    private static List<String> refusals(ClassInspector inspector) {
        List<String> all = new ArrayList<>(inspector.refusedSupertypes());
        inspector
                .methods()
                .values()
                .forEach(code -> all.addAll(code.refusalsByPlace().values()));
        return all;
    }
}
