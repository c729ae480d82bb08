package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forbidden call in these samples only sets a system property. */
class CallGraphTest {
    private static final String PROPERTY = "crashlab.sample.ran";
    private static final String FORBIDDEN = "System.setProperty(\"" + PROPERTY + "\", \"yes\");";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H.f()           | class H { static int f() { g(); return 1; } static void g() { ! } }
            H.n             | class H { static int n; static { ! } }
            S.f()           | class H { static int f() { ! return 1; } } class S extends H {}
            new S()         | class H { H() { ! } } class S extends H {}
            "" + new H()    | class H { public String toString() { ! return ""; } }
            new S()         | class H { public void run() { ! } } class S extends H implements Runnable {}
            H.make().f()    | interface H { int f(); static H make() { return new S(); } } \
                              class S implements H { public int f() { ! return 1; } }
            H.make().g()    | interface H { int g(); static H make() { return (S) () -> 1; } } \
                              interface S extends H { int f(); default int g() { ! return 1; } }
            H.make()        | class H { static Runnable make() { return () -> { ! }; } }
            H.make()        | class H { static Runnable make() { return H::g; } static void g() { ! } }
            H.A.f()         | enum H { A { int f() { ! return 1; } }; int f() { return 0; } }
            new S()         | class H extends Thread {} class S extends H {}
            new H()         | class H { protected void finalize() { hashCode(); } }
            """)
    void whatAPartCanReachCostsThatPart(String use, String helpers) {
        assertThat(inspect(use, helpers).problems().get("redo")).contains("allowed-java", "Sample.java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H.f()           | class H { static int f() { return 1; } public static void main(String[] none) { ! } }
            new H().f()     | class H { int f() { return 1; } void dump() { ! } }
            H.n             | class H { static int n = 1; H() { ! } public int hashCode() { ! return 0; } }
            new H().f()     | class H { int f() { return 1; } static class S extends H { int f() { ! return 2; } } }
            H.f()           | class H { static int f() { return 1; } static S s; static Thread g() { return s; } \
                              static class S extends Thread {} }
            H.f()           | class H { static int f() { return 1; } static native void g(); \
                              static Runnable h() { return () -> { ! }; } }
            """)
    void whatNothingCallsCostsNothing(String use, String helpers) {
        Inspection inspection = inspect(use, helpers);

        assertThat(inspection.problems()).isEmpty();
        assertThat(part(inspection).get()).isEqualTo(1);
    }

    @Test
    void forbiddenCodeCannotRunEvenIfItsPartIsCalled() {
        Supplier<?> refused = part(inspect("H.f()", "class H { static int f() { ! return 1; } }"));

        assertThatThrownBy(refused::get).isInstanceOf(NoSuchMethodError.class);
        assertThat(System.getProperty(PROPERTY)).isNull();
    }

    private static Inspection inspect(String use, String helpers) {
        return Samples.inspect(Samples.part("return " + use + ";") + helpers.replace("!", FORBIDDEN));
    }

    private static Supplier<?> part(Inspection inspection) {
        return (Supplier<?>) Sandbox.of(inspection.program()).create(Samples.PART);
    }
}
