package crashlab.replay.scenario;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A whole test case. {@link #toString} gives the text that {@link #parse} reads. */
public record Scenario(Setup setup, InitialState initial, List<Step> steps, Expected expected) {
    public static final int MAX_TEXT_BYTES = 1 << 20;

    public Scenario {
        steps = List.copyOf(steps);
    }

    /** A script that starts on a new database. */
    public static Scenario of(Setup setup, List<Step> steps) {
        return new Scenario(setup, InitialState.NOTHING, steps, Expected.NOTHING);
    }

    /** Reads a scenario, or throws an {@link InputException} that names the line and the cause. */
    public static Scenario parse(String text) {
        return parse(text, KnownMethods.ofClassPath());
    }

    /** The same, for a scenario of one of these methods. */
    public static Scenario parse(String text, KnownMethods methods) {
        return new ScenarioParser(methods).parse(text);
    }

    /** The same, for a scenario of this method. */
    public static Scenario parse(String text, ScenarioMethod method) {
        return parse(text, KnownMethods.only(method));
    }

    /** The same, but it also refuses a given log that no run can leave, with its line. */
    public static Scenario parsePossible(String text, KnownMethods methods) {
        return new ScenarioParser(methods).parsePossible(text);
    }

    /** Throws {@link InputException}, with the file and the line, if no run can leave its given log. */
    public static void requirePossible(Path file, KnownMethods methods) {
        readWith(file, text -> parsePossible(text, methods));
    }

    public static Scenario read(Path file) {
        return read(file, KnownMethods.ofClassPath());
    }

    public static Scenario read(Path file, KnownMethods methods) {
        return readWith(file, text -> parse(text, methods));
    }

    private static Scenario readWith(Path file, Function<String, Scenario> parser) {
        String text = TextFiles.read(file, MAX_TEXT_BYTES);
        return InputException.inFile(file, () -> parser.apply(text));
    }

    public Scenario withSteps(List<Step> newSteps) {
        return new Scenario(setup, initial, newSteps, expected);
    }

    public Scenario withSetup(Setup newSetup) {
        return new Scenario(newSetup, initial, steps, expected);
    }

    /** This script with more steps at its end. */
    public Scenario then(Step... more) {
        return withSteps(Stream.concat(steps.stream(), Stream.of(more)).toList());
    }

    /** Whether it stands for one run, with no {@code crash anywhere}. */
    public boolean isConcrete() {
        return !steps.contains(Step.Crash.anywhere());
    }

    @Override
    public String toString() {
        return ScenarioPrinter.print(this);
    }
}
