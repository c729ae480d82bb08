package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandInsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.nanoTime()",
                "System.currentTimeMillis()",
                "((LongSupplier) System::nanoTime).getAsLong()",
                "java.time.Instant.now()",
                "java.time.LocalTime.now()",
                "((Supplier<?>) java.time.LocalDateTime::now).get()",
                "new Date().getTime()",
                "((Supplier<Date>) Date::new).get().getTime()",
                "Math.random()",
                "StrictMath.random()",
                "new Random().nextLong()",
                "new Random() {}.nextLong()",
                "((Supplier<Random>) Random::new).get().nextLong()",
                "UUID.randomUUID()",
                "Stream.of(Arrays.asList(1, 2, 3, 4, 5, 6, 7, 8, 9)).peek(Collections::shuffle).toList()"
            })
    void eachCallGivesANewValueAndEachRunTheSameOnes(String call) {
        Inspection inspection = Samples.inspect(Samples.part("return " + call + ";"));
        Sandbox sandbox = Sandbox.of(inspection.program());

        List<Object> first = twoCallsInANewRun(sandbox);

        assertThat(inspection.problems()).isEmpty();
        assertThat(first).doesNotHaveDuplicates().isEqualTo(twoCallsInANewRun(sandbox));
    }

    @Test
    void theDateIsNotTodays() {
        Inspection inspection = Samples.inspect(Samples.part("return java.time.LocalDate.now().toString();"));

        assertThat(twoCallsInANewRun(Sandbox.of(inspection.program()))).containsOnly("2000-01-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Error(\"loud\").printStackTrace();",
                "class Own extends RuntimeException { Own() { super(\"loud\"); } } new Own().printStackTrace();",
                "Stream.of(new Error(\"loud\")).forEach(Throwable::printStackTrace);",
                "java.util.logging.Logger.getLogger(\"a\").info(\"loud\");",
                "java.util.logging.Logger.getGlobal().log(java.util.logging.Level.SEVERE, \"{0}\", \"loud\");",
                "java.util.logging.Logger.getGlobal().log(java.util.logging.Level.INFO, \"a\", new Error(\"loud\"));",
                "class Own { void printStackTrace() { System.out.print(\"loud\"); } } new Own().printStackTrace();"
            })
    void whatIsLoggedGoesWherePrintlnDoes(String statement) {
        Inspection inspection = Samples.inspect(
                Samples.part(statement + " java.util.logging.Logger.getGlobal().fine(\"quiet\"); return 1;"));
        Sandbox sandbox = Sandbox.of(inspection.program());
        sandbox.counter().start(Long.MAX_VALUE, new PrintStream(OutputStream.nullOutputStream()));

        ((Supplier<?>) sandbox.create(Samples.PART)).get();

        assertThat(inspection.problems()).isEmpty();
        assertThat(sandbox.counter().output()).contains("loud").doesNotContain("quiet", "junit");
    }

    private static List<Object> twoCallsInANewRun(Sandbox sandbox) {
        sandbox.counter().start(Long.MAX_VALUE, null);
        Supplier<?> part = (Supplier<?>) sandbox.create(Samples.PART);
        return List.of(part.get(), part.get());
    }
}
