package crashlab.replay.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.replay.text.InputException;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyMethod;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownMethodsTest {
    private static final ToyMethod OTHER = new ToyMethod("other");
    private static final KnownMethods BOTH = () -> List.of(OTHER, Toy.METHOD);

    @ParameterizedTest
    @CsvSource({"'', toy", "algorithm toy, toy", "algorithm other, other"})
    void aScenarioHasTheMethodThatItNamesOrElseTheDefault(String firstLine, String name) {
        Scenario scenario = Scenario.parse(firstLine + "\nflush log", BOTH);

        assertThat(scenario.setup().method().name()).isEqualTo(name);
        assertThat(Scenario.parse(scenario.toString(), BOTH)).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algorithm aries; flush log             | line 1: 'aries' is not known; choose from: other, toy
            algorithm other; flush log; checkpoint | line 3: other takes no checkpoints
            10 COMMIT T1; master 10; restart       | toy has no master record
            """)
    void whatTheMethodsDoNotKnowIsBadInput(String lines, String message) {
        assertThatThrownBy(() -> Scenario.parse(lines.replace(';', '\n'), BOTH))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @Test
    void aMethodThatIsPassedAloneIsTheOnlyChoice() {
        assertThatThrownBy(() -> KnownMethods.only(OTHER).method("toy"))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("choose from: other");
    }

    @Test
    void withoutADefaultTheMessageGivesTheLineToAdd() {
        assertThatThrownBy(() -> Scenario.parse("flush log", OTHER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs the line 'algorithm other'");
    }

    @Test
    void aProjectThatDeclaresNoMethodIsToldWhichFileItLacks() {
        assertThatThrownBy(KnownMethods::ofClassPath)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lab.jar");
    }
}
