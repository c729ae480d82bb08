package crashlab.replay.tracepage;

import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.TextFiles;
import crashlab.replay.trace.RecordedRun;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One self-contained HTML file that steps through a run. It loads nothing, and all of its text is set as text. */
public final class TracePage {
    private static final Pattern SLOT = Pattern.compile("@(style|script|data)@");

    private TracePage() {}

    /** The page for a failure, which opens at the first wrong step. */
    public static String of(Failure failure) {
        return of(RunStory.of(failure));
    }

    /** The page for the runs of a scenario with fixed crashes that has kept every rule. */
    public static String of(Scenario scenario, List<RecordedRun> runs) {
        return of(RunStory.of(scenario, runs));
    }

    public static String of(Storyboard story) {
        return assemble(TracePage.class, "page", story.data());
    }

    /**
     * Joins the {@code .html}, {@code .css} and {@code .js} of this name, which lie beside a class, with their data.
     */
    public static String assemble(Class<?> beside, String name, Map<String, Object> values) {
        StringBuilder data = new StringBuilder();
        JsonText.write(values, data);
        return SLOT.matcher(resource(beside, name + ".html"))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                            case "style" -> resource(TracePage.class, "shared.css") + resource(beside, name + ".css");
                            case "script" -> resource(beside, name + ".js");
                            default -> data.toString();
                        }));
    }

    private static String resource(Class<?> beside, String name) {
        return TextFiles.decode(TextFiles.resource(beside, name));
    }
}
