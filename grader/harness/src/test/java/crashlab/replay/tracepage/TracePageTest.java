package crashlab.replay.tracepage;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.toy.Toy;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracePageTest {
    private static final Pattern DATA = Pattern.compile("(?s)type=\"application/json\">(.*?)</script>");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    @ParameterizedTest
    @ValueSource(strings = {"</script><b>bold</b>", "<!-- &amp;", "@script@ @data@", "$1 \\ \"quoted\"", "größer"})
    void whatASubmissionSaysChangesOnlyTheDataAndArrivesThereWhole(String message) {
        String page = pageOf(message);
        String data = DATA.matcher(page).results().findFirst().orElseThrow().group(1);

        assertThat(DATA.matcher(page).replaceFirst(""))
                .isEqualTo(DATA.matcher(pageOf("plain")).replaceFirst(""));
        assertThat(data).doesNotContain("<");
        assertThat(unescaped(data)).contains(message);
    }

    @Test
    void thePageNeverTurnsTextIntoMarkupAndLoadsNothing() {
        assertThat(pageOf("plain"))
                .doesNotContain("innerHTML", "insertAdjacentHTML", "document.write", " src=", "@import");
    }

    @Test
    void valuesAreWrittenAsJsonWithSortedKeys() {
        StringBuilder json = new StringBuilder();

        JsonText.write(Map.of("b", Arrays.asList(1, true, null, List.of()), "a\"", "\n"), json);

        assertThat(json).hasToString("{\"a\\u0022\":\"\\u000a\",\"b\":[1,true,null,[]]}");
    }

    private static String pageOf(String message) {
        Trace trace = new Trace(List.of(), new Fault(Fault.Kind.EXCEPTION, message, List.of(message)), message);
        Toy toy = new Toy((runs, sink) -> sink.accept(trace));
        return TracePage.of(toy.explorer().replay(Toy.scenario("flush log")).orElseThrow());
    }

    private static String unescaped(String json) {
        return ESCAPE.matcher(json)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
