package crashlab.replay.scenario;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's text, line by line. */
final class ScenarioParser {
    private static final int FORMAT = 1;
    private static final int MAX_LINES = 5_000;
    private static final int MAX_POOL_FRAMES = 10_000;
    private static final long MAX_LSN_STEP = 1_000_000_000_000L;
    private static final List<String> SETTINGS =
            List.of("format", "algorithm", "test", "pool", "page-size", "flusher", "first-lsn", "lsn-step");

    private final KnownMethods methods;
    private @Nullable ScenarioMethod named;
    private String test = Setup.CRASH_TEST;
    private int poolFrames = Setup.MIN_POOL_FRAMES;
    private int pageSize = Setup.DEFAULT_PAGE_SIZE;
    private boolean eagerFlusher;
    private Setup.Lsns lsns = Setup.Lsns.DEFAULT;
    private final Set<String> settingsSeen = new HashSet<>();
    private boolean pastSettings;

    private final InitialStateParser initial = new InitialStateParser();
    private final List<Step> steps = new ArrayList<>();
    private @Nullable ScriptRules script;
    private final Map<String, Integer> lineNumbers = new HashMap<>();
    private int firstStepLine;

    ScenarioParser(KnownMethods methods) {
        this.methods = methods;
    }

    Scenario parse(String text) {
        List<String> lines = TextFiles.plain(text).lines().toList();
        if (lines.size() > MAX_LINES) {
            throw new InputException("a scenario may have " + MAX_LINES + " lines, and this has " + lines.size());
        }
        for (int index = 0; index < lines.size(); index++) {
            Words words = new Words(lines.get(index).split("#", 2)[0]);
            try {
                if (!words.isEmpty()) {
                    readLine(words, index + 1);
                    words.requireEnd();
                }
            } catch (InputException e) {
                throw new InputException("line " + (index + 1) + ": " + e.getMessage(), e);
            }
        }
        if (steps.isEmpty()) {
            throw new InputException("the scenario has no steps"
                    + (initial.initial().log().isEmpty() ? "" : "; after a given log, write 'restart'"));
        }
        if (!lsns.equals(Setup.Lsns.DEFAULT) && setup().method().usesLogDevice(test)) {
            throw new InputException("in 'test " + test
                    + "' an LSN is an offset on the log device, so 'first-lsn' and 'lsn-step' have no place in it");
        }
        Scenario scenario = new Scenario(setup(), initial.initial(), steps, initial.expected());
        scenario.setup().method().validate(scenario);
        return scenario;
    }

    /** The same, but it also refuses what no run can leave. */
    Scenario parsePossible(String text) {
        Scenario scenario = parse(text);
        try {
            scenario.setup().method().requirePossible(scenario);
            return scenario;
        } catch (Impossibility e) {
            // Tables that were not given at all are missed at the first step.
            throw new InputException(
                    "line " + lineNumbers.getOrDefault(e.lineStart(), firstStepLine) + ": this log is impossible: "
                            + e.getMessage(),
                    e);
        }
    }

    private void readLine(Words words, int number) {
        String first = words.peek();
        if (SETTINGS.contains(first)) {
            if (pastSettings || !settingsSeen.add(first)) {
                throw new InputException("'" + first + "' may stand once, above all records and steps");
            }
            readSetting(words.next("a setting"), words.next("its value"));
            return;
        }
        pastSettings = true;
        if (first.equals("expect")) {
            initial.readExpectation(words);
        } else if (InitialStateParser.reads(first)) {
            if (!steps.isEmpty()) {
                throw new InputException("what is given must stand above the first step");
            }
            lineNumbers.put(initial.read(words, setup()), number);
        } else {
            firstStepLine = steps.isEmpty() ? number : firstStepLine;
            readStep(words);
        }
    }

    private void readSetting(String name, String value) {
        switch (name) {
            case "format" -> {
                if (Values.number(value, 1, Integer.MAX_VALUE) > FORMAT) {
                    throw new InputException("format " + value + " needs a newer Crashlab; this one reads " + FORMAT);
                }
            }
            case "algorithm" -> named = methods.method(value);
            case "test" -> test = value;
            case "pool" -> poolFrames = Values.number(value, Setup.MIN_POOL_FRAMES, MAX_POOL_FRAMES);
            case "page-size" -> pageSize = Values.number(value, 1, Setup.MAX_PAGE_SIZE);
            case "first-lsn" -> lsns = new Setup.Lsns(Values.wideNumber(value, 0, Values.MAX_LSN), lsns.step());
            case "lsn-step" -> lsns = new Setup.Lsns(lsns.first(), Values.wideNumber(value, 1, MAX_LSN_STEP));
            default ->
                eagerFlusher =
                        Values.oneOf(new String[] {"lazy", "eager"}, value).equals("eager");
        }
    }

    private void readStep(Words words) {
        if (script == null) {
            script = new ScriptRules(setup(), initial.initial());
        }
        Step step = StepParser.parse(words, setup().method().hasSavepoints());
        script.accept(step);
        steps.add(step);
    }

    private Setup setup() {
        return new Setup(
                named == null ? methods.defaultMethod() : named, test, poolFrames, pageSize, eagerFlusher, lsns);
    }
}
