package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What rewritten code does, apart from counting its steps. */
class InstrumenterTest {
    private Sandbox sandbox;

    @Test
    void staticFieldsOfEveryTypeGoBackToWhatTheyWereAtStartUp() {
        load(Samples.part("return Fields.next();") + """
                class Fields {
                    static final int STEP = 1;
                    static boolean z; static int i; static long j; static float f; static double d;
                    static String text; static int[] array;
                    int notStatic;
                    static Object next() {
                        Object before = Arrays.asList(z, i, j, f, d, text, array);
                        z = true; i += STEP; j++; f++; d++; text = "set"; array = new int[0];
                        return before;
                    }
                }""");
        List<Object> atStartUp = Arrays.asList(false, 0, 0L, 0f, 0d, null, null);

        assertThat(call()).isEqualTo(atStartUp);
        assertThat(call()).isNotEqualTo(atStartUp);
        sandbox.forgetStaticState();
        assertThat(call()).isEqualTo(atStartUp);
    }

    @Test
    void aResetRunsTheInitialisersAgainInTheOrderInWhichTheyFinished() {
        load(Samples.part("Late.LIST.add(++Early.count); return Late.LIST.toString();") + """
                class Early { static int count = 5; }
                class Late { static final List<Integer> LIST = new ArrayList<>(List.of(Early.count)); }""");

        assertThat(call()).isEqualTo("[5, 6]");
        assertThat(call()).isEqualTo("[5, 6, 7]");
        sandbox.forgetStaticState();
        assertThat(call()).isEqualTo("[5, 6]");
    }

    @Test
    void enumsAndInterfacesKeepTheirInitialisersAndForgetByAReload() {
        load(Samples.part("return ++State.ONE.count + \" \" + ++Shared.COUNTS[0];")
                + "enum State { ONE; int count; } interface Shared { int[] COUNTS = {10}; }");

        assertThat(call()).isEqualTo("1 11");
        assertThat(call()).isEqualTo("2 12");
        sandbox.forgetStaticState();
        assertThat(call()).isEqualTo("1 11");
    }

    @Test
    void whatIsPrintedOnEitherStreamIsKeptAndEchoed() {
        load(Samples.part("System.out.print(\"out \"); System.err.print(\"err\"); return null;"));
        ByteArrayOutputStream echo = new ByteArrayOutputStream();
        sandbox.counter().start(100, new PrintStream(echo, true, StandardCharsets.UTF_8));

        call();

        assertThat(sandbox.counter().output()).isEqualTo("out err");
        assertThat(echo.toString(StandardCharsets.UTF_8)).isEqualTo("out err");
    }

    @Test
    void immutableSetsAndMapsHaveOneOrderInEveryJvm() {
        load(Samples.part("""
                List<String> words = List.of("two", "six", "one", "ten", "five", "nine", "four");
                Map<String, Integer> lengths = words.stream().collect(Collectors.toMap(w -> w, String::length));
                return Stream.of(
                                Set.of(words.toArray()),
                                Set.copyOf(words),
                                words.stream().collect(Collectors.toUnmodifiableSet()),
                                Map.copyOf(lengths).keySet(),
                                Map.ofEntries(lengths.entrySet().toArray(new Map.Entry[0])).keySet(),
                                words.stream().collect(Collectors.toUnmodifiableMap(w -> w, w -> 1)).keySet())
                        .map(Object::toString).distinct().toList();"""));

        assertThat(call()).isEqualTo(List.of("[five, four, nine, one, six, ten, two]"));
    }

    @Test
    void aStreamThatIsAskedToBeParallelIsSequential() {
        load(Samples.part("return StreamSupport.stream(List.of(1).spliterator(), true).isParallel();"));

        assertThat(call()).isEqualTo(false);
    }

    @Test
    void aStackTraceHasTheLinesOfTheSource() {
        load(Samples.part("""
                int zero = 0;
                for (int round = 0; round < 2; round++) { zero *= round; }
                return 1 / zero;"""));

        StackTraceElement top = catchThrowable(this::call).getStackTrace()[0];

        assertThat(top.getFileName() + ":" + top.getLineNumber()).isEqualTo("Sample.java:3");
    }

    private void load(String source) {
        Inspection inspection = Samples.inspect(source);
        assertThat(inspection.problems()).isEmpty();
        sandbox = Sandbox.of(inspection.program());
    }

    private Object call() {
        return ((Supplier<?>) sandbox.create(Samples.PART)).get();
    }
}
