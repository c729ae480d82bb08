package crashlab.replay.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples here are only read, and never loaded. */
class InspectionTest {
    private static final Map<String, byte[]> SHAPES = Samples.compile("""
            interface Pass extends Supplier<Object> { default Object get() { return null; } }
            abstract class Abstract implements Pass { Abstract(String name) {} }
            class Fits extends Abstract { Fits(String name) { super(name); } }
            class OtherConstructor implements Pass { OtherConstructor(int size) {} void set(String name) {} }
            class OtherInterface { OtherInterface(String name) {} }
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Missing          | Missing.java must declare the class sample.Missing
            OtherInterface   | OtherInterface.java: the class must implement Supplier
            Abstract         | must not be abstract
            OtherConstructor | must keep the constructor that takes (String)
            """)
    void aPartOfTheWrongShapeCostsOnlyThatPart(String className, String problem) {
        List<Part> parts = List.of(part("redo", "sample.Fits"), part("undo", "sample." + className));

        Inspection inspection = Inspection.of(parts, name -> Optional.ofNullable(SHAPES.get(name)));

        assertThat(inspection.problems()).containsOnlyKeys("undo");
        assertThat(inspection.problems().get("undo")).contains(problem);
        assertThat(inspection.program().classes()).containsKey("sample.Fits");
    }

    @Test
    void onlyClassesThatAPartCanReachCount() {
        Inspection inspection = Samples.inspect(Samples.part("return new Near();") + """
                class Near { Far far; }
                class Far { Near near; }
                class Unused { Object in = System.in; }
                enum UnusedState { ONE; int count; }
                """);

        assertThat(inspection.problems()).isEmpty();
        assertThat(inspection.program().classes()).containsOnlyKeys("sample.Sample", "sample.Near", "sample.Far");
        assertThat(inspection.program().reloadAfterCrash()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            State.ONE                        | enum State { ONE; int count; }                        | false
            State.valueOf("ONE")             | enum State { ONE; int count; }                        | true
            EnumSet.allOf(State.class)       | enum State { ONE; int count; }                        | true
            EnumSet.allOf(State.class)       | enum State { ONE }                                    | false
            State.COUNTS                     | interface State { int[] COUNTS = {0}; }               | false
            Outer.State.COUNTS               | class Outer { interface State { int[] COUNTS = {0}; } } | true
            """)
    void classesAreLoadedAnewOnlyWhereAResetCannotWipeThem(String use, String declaration, boolean reload) {
        Inspection inspection = Samples.inspect(Samples.part("return " + use + ";") + declaration);

        assertThat(inspection.program().reloadAfterCrash()).isEqualTo(reload);
    }

    @Test
    void aRefusalCostsOnlyThePartThatReachesItAndTheMessageShowsTheFirstTen() {
        Map<String, byte[]> classes = Samples.compile(
                Samples.part("return new Quit();") + "class Quit { Quit() {" + "\nSystem.exit(0);".repeat(12)
                        + "} static int one() { return 1; } }"
                        + "class Other implements Supplier<Object> { Other(String name) {}"
                        + " public Object get() { return Quit.one(); } }");

        Inspection inspection = Inspection.of(
                List.of(Samples.PART, part("undo", "sample.Other")), name -> Optional.ofNullable(classes.get(name)));

        assertThat(inspection.problems()).containsOnlyKeys("redo");
        assertThat(inspection.problems().get("redo"))
                .contains("allowed-java", "Sample.java:2 uses", "Sample.java:11 uses")
                .doesNotContain("Sample.java:12")
                .endsWith("and 2 more");
    }

    @Test
    void aSubmissionIsNeverAskedForAClassOfTheJdkOrTheKit() {
        Map<String, byte[]> classes = Samples.compile(Samples.part("return List.of(crashlab.engine.Lsn.NONE);"));
        List<String> asked = new ArrayList<>();

        Inspection.of(List.of(Samples.PART), name -> {
            asked.add(name);
            return Optional.ofNullable(classes.get(name));
        });

        assertThat(asked).containsExactly("sample.Sample");
    }

    @ParameterizedTest
    @CsvSource({
        "java.util, true",
        "org.junit.jupiter, true",
        "crashlab, true",
        "crashlab.engine, true",
        "crashlab.toybox, true",
        "crashlab.toy, false",
        "crashlab.toy.util, false",
        "javanese, false",
        "'', false"
    })
    void packagesOfTheJdkAndTheKitAreReservedExceptThatOfTheParts(String packageName, boolean reserved) {
        assertThat(Inspection.isReserved(packageName, List.of(part("redo", "crashlab.toy.Redo"))))
                .isEqualTo(reserved);
    }

    private static Part part(String name, String className) {
        return new Part(name, className, Supplier.class, List.of(String.class));
    }
}
